import { TOPICS, type Topic } from "@textrail/domain";
import { countHandledError, FOREVER_MS, isOutage, startLoop, together } from "@textrail/runtime";
import { notify, ping, requeueIfMoved, type Store, type Transaction, takeFromOutbox } from "@textrail/store";
import { type Bus, deliver, type Subscription } from "./bus.ts";
import { OutboxReader } from "./outbox-reader.ts";

const CHANNEL = "textrail_outbox";

/** Subscribers take their events straight from the outbox. */
export function startPostgresBus(store: Store): Bus {
  const reader = new OutboxReader(store);
  const setUp = startLoop("bus set-up", store.log, async (stopping) => {
    await requeueIfMoved(store, "postgres", stopping);
    await store.query((sql) =>
      sql.listen(CHANNEL, (names) => reader.wake(TOPICS.filter((topic) => names.includes(topic)))),
    );
    return FOREVER_MS;
  });

  // NOTIFY takes a cluster-wide lock, so it is sent outside the commit, and one stands for many.
  const untold = new Set<Topic>();
  const notifier = startLoop("bus notify", store.log, async () => {
    const names = [...untold].join(" ");
    untold.clear();
    if (names) await store.query(notify, CHANNEL, names);
    return FOREVER_MS;
  });
  store.watch(({ topics }) => {
    for (const topic of topics) if (!reader.reads(topic)) untold.add(topic);
    if (untold.size > 0) notifier.wake();
  });

  return {
    subscribe: (subscription) => reader.read(subscription.topic, () => drain(store, subscription)),
    stop: together([setUp, notifier, reader]).stop,
  };
}

/** Takes and handles in one transaction. Only when that fails is the bad event sought out. */
async function drain(store: Store, subscription: Subscription): Promise<number | null> {
  const attempt = (isCareful: boolean): Promise<number | null> =>
    store.transact(async (tx) => {
      const events = await takeFromOutbox(tx.sql, subscription.topic);
      if (events?.length)
        await (isCareful
          ? keepingAlive(tx, deliver(store, subscription, events))
          : subscription.handle(tx, events));
      return events?.length ?? null;
    });
  return attempt(false).catch((error: unknown) => (isOutage(error) ? Promise.reject(error) : attempt(true)));
}

/** Postgres ends a transaction that idles, and finding many bad events takes many other transactions. */
async function keepingAlive(tx: Transaction, work: Promise<void>): Promise<void> {
  const timer = setInterval(() => ping(tx.sql).catch(() => countHandledError("lease_not_renewed")), 2000);
  await work.finally(() => clearInterval(timer));
}
