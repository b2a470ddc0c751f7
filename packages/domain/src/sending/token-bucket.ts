import { type Instant, SECOND } from "../time.ts";

/** In segments. */
export interface Rate {
  readonly rate: number;
  readonly burst: number;
}

/** A token bucket kept as the time at which it will be full again, so it needs no refilling. */
export interface Bucket {
  readonly fullAt: Instant;
  /** How many times the rate stood halved at `slowedAt`. */
  readonly halvings: number;
  readonly slowedAt: Instant;
}

export const FULL_BUCKET: Bucket = { fullAt: 0, halvings: 0, slowedAt: 0 };

const MAX_HALVINGS = 4;
const RECOVERY_MS_PER_HALVING = 5 * SECOND;

/** When the bucket holds `segments` tokens. A text larger than the bucket needs it full, and leaves a debt. */
export function readyAt(bucket: Bucket, { rate, burst }: Rate, segments: number): Instant {
  return bucket.fullAt - (Math.max(0, burst - segments) / rate) * SECOND;
}

export function take(bucket: Bucket, limit: Rate, segments: number, at: Instant): Bucket {
  return {
    ...bucket,
    fullAt: Math.max(bucket.fullAt, at) + (segments / currentRate(bucket, limit, at)) * SECOND,
  };
}

/** Halves the rate. The 429s of calls that were in flight together count as one. */
export function slowDown(bucket: Bucket, now: Instant): Bucket {
  if (now - bucket.slowedAt < SECOND) return bucket;
  return { ...bucket, halvings: Math.min(MAX_HALVINGS, halvingsAt(bucket, now) + 1), slowedAt: now };
}

export function currentRate(bucket: Bucket, limit: Rate, now: Instant): number {
  return limit.rate / 2 ** halvingsAt(bucket, now);
}

function halvingsAt(bucket: Bucket, now: Instant): number {
  return Math.max(
    0,
    bucket.halvings - Math.floor(Math.max(0, now - bucket.slowedAt) / RECOVERY_MS_PER_HALVING),
  );
}

/** One second's worth. */
export function defaultBurst(rate: number): number {
  return Math.max(1, Math.floor(rate));
}
