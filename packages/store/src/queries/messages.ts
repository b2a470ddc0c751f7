import { idsOf, type Message, type Recorded } from "@textrail/domain";
import type { Sql } from "../database.ts";
import { readMessageEvents, readMessages } from "../log/message-log.ts";

/** Newest first. */
export async function latestMessagesTo(sql: Sql, contactId: string, limit: number): Promise<Message[]> {
  const rows = await sql<{ id: string }[]>`
    select id from messages where contact_id = ${contactId} order by id desc limit ${limit}`;
  return readMessages(sql, idsOf(rows));
}

export async function readMessageHistory(
  sql: Sql,
  id: string,
  afterSeq: number,
  limit: number,
): Promise<Recorded[]> {
  return (await readMessageEvents(sql, [id])).filter(({ seq }) => seq > afterSeq).slice(0, limit);
}

/** Of any stream but a message's. */
export function readHistory(sql: Sql, stream: string, afterSeq: number, limit: number): Promise<Recorded[]> {
  return sql<Recorded[]>`
    select stream, seq, tenant, type, (extract(epoch from at) * 1000)::float8 as at, data
    from events where stream = ${stream} and seq > ${afterSeq} order by seq limit ${limit}`;
}

/** Several streams as one, oldest first, with each in its own order. */
export function readJoinedHistory(
  sql: Sql,
  streams: readonly string[],
  offset: number,
  limit: number,
): Promise<(Recorded & { place: number })[]> {
  return sql<(Recorded & { place: number })[]>`
    select stream, seq, tenant, type, (extract(epoch from at) * 1000)::float8 as at, data,
      row_number() over (order by reached, stream, seq)::int as place
    from (select *, max(at) over (partition by stream order by seq) as reached
      from events where stream = any(${streams}::text[])) joined
    order by place offset ${offset} limit ${limit}`;
}

/** Whole streams, each in order. Not for messages. */
export function readStreams(sql: Sql, streams: readonly string[]): Promise<Recorded[]> {
  return sql<Recorded[]>`
    select stream, seq, tenant, type, (extract(epoch from at) * 1000)::float8 as at, data
    from events where stream = any(${streams}::text[]) order by stream, seq`;
}

/** The ids of these contacts' messages that may still have work ahead. */
export async function undeliveredTo(sql: Sql, contactIds: readonly string[]): Promise<string[]> {
  const rows = await sql<{ id: string }[]>`
    select id from messages where contact_id = any(${contactIds}::text[]) and status not in ('delivered', 'canceled')`;
  return idsOf(rows);
}

type StatusRow = Pick<Message, "contactId" | "id" | "status">;

/** Of each contact's latest `limit` messages before an id, newest first. */
export function latestStatuses(
  sql: Sql,
  contactIds: readonly string[],
  before: string,
  limit: number,
): Promise<StatusRow[]> {
  return sql<StatusRow[]>`
    select wanted as "contactId", id, status from unnest(${contactIds}::text[]) as wanted, lateral (
      select id, status from messages where contact_id = wanted and id < ${before} order by id desc limit ${limit}) latest
    order by id desc`;
}
