import type { PublicEvent, Topic } from "@textrail/domain";
import type { Sql, Statement } from "../database.ts";
import { appendToOutbox } from "../log/statements.ts";
import type { Transaction } from "../log/transaction.ts";

/** A batch that takes fewer events than this has emptied its topic. */
export const FULL_BATCH = 2000;

/**
 * Takes the oldest events of a topic out of the outbox; they come back if the transaction fails.
 * One process at a time holds a topic, which keeps each stream's events in order. Null when another has it.
 */
export async function takeFromOutbox(sql: Sql, topic: Topic): Promise<PublicEvent[] | null> {
  const rows = await sql<{ isHeld: boolean; events: PublicEvent[] | null }[]>`
    with topic_lock as (select pg_try_advisory_xact_lock(hashtext(${`textrail outbox ${topic}`})) as "isHeld"),
    oldest as (
      select id, sum(size) over (order by id) - size as ahead
      from (select id, size from outbox where topic = ${topic} order by id limit ${FULL_BATCH}) front
      where (select "isHeld" from topic_lock)),
    taken as (
      delete from outbox where topic = ${topic} and id = any(array(select id from oldest where ahead < ${FULL_BATCH}))
      returning id, events)
    select "isHeld", events from topic_lock left join taken on true order by id`;
  return rows[0]?.isHeld ? rows.flatMap((row) => row.events ?? []) : null;
}

export async function waitingTopics(sql: Sql, topics: readonly Topic[]): Promise<Topic[]> {
  const rows = await sql<{ name: Topic }[]>`
    select name from unnest(${topics}::text[]) as name, lateral (select from outbox where topic = name limit 1) waiting`;
  return rows.map((row) => row.name);
}

export function publishAgain(tx: Transaction, topic: Topic, event: PublicEvent): void {
  tx.write(appendToOutbox(tx.sql, topic, [event]));
}

export function notify(sql: Sql, channel: string, payload: string): Statement {
  return sql`select pg_notify(${channel}, ${payload})`;
}

/** Keeps a transaction that waits for something else from counting as idle. */
export function ping(sql: Sql): Statement {
  return sql`select`;
}
