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
