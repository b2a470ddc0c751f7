import type { Instant, PublicEvent, Topic } from "@textrail/domain";
import { despiteStalls, isolating, type Stoppable } from "@textrail/runtime";
import type { GaugeSources } from "@textrail/runtime/metrics";
import { keepDeadLetter, type Store, type Transaction } from "@textrail/store";

export interface Subscription {
  readonly topic: Topic;
  /** Gets each event at least once, and a stream's events in order. Its writes commit with the transaction. */
  handle(tx: Transaction, events: PublicEvent[]): Promise<void>;
  /** Events from before this are of no use, so a transport that keeps days of them may pass them over. */
  since?(): Promise<Instant>;
}

/** Events reach the bus only through the outbox, so there is nothing here to publish with. */
export interface Bus extends Stoppable {
  /** The processes that subscribe to a topic share its events between them. */
  subscribe(subscription: Subscription): Stoppable;
  /** What only this transport can tell a scrape. */
  readonly gaugeSources?: GaugeSources;
}

/** An event that the handler cannot take becomes a dead letter, and holds up no other. Throws only in an outage. */
export async function deliver(
  store: Store,
  subscription: Subscription,
  events: PublicEvent[],
): Promise<void> {
  const handle = (batch: PublicEvent[]): Promise<void> =>
    store.transact((tx) => subscription.handle(tx, batch));
  await isolating(
    events,
    (batch) => (batch.length > 1 ? handle(batch) : despiteStalls(() => handle(batch))),
    (event, error) => toDeadLetter(store, subscription, event, error),
  );
}

export async function toDeadLetter(
  store: Store,
  { topic }: Subscription,
  event: PublicEvent | null,
  error: unknown,
): Promise<void> {
  await store.transact(async (tx) => keepDeadLetter(tx, topic, event, error));
  store.log.error({ err: error, topic, event: event?.id }, "dead letter");
}
