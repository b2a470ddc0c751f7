import { FAILURE_RULES } from "../failures.ts";
import { type Instant, SECOND } from "../time.ts";
import { closedBreaker } from "./breaker.ts";
import { FAILURE_WINDOW_MS, type Limiter, USE_WINDOW_MS } from "./limiter.ts";
import { IDLE_METER, readMeter } from "./meter.ts";
import { currentRate } from "./token-bucket.ts";

/** From the best to the worst. */
export const HEALTHS = ["healthy", "slowed", "failing", "silent", "down", "paused"] as const;
export type Health = (typeof HEALTHS)[number];

/** Well short of a call's timeout, which is the first that a breaker learns of a provider that hangs. */
const SILENT_AFTER_MS = 5 * SECOND;
/** So many recent failures are news even when other calls succeed between them. */
const MANY_FAILURES = 5;
/** Carriers fail a text now and then for what is in it, or for no cause that they give. */
const UNDELIVERED_IN_A_ROW = 3;

export function healthOf(limiter: Limiter, hasCallsOut: boolean, now: Instant): Health {
  if (limiter.paused) return "paused";
  if (limiter.breaker.open) return "down";
  if (hasCallsOut && now - (limiter.unansweredAt ?? now) > SILENT_AFTER_MS) return "silent";
  if (failuresInARow(limiter) > 0 || hasManyFailures(limiter, now)) return "failing";
  const isSlowed = limiter.isThrottled || currentRate(limiter.bucket, { rate: 1, burst: 1 }, now) < 1;
  return isSlowed ? "slowed" : "healthy";
}

/** Only a text that gets through ends these. Time does not, since silence is no evidence. */
export function failuresInARow({ breaker, undelivered, cause }: Limiter): number {
  const texts = undelivered?.texts ?? 0;
  const blame = cause && FAILURE_RULES[cause.class].blame;
  const isRoutes = texts >= UNDELIVERED_IN_A_ROW || blame === "sender" || blame === "account";
  return Math.max(breaker.strikes, breaker.refused?.contactIds.length ?? 0, isRoutes ? texts : 0);
}

export function hasManyFailures(limiter: Limiter, now: Instant): boolean {
  return recentFailures(limiter, now) >= MANY_FAILURES;
}

export function worse(first: Health, second: Health): Health {
  return HEALTHS.indexOf(second) > HEALTHS.indexOf(first) ? second : first;
}

export function recentFailures(limiter: Limiter, now: Instant): number {
  return Math.ceil(readMeter(limiter.failures, FAILURE_WINDOW_MS, now));
}

/** Segments a second. */
export function rateInUse(limiter: Limiter, now: Instant): number {
  return (readMeter(limiter.used, USE_WINDOW_MS, now) * SECOND) / USE_WINDOW_MS;
}

/** Whoever resumes a limiter vouches for it, so it starts with a clean record. One that has that is given back as it is. */
export function resumed(limiter: Limiter, now: Instant): Limiter {
  const { paused, breaker, undelivered, isThrottled } = limiter;
  if (
    !(paused || breaker.open || breaker.strikes || undelivered || isThrottled || recentFailures(limiter, now))
  )
    return limiter;
  const record = { failures: IDLE_METER, undelivered: undefined, isThrottled: undefined };
  return { ...limiter, ...record, paused: false, breaker: closedBreaker(now) };
}
