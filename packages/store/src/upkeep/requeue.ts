import { type Message, workTopics } from "@textrail/domain";
import { readStreams } from "../queries/history.ts";
import type { Store } from "../store.ts";

const BATCH = 2000;

/** Tells the services again of every message that has work ahead. They take the same news twice without harm. */
export async function requeueOpenMessages(store: Store, stopping?: AbortSignal): Promise<void> {
  let after: string | undefined = "";
  while (after !== undefined) {
    stopping?.throwIfAborted();
    const from: string = after;
    after = await store.transact(async (tx) => {
      const rows = await tx.sql<{ id: string; state: Message | null }[]>`
        select id, case when status <> 'delivered' then state end as state
        from messages where id > ${from} order by id limit ${BATCH}`;
      const open = rows.flatMap(({ state }) => (state && workTopics(state).length > 0 ? state : []));
      const events = await readStreams(
        tx.sql,
        open.map((message) => message.id),
      );
      const latest = new Map(events.map((event) => [event.stream, event]));
      for (const message of open) {
        const event = latest.get(message.id);
        if (event) for (const topic of workTopics(message)) tx.publish(topic, event);
      }
      return rows[BATCH - 1]?.id;
    });
  }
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
  const [row] = await store.query(
    (sql) => sql<{ place: string; last: string | null }[]>`
      select concat_ws(' ', system_identifier, timeline_id, 'events'::regclass::oid, ${busIdentity}::text) as place,
        (select value from marks where name = 'place') as last
      from pg_control_system(), pg_control_checkpoint()`,
  );
  if (!row || row.place === row.last) return;
  if (row.last !== null) store.log.info("the database or the bus has changed; requeueing open messages");
  await requeueOpenMessages(store, stopping);
  await store.query(
    (sql) =>
      sql`insert into marks values ('place', ${row.place}) on conflict (name) do update set value = excluded.value`,
  );
}
