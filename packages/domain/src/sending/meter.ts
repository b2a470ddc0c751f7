import type { Instant } from "../time.ts";

/** A count over a sliding window, kept as the counts of two fixed windows. */
export interface Meter {
  readonly startAt: Instant;
  readonly current: number;
  readonly previous: number;
}

export const IDLE_METER: Meter = { startAt: 0, current: 0, previous: 0 };

export function addToMeter(meter: Meter, windowMs: number, amount: number, at: Instant): Meter {
  const moved = advance(meter, windowMs, at);
  return { ...moved, current: moved.current + amount };
}

/** What was added in the last `windowMs`, taking the earlier window to have filled evenly. */
export function readMeter(meter: Meter, windowMs: number, now: Instant): number {
  const { startAt, current, previous } = advance(meter, windowMs, now);
  return current + previous * (1 - Math.max(0, now - startAt) / windowMs);
}

function advance(meter: Meter, windowMs: number, now: Instant): Meter {
  const windows = Math.floor((now - meter.startAt) / windowMs);
  if (windows < 1) return meter;
  if (windows > 1) return { ...IDLE_METER, startAt: now };
  return { startAt: meter.startAt + windowMs, current: 0, previous: meter.current };
}
