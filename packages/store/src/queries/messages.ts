import { HOUR, type Instant, isFinal, type Message, type Recorded, type Status } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { and, desc, eq, gte, inArray, lt, type SQL } from "drizzle-orm";
import type { Reader, Sql } from "../database.ts";
import { messages, providerMessages } from "../schema/index.ts";
import { hoursWithStatus } from "./stats.ts";

/** Ids that name no message are left out. */
export async function readMessages(sql: Sql, ids: readonly string[]): Promise<Message[]> {
  if (ids.length === 0) return [];
  const rows = await sql<{ state: Message }[]>`select state from messages where id = any(${ids}::text[])`;
  return rows.map((row) => row.state);
}

/** Newest first. */
export async function latestMessagesTo(sql: Sql, contactId: string, limit: number): Promise<Message[]> {
  const rows = await sql<{ state: Message }[]>`
    select state from messages where contact_id = ${contactId} order by id desc limit ${limit}`;
  return rows.map((row) => row.state);
}

interface MessageSearch {
  readonly tenant: string;
  readonly contactIds?: string[] | undefined;
  readonly status?: Status | undefined;
  readonly since?: Instant | undefined;
  readonly until?: Instant | undefined;
  readonly campaign?: string | undefined;
  readonly providerId?: string | undefined;
  /** Only ids before this one. */
  readonly before?: string | undefined;
  readonly limit: number;
}

/** Newest first. */
export async function searchMessages(reader: Reader, search: MessageSearch): Promise<Message[]> {
  const { status, since = 0, until = Number.POSITIVE_INFINITY, before } = search;
  if (!status || isTrouble(status) || search.contactIds || search.providerId)
    return scanMessages(reader, search);
  // Only troubles have an index. For the other statuses, the rollups say which hours are worth reading.
  const found: Message[] = [];
  for (const hour of await hoursWithStatus(reader, search.tenant, status)) {
    const stretch = { since: Math.max(since, hour), until: Math.min(until, hour + HOUR) };
    if (stretch.since >= stretch.until || (before && before <= idBoundary("msg", hour))) continue;
    found.push(
      ...(await scanMessages(reader, { ...search, ...stretch, limit: search.limit - found.length })),
    );
    if (found.length === search.limit) break;
  }
  return found;
}

async function scanMessages(reader: Reader, search: MessageSearch): Promise<Message[]> {
  const { tenant, contactIds, status, since, until, campaign, providerId, before } = search;
  const linked = (id: string): SQL =>
    inArray(
      messages.id,
      reader
        .select({ id: providerMessages.messageId })
        .from(providerMessages)
        .where(eq(providerMessages.providerId, id)),
    );
  const rows = await reader
    .select({ state: messages.state })
    .from(messages)
    .where(
      and(
        eq(messages.tenant, tenant),
        contactIds && inArray(messages.contactId, contactIds),
        campaign === undefined ? undefined : eq(messages.campaignId, campaign),
        providerId === undefined ? undefined : linked(providerId),
        status === undefined ? undefined : eq(isTrouble(status) ? messages.trouble : messages.status, status),
        acceptedBetween(since, until),
        before === undefined ? undefined : lt(messages.id, before),
      ),
    )
    .orderBy(desc(messages.id))
    .limit(search.limit);
  return rows.map((row) => row.state);
}

function acceptedBetween(since: Instant | undefined, until: Instant | undefined): SQL | undefined {
  return and(
    since === undefined ? undefined : gte(messages.id, idBoundary("msg", since)),
    until === undefined ? undefined : lt(messages.id, idBoundary("msg", until)),
  );
}

function isTrouble(status: Status): boolean {
  return status === "unknown" || (isFinal(status) && status !== "delivered");
}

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

/** Whole streams, each in order. */
export function readStreams(sql: Sql, streams: readonly string[]): Promise<Recorded[]> {
  return sql<Recorded[]>`
    select stream, seq, tenant, type, (extract(epoch from at) * 1000)::float8 as at, data
    from events where stream = any(${streams}::text[]) order by stream, seq`;
}
