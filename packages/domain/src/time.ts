/** Milliseconds since the Unix epoch. The domain has no clock: callers pass the time in. */
export type Instant = number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Backoff {
  readonly firstMs: number;
  readonly capMs: number;
}

/** The wait after failure number `failures`: doubling, capped, and cut by up to half by `jitter` in [0, 1). */
export function backoffMs(backoff: Backoff, failures: number, jitter: number): number {
  const full = Math.min(backoff.capMs, backoff.firstMs * 2 ** (failures - 1));
  return Math.round(full * (1 - jitter / 2));
}

export function toRfc3339(instant: Instant): string {
  return new Date(instant).toISOString();
}

/** Time enough for a change of settings to reach every process. */
const ROLLOUT_MS = 10 * MINUTE;
export const ROLLOUT_RETRY_MS = 5 * SECOND;

/**
 * For work that needs something which this process's settings lack, and a newer process's may have.
 * Says when to offer it again, or null once it has waited for longer than a rollout takes.
 */
export function duringRollout(waitingSince: Instant, now: Instant): Instant | null {
  return now - waitingSince < ROLLOUT_MS ? now + ROLLOUT_RETRY_MS : null;
}
