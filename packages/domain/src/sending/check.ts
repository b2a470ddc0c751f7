import { type Instant, SECOND } from "../time.ts";
import { closedBreaker, STRIKES_TO_OPEN } from "./breaker.ts";
import type { Limiter } from "./limiter.ts";
import { IDLE_METER } from "./meter.ts";

// An account's breaker learns from texts. With none to probe with, the provider is asked something that sends none.

export const CHECK_EVERY_MS = 10 * SECOND;

export function wantsCheck({ breaker, check, lastSentAt = 0 }: Limiter, now: Instant): boolean {
  return breaker.open !== null && now - Math.max(breaker.since, lastSentAt, check?.at ?? 0) >= CHECK_EVERY_MS;
}

/** A check shows less than a text does. So it leaves the account failing, and one failure from being down again. */
export function afterCheck(limiter: Limiter, isPassed: boolean, now: Instant): Limiter {
  if (!limiter.breaker.open) return limiter;
  const check = { at: now, isPassed };
  // A provider may take the credentials and still refuse texts, so a check that never saw that fault cannot see it end.
  const isBlind = limiter.cause && limiter.cause.class !== "provider_unavailable" && !hasFailedCheck(limiter);
  if (!isPassed || isBlind) return { ...limiter, check };
  return {
    ...limiter,
    check,
    failures: IDLE_METER,
    breaker: { ...closedBreaker(now), strikes: STRIKES_TO_OPEN - 1 },
  };
}

/** Since its breaker opened. */
export function hasFailedCheck({ breaker, check }: Limiter): boolean {
  return check !== undefined && !check.isPassed && check.at > breaker.since;
}

/** A check closed its breaker, and no text has been taken since. */
export function isOnTrial({ breaker, check }: Limiter): boolean {
  return check?.at === breaker.since && breaker.strikes > 0;
}
