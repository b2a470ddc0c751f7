import type { Bus } from "@textrail/bus";
import type { Message } from "@textrail/domain";
import type { Pipeline } from "@textrail/messaging";
import type { Sql, Transaction } from "@textrail/store";

export interface SenderFeature {
  /** Gives back the messages that are about to be queued, with a later due time for any that it needs a moment for. */
  beforeQueueing?(tx: Transaction, messages: readonly Message[]): Promise<readonly Message[]>;
  /** The ids of those that it has canceled and not yet reached. It is asked as they are about to leave. */
  canceled?(sql: Sql, messages: readonly Message[]): Promise<string[]>;
}

export interface SenderContext extends Pipeline {
  readonly bus: Bus;
  readonly features: readonly SenderFeature[];
}
