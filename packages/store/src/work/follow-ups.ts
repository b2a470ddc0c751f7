import {
  holdsItsTurn,
  type Instant,
  idsOf,
  type Message,
  type MessageChange,
  textNeededUntil,
} from "@textrail/domain";
import { defineQueue, type NewJob } from "@textrail/jobs";
import { asJson, type Sql, type Statement } from "../database.ts";

/** By message: deletes a sensitive text. */
export const FORGET_QUEUE = defineQueue("forget_text");
/** By contact: queues the `in_order` message whose turn has come. */
export const TURN_QUEUE = defineQueue("next_in_order");
/** The work that a change to a message makes for others. */
export function followUps({ state, stored }: MessageChange, now: Instant): NewJob[] {
  const jobs: NewJob[] = [];
  const forgetAt = state.sensitive ? textNeededUntil(state) : null;
  if (forgetAt !== null) jobs.push(FORGET_QUEUE.job(state.id, forgetAt));
  if (stored && holdsItsTurn(stored) && !holdsItsTurn(state)) jobs.push(TURN_QUEUE.job(state.contactId, now));
  return jobs;
}

export function saveTurns(sql: Sql, messages: readonly Message[]): Statement {
  const rows = messages.map((message) => ({
    id: message.id,
    contactId: message.contactId,
    turn: message.turn,
    isHeld: holdsItsTurn(message),
  }));
  return sql`
    with given as (
      select * from json_to_recordset(${asJson(rows)}::text::json) as given (id text, "contactId" text, turn int8, "isHeld" bool)),
    passed as (delete from turns using given where (contact_id, turns.turn) = ("contactId", given.turn) and not "isHeld")
    insert into turns (contact_id, turn, message_id) select "contactId", turn, id from given where "isHeld" on conflict do nothing`;
}

/** For each of these contacts that has one, the `in_order` message whose turn it is. */
export async function firstInOrder(sql: Sql, contactIds: readonly string[]): Promise<string[]> {
  const rows = await sql<{ id: string }[]>`
    select message_id as id from unnest(${contactIds}::text[]) as wanted,
      lateral (select message_id from turns where contact_id = wanted order by turn limit 1) first`;
  return idsOf(rows);
}

/** Those of the messages that wait for an earlier one. */
export async function messagesBehind(sql: Sql, messages: readonly Message[]): Promise<Set<string>> {
  const ordered = messages
    .filter(({ turn }) => turn !== undefined)
    .map(({ id, contactId, turn }) => ({ id, contactId, turn }));
  if (ordered.length === 0) return new Set();
  const rows = await sql<{ id: string }[]>`
    select id from json_to_recordset(${asJson(ordered)}::text::json) as given (id text, "contactId" text, turn int8)
    where exists (select from turns where contact_id = "contactId" and turns.turn < given.turn)`;
  return new Set(idsOf(rows));
}

/** By the digest of a recipient and a `replaces` key, the message that the next one will replace. */
export async function readReplaceable(sql: Sql, digests: readonly string[]): Promise<Map<string, string>> {
  const rows = await sql<{ digest: string; id: string }[]>`
    select digest, message_id as id from replaceable where digest = any(${digests}::text[])`;
  return new Map(rows.map(({ digest, id }) => [digest, id]));
}

export function saveReplaceable(sql: Sql, digest: string, id: string): Statement {
  return sql`insert into replaceable values (${digest}, ${id}) on conflict (digest) do update set message_id = excluded.message_id`;
}
