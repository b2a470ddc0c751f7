import type { PublicEvent, Topic } from "@textrail/domain";
import type { Stoppable } from "@textrail/runtime";
import type { GaugeSources } from "@textrail/runtime/metrics";
import type { Transaction } from "@textrail/store";

export interface Subscription {
  readonly topic: Topic;
  /** Gets each event at least once, and a stream's events in order. Its writes commit with the transaction. */
  handle(tx: Transaction, events: PublicEvent[]): Promise<void>;
  /** Called after each commit, to wake whatever works on those writes. */
  committed?(): void;
}

/** Events reach the bus only through the outbox, so there is nothing here to publish with. */
export interface Bus extends Stoppable {
  /** The processes that subscribe to a topic share its events between them. */
  subscribe(subscription: Subscription): Stoppable;
  /** What only this transport can tell a scrape. */
  readonly gaugeSources?: GaugeSources;
}
