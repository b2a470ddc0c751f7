import { idsOf, type Status, workTopics } from "@textrail/domain";
import type { Sql } from "../database.ts";
import { readMessageEvents, readMessages } from "../log/message-log.ts";
import type { Transaction } from "../log/transaction.ts";
import type { Store } from "../store.ts";

const BATCH = 2000;

/** Tells the services again of every message that has work ahead. They take the same news twice without harm. */
export async function requeueOpenMessages(store: Store): Promise<void> {
  await store.query(beginRequeue);
  await finishRequeue(store);
}

/**
 * Kafka may hold work that has left the outbox and not reached a work table. That work is out of reach once the
 * database has been restored or has failed over, or the bus has been replaced, so either of those requeues it.
 */
export async function requeueIfMoved(
  store: Store,
  busIdentity: string,
  stopping?: AbortSignal,
): Promise<void> {
  await store.transact(async ({ sql }) => {
    // Some hosts keep the first function to themselves. The second knows a new timeline before any checkpoint does.
    const [rights] =
      await sql`select has_function_privilege('pg_control_system()', 'execute') as "mayIdentify"`;
    const cluster = rights?.mayIdentify
      ? sql`(select system_identifier from pg_control_system())`
      : sql`null`;
    const timeline = rights?.mayIdentify
      ? sql`('x' || left(pg_walfile_name(pg_current_wal_lsn()), 8))::bit(32)::int`
      : sql`pg_postmaster_start_time()`;
    const moved = await sql`
      insert into marks select 'place', concat_ws(' ', ${cluster}, ${timeline}, 'events'::regclass::oid, ${busIdentity}::text)
      on conflict (name) do update set value = excluded.value where marks.value <> excluded.value`;
    if (moved.count > 0) await beginRequeue(sql);
  });
  await finishRequeue(store, stopping);
}

/** The position is a mark, so processes share the walk and it outlasts them. It starts past the newest id. */
export async function beginRequeue(sql: Sql): Promise<void> {
  await sql`insert into marks values ('requeue', '~') on conflict (name) do update set value = excluded.value`;
}

async function finishRequeue(store: Store, stopping?: AbortSignal): Promise<void> {
  let hasMore = true;
  while (hasMore && !stopping?.aborted) hasMore = await store.transact(requeueStep);
}

/** Newest first, since that is where the open messages are. */
async function requeueStep(tx: Transaction): Promise<boolean> {
  const [mark] = await tx.sql<{ value: string }[]>`select value from marks where name = 'requeue' for update`;
  if (!mark) return false;
  const rows = await tx.sql<{ id: string; status: Status }[]>`
    select id, status from messages where id < ${mark.value} order by id desc limit ${BATCH}`;
  const undelivered = await readMessages(tx.sql, idsOf(rows.filter(({ status }) => status !== "delivered")));
  const open = undelivered.filter((message) => workTopics(message).length > 0);
  const events = await readMessageEvents(tx.sql, idsOf(open));
  const latest = new Map(events.map((event) => [event.stream, event]));
  for (const message of open) {
    const event = latest.get(message.id);
    if (event) for (const topic of workTopics(message)) tx.publish(topic, event);
  }
  return advanceCursor(tx, "requeue", rows[BATCH - 1]);
}

/** Moves a scan's cursor, a row of `marks`, to the last row of a full batch, or ends the scan. Returns whether it goes on. */
export function advanceCursor(
  tx: Transaction,
  name: string,
  last: { readonly id: string } | undefined,
): boolean {
  tx.write(
    last
      ? tx.sql`update marks set value = ${last.id} where name = ${name}`
      : tx.sql`delete from marks where name = ${name}`,
  );
  return last !== undefined;
}
