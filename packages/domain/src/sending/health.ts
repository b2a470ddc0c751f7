import { type Instant, SECOND } from "../time.ts";
import { closedBreaker } from "./breaker.ts";
import { FAILURE_WINDOW_MS, type Lane, USE_WINDOW_MS } from "./lane.ts";
import { IDLE_METER, readMeter } from "./meter.ts";
import { currentRate } from "./token-bucket.ts";

/** From the best to the worst. */
export const HEALTHS = ["healthy", "slowed", "failing", "silent", "down", "paused"] as const;
export type Health = (typeof HEALTHS)[number];

/** Well short of a call's timeout, which is the first that a breaker learns of a provider that hangs. */
const SILENT_AFTER_MS = 5 * SECOND;
/** So many recent failures are news even when other calls succeed between them. */
const MANY_FAILURES = 5;

export function healthOf(lane: Lane, hasCallsOut: boolean, now: Instant): Health {
  if (lane.paused) return "paused";
  if (lane.breaker.open) return "down";
  if (hasCallsOut && now - (lane.unansweredAt ?? now) > SILENT_AFTER_MS) return "silent";
  if (recentFailures(lane, now) >= (lane.breaker.strikes > 0 ? 1 : MANY_FAILURES)) return "failing";
  return currentRate(lane.bucket, { rate: 1, burst: 1 }, now) < 1 ? "slowed" : "healthy";
}

export function worse(first: Health, second: Health): Health {
  return HEALTHS.indexOf(second) > HEALTHS.indexOf(first) ? second : first;
}

export function recentFailures(lane: Lane, now: Instant): number {
  return Math.ceil(readMeter(lane.failures, FAILURE_WINDOW_MS, now));
}

/** Segments a second. */
export function rateInUse(lane: Lane, now: Instant): number {
  return (readMeter(lane.used, USE_WINDOW_MS, now) * SECOND) / USE_WINDOW_MS;
}

/** Whoever resumes a lane vouches for it, so it starts with a clean record. */
export function resumed(lane: Lane, now: Instant): Lane {
  return { ...lane, paused: false, breaker: closedBreaker(now), failures: IDLE_METER };
}
