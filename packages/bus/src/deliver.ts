import type { PublicEvent } from "@textrail/domain";
import { isolating } from "@textrail/runtime";
import { keepDeadLetter, type Store } from "@textrail/store";
import type { Subscription } from "./bus.ts";

/** An event that the handler cannot take becomes a dead letter, and holds up no other. Throws only in an outage. */
export async function deliver(
  store: Store,
  subscription: Subscription,
  events: PublicEvent[],
): Promise<void> {
  await isolating(
    events,
    (batch) => store.transact((tx) => subscription.handle(tx, batch)),
    (event, error) => bury(store, subscription, event, error),
  );
  subscription.committed?.();
}

export async function bury(
  store: Store,
  { topic }: Subscription,
  event: PublicEvent | null,
  error: unknown,
): Promise<void> {
  await store.transact(async (tx) => keepDeadLetter(tx, topic, event, error));
  store.log.error({ err: error, topic, event: event?.id }, "dead letter");
}
