import { type Backoff, backoffMs, duringRollout, type Instant } from "./time.ts";

/** How an item of waiting work has fared since it last succeeded. */
export interface Failing {
  readonly failures: number;
  readonly failingSince: Instant | null;
}

const LEAST_TRIES = 5;

/**
 * When to try an item that has just failed, or null once it is a dead letter. It lasts as long as a rollout does,
 * whatever the error, since the cause may be a tenant or a key that only this process's settings lack.
 */
export function nextTryAt(before: Failing, backoff: Backoff, now: Instant, jitter: number): Instant | null {
  const failures = before.failures + 1;
  const isSpent = failures >= LEAST_TRIES && duringRollout(before.failingSince ?? now, now) === null;
  return isSpent ? null : now + backoffMs(backoff, failures, jitter);
}
