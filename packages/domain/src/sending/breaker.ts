import { type Backoff, backoffMs, type Instant, SECOND } from "../time.ts";

/** A provider taking a text does not show that carriers deliver it, so each kind of fault has its own proof. */
type Proof = "accepted" | "delivered";

export interface Breaker {
  /** When it last opened or closed. News of attempts that began before then is stale. */
  readonly since: Instant;
  readonly open: {
    readonly until: Proof;
    readonly probes: number;
    readonly probeAt: Instant;
    /** A carrier has the last probe, and has reported no failure. */
    readonly isProbeSent?: boolean;
  } | null;
  /** Failed calls in a row. */
  readonly strikes: number;
  /** Those who have been refused with one unexplained code since a text was last taken, and through what. */
  readonly refused?: Refused | undefined;
  /** Recent receipts. Some carriers never report a delivery, and then `sent` is all the good news there is. */
  readonly sent: number;
  readonly delivered: number;
  readonly undelivered: number;
}

interface Refused {
  readonly code: string | null;
  readonly contactIds: readonly string[];
  readonly senders: readonly string[];
}

const PEOPLE_REFUSED_TO_OPEN = 3;
export const STRIKES_TO_OPEN = 5;
const MIN_RECEIPTS = 20;
const FADE_AT = 2 * MIN_RECEIPTS;
const PROBE_BACKOFF: Backoff = { firstMs: 2 * SECOND, capMs: 30 * SECOND };

export function closedBreaker(since: Instant): Breaker {
  return { since, open: null, strikes: 0, sent: 0, delivered: 0, undelivered: 0 };
}

export function afterCallFailure(breaker: Breaker, weight: number, now: Instant): Breaker {
  if (breaker.open) return breaker;
  const strikes = breaker.strikes + weight;
  return strikes >= STRIKES_TO_OPEN ? opened("accepted", now) : { ...breaker, strikes };
}

/** The same refusal for several people is the route's. It is an account's only once `minSenders` have met it. */
export function afterUnexplainedRefusal(
  breaker: Breaker,
  met: Refused,
  minSenders: number,
  now: Instant,
): Breaker {
  if (breaker.open) return breaker;
  const earlier = breaker.refused?.code === met.code ? breaker.refused : met;
  const joined = (list: "contactIds" | "senders"): string[] =>
    [...new Set([...earlier[list], ...met[list]])].slice(0, PEOPLE_REFUSED_TO_OPEN);
  const refused = { code: met.code, contactIds: joined("contactIds"), senders: joined("senders") };
  const isRoutes =
    refused.contactIds.length === PEOPLE_REFUSED_TO_OPEN && refused.senders.length >= minSenders;
  return isRoutes ? opened("accepted", now) : { ...breaker, refused };
}

/** Opens when most of the recent receipts are failures that the recipients did not cause. */
export function afterDeliveryFailure(breaker: Breaker, weight: number, now: Instant): Breaker {
  if (breaker.open) return { ...breaker, open: { ...breaker.open, isProbeSent: false } };
  const next = faded({ ...breaker, undelivered: breaker.undelivered + weight });
  const failing = textsHeardOf(next) >= MIN_RECEIPTS && next.undelivered > textsHeardOf(next) / 2;
  return failing ? opened("delivered", now) : next;
}

export function afterSuccess(breaker: Breaker, proof: Proof, now: Instant): Breaker {
  if (breaker.open)
    return proof === "delivered" || breaker.open.until === proof ? closedBreaker(now) : breaker;
  if (proof === "delivered") return faded({ ...breaker, delivered: breaker.delivered + 1 });
  return breaker.strikes === 0 && !breaker.refused ? breaker : { ...breaker, strikes: 0, refused: undefined };
}

export function afterSent(breaker: Breaker): Breaker {
  if (breaker.open) return { ...breaker, open: { ...breaker.open, isProbeSent: true } };
  return faded({ ...breaker, sent: breaker.sent + 1 });
}

/** An open breaker lets one text through now and then, at growing intervals. */
export function afterProbe(breaker: Breaker, now: Instant): Breaker {
  if (!breaker.open) return breaker;
  const probes = breaker.open.probes + 1;
  const lastWaitMs = backoffMs(PROBE_BACKOFF, probes, 0);
  if (breaker.open.isProbeSent && lastWaitMs === PROBE_BACKOFF.capMs) return closedBreaker(now);
  return {
    ...breaker,
    open: { until: breaker.open.until, probes, probeAt: now + backoffMs(PROBE_BACKOFF, probes + 1, 0) },
  };
}

function opened(until: Proof, now: Instant): Breaker {
  return { ...closedBreaker(now), open: { until, probes: 0, probeAt: now + PROBE_BACKOFF.firstMs } };
}

function textsHeardOf({ sent, delivered, undelivered }: Breaker): number {
  return Math.max(sent, delivered + undelivered);
}

/** Halves the counts now and then, so that a long good record cannot hide a fault. */
function faded(breaker: Breaker): Breaker {
  if (textsHeardOf(breaker) < FADE_AT) return breaker;
  const { sent, delivered, undelivered } = breaker;
  return { ...breaker, sent: sent / 2, delivered: delivered / 2, undelivered: undelivered / 2 };
}
