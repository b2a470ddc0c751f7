import { Batcher, noteHandledError } from "@textrail/runtime";
import type { Accounts, ProcessSettings } from "@textrail/settings";
import { type LimiterObservation, observeLimiters, type Store } from "@textrail/store";
import type { LocalSender } from "./hand-over.ts";
import { type ProviderReport, recordOutcomes } from "./outcomes.ts";

/** Group commit for replies and receipts. In one process the sender and the ingester share it, and its commits. */
export class OutcomeRecorder {
  readonly #store: Store;
  readonly #report: Batcher<ProviderReport, boolean>;
  readonly #observations: Batcher<LimiterObservation[], void>;
  #lastObserved: Promise<void> = Promise.resolve();

  constructor(store: Store) {
    this.#store = store;
    this.#report = new Batcher({
      flush: (batch) => this.#record(batch),
      maxBatch: 500,
      maxWaiting: 10_000,
      // Nobody waits on a receipt but its provider, and fewer commits leave more time for callers.
      spacingMs: 30,
    });
    this.#observations = new Batcher({
      flush: (batches) => this.#observe(batches.flat()),
      maxBatch: 100,
      maxWaiting: 100,
      spacingMs: 200,
    });
  }

  /** Resolves after the commit; to false when the report matches no attempt. */
  record(report: ProviderReport): Promise<boolean> {
    return this.#report.add(report);
  }

  /** Resolves once the breakers have been fed what was recorded so far, or have missed it. */
  observed(): Promise<void> {
    return this.#lastObserved;
  }

  async #record(batch: ProviderReport[]): Promise<boolean[]> {
    const results = await this.#store.transact((tx) => recordOutcomes(tx, batch));
    const observations = results.flatMap((result) => result?.observation ?? []);
    // Breakers only steer traffic, so they are fed apart from the commit, and can afford to miss some.
    if (observations.length > 0) {
      const observing = this.#observations
        .add(observations)
        .catch((error) => noteHandledError(this.#store.log, "observation_dropped", error));
      this.#lastObserved = this.#lastObserved.then(() => observing);
    }
    return results.map(Boolean);
  }

  async #observe(observations: LimiterObservation[]): Promise<never[]> {
    for (const [limiter, { breaker, cause }] of await this.#store.transact((tx) =>
      observeLimiters(tx, observations),
    )) {
      if (breaker.open) this.#store.log.warn({ limiter, cause }, "breaker opened");
      else this.#store.log.info({ limiter }, "breaker closed");
    }
    return [];
  }
}

/** What a service that talks to providers is given. */
export interface Pipeline {
  readonly settings: ProcessSettings;
  readonly store: Store;
  readonly outcomes: OutcomeRecorder;
  readonly accounts: Accounts;
  readonly localSender: LocalSender | null;
}
