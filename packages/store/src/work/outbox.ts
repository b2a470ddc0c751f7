import type { PublicEvent, Topic } from "@textrail/domain";
import { describeError } from "@textrail/runtime";
import { and, desc, inArray, lt, sql } from "drizzle-orm";
import { asJson, type Reader, type Sql, type Statement } from "../database.ts";
import { NO_TENANT, type TenantsPage } from "../log/actions.ts";
import { appendToOutbox } from "../log/statements.ts";
import type { Transaction } from "../log/transaction.ts";
import { deadLetters } from "../schema/index.ts";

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

/** `event` is null for a record that is no event at all, and is not kept: it could hold anything. */
export function keepDeadLetter(
  tx: Transaction,
  topic: Topic,
  event: PublicEvent | null,
  error: unknown,
): void {
  const cause = describeError(error).message.replaceAll("\0", "");
  tx.write(tx.sql`
    insert into dead_letters (id, tenant, topic, event, error)
    values (${tx.newId("dlq")}, ${event?.tenant ?? null}, ${topic}, ${event && asJson(event)}::text::json, ${cause})`);
}

export type DeadLetter = typeof deadLetters.$inferSelect;

export function listDeadLetters(reader: Reader, page: TenantsPage): Promise<DeadLetter[]> {
  return reader
    .select()
    .from(deadLetters)
    .where(
      and(
        page.before === undefined ? undefined : lt(deadLetters.id, page.before),
        page.tenants ? inArray(sql`coalesce(${deadLetters.tenant}, ${NO_TENANT})`, page.tenants) : undefined,
      ),
    )
    .orderBy(desc(deadLetters.id))
    .limit(page.limit);
}

/** Removes it, unless the transaction fails. */
export async function takeDeadLetter(tx: Transaction, id: string): Promise<DeadLetter | undefined> {
  const [row] = await tx.sql<DeadLetter[]>`
    delete from dead_letters where id = ${id} returning id, tenant, topic, event, error, created_at as "createdAt"`;
  return row;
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
