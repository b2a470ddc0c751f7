import { FAILURE_RULES, type Failure, ruleOfRefusal } from "../failures.ts";
import type { SendOutcome } from "../message/events.ts";
import { type Instant, SECOND } from "../time.ts";
import {
  afterCallFailure,
  afterDeliveryFailure,
  afterSent,
  afterSuccess,
  afterUnexplainedRefusal,
  type Breaker,
  closedBreaker,
  STRIKES_TO_OPEN,
} from "./breaker.ts";
import { addToMeter, IDLE_METER, type Meter } from "./meter.ts";
import { type Bucket, FULL_BUCKET, slowDown } from "./token-bucket.ts";

/** What all workers share about one sender or one account. */
export interface Limiter {
  readonly bucket: Bucket;
  readonly breaker: Breaker;
  readonly paused: boolean;
  /** Texts sent. Its remainder says when it is the turn of `bulk`. */
  readonly turns: number;
  /** On a sender: its account's `turns` when it last sent, so that the senders of an account take turns. */
  readonly servedAtTurn: number;
  /** Segments sent. This and the rest are for people to read, and steer nothing. */
  readonly used: Meter;
  readonly failures: Meter;
  /** When the first text left that has not been followed by any news. */
  readonly unansweredAt: Instant | null;
  /** Its latest failure. Null for a call that got no answer. */
  readonly cause?: Failure | null;
  readonly lastSentAt?: Instant;
  /** The rate that the bucket was last drawn on at. */
  readonly rate?: number;
  readonly lastWebhookAt?: Instant;
  /** The texts that the provider has taken since its last webhook. */
  readonly unreported?: { readonly since: Instant; readonly texts: number } | undefined;
  /** When the latest attempt that failed through its fault began. Receipts of earlier ones prove no recovery. */
  readonly failedAttemptAt?: Instant;
  /** The provider has asked us to slow down, and has taken no text since. */
  readonly isThrottled?: boolean | undefined;
  /** On a sender: the texts in a row that carriers have failed, and those that they have taken since the last. */
  readonly undelivered?: { readonly texts: number; readonly sentSince: number } | undefined;
  /** On a sender: when a carrier last put off a text for its daily limit. */
  readonly cappedAt?: Instant;
  /** On an account: the latest check that was made without a text. */
  readonly check?: { readonly at: Instant; readonly isPassed: boolean };
}

export const USE_WINDOW_MS = 5 * SECOND;
export const FAILURE_WINDOW_MS = 30 * SECOND;

export const NEW_LIMITER: Limiter = {
  bucket: FULL_BUCKET,
  breaker: closedBreaker(0),
  paused: false,
  turns: 0,
  servedAtTurn: 0,
  used: IDLE_METER,
  failures: IDLE_METER,
  unansweredAt: null,
};

export function accountLimiterId(account: string): string {
  return `account:${account}`;
}

export function senderLimiterId(sender: string): string {
  return `sender:${sender}`;
}

/** When the limiter next lets a text through, tokens aside. */
export function admitsAt(limiter: Limiter): Instant {
  return limiter.paused ? Number.POSITIVE_INFINITY : (limiter.breaker.open?.probeAt ?? 0);
}

export type Availability = "up" | "probing" | "down";

export function availability(limiters: readonly Limiter[], now: Instant): Availability {
  if (limiters.some((limiter) => admitsAt(limiter) > now)) return "down";
  return limiters.some((limiter) => limiter.breaker.open) ? "probing" : "up";
}

/** What one outcome says about the health of a sender and its account. */
type Signal =
  | "accepted"
  | "sent"
  | "unconfirmed"
  | "delivered"
  | "throttled"
  | "carrier_throttled"
  | "no_answer"
  | "account_refused"
  | "sender_refused"
  | "sender_blocked"
  | "unexplained_refusal"
  | "carrier_failed"
  | "carrier_refused_sender"
  | "capped"
  | "other";

export function signalOf(outcome: SendOutcome): Signal {
  if (outcome.kind === "unknown") return "no_answer";
  if (outcome.kind === "not_sent") {
    if (outcome.failure.class === "daily_cap") return "capped";
    const { blame, response } = ruleOfRefusal(outcome.failure);
    if (blame === "route") return "unexplained_refusal";
    if (blame === "sender" && response === "retry") return "sender_blocked";
    if (blame === "pace") return "throttled";
    if (blame === "connection") return "no_answer";
    return blame === "account" || blame === "sender" ? `${blame}_refused` : "other";
  }
  const { receipt } = outcome;
  if (receipt.unconfirmed) return "unconfirmed";
  if (!("failure" in receipt))
    return receipt.status === "sent" || receipt.status === "delivered" ? receipt.status : "accepted";
  if (receipt.failure.class === "daily_cap") return "capped";
  const { blame } = FAILURE_RULES[receipt.failure.class];
  if (blame === "pace") return "carrier_throttled";
  if (blame === "account" || blame === "sender") return "carrier_refused_sender";
  return blame ? "carrier_failed" : "other";
}

export interface Observation {
  readonly signal: Signal;
  readonly isWebhook?: boolean | undefined;
  readonly failure?: Failure | undefined;
  readonly sender: string;
  readonly contactId: string;
  readonly attemptStartedAt: Instant;
}

/** A debt that was run up at a lower rate is paid off at the new one, so that raising a rate has effect at once. */
export function atRate(limiter: Limiter, rate: number): Limiter {
  const { bucket, lastSentAt = bucket.fullAt, rate: before = rate } = limiter;
  if (limiter.rate === rate) return limiter;
  const fullAt = lastSentAt + (bucket.fullAt - lastSentAt) * Math.min(1, before / rate);
  return { ...limiter, rate, bucket: { ...bucket, fullAt } };
}

export function afterSending(limiter: Limiter, segments: number, at: Instant): Limiter {
  const used = addToMeter(limiter.used, USE_WINDOW_MS, segments, at);
  return { ...limiter, used, lastSentAt: at, unansweredAt: limiter.unansweredAt ?? at };
}

const FAULTS: Record<"account" | "sender", readonly Signal[]> = {
  account: ["no_answer", "account_refused"],
  sender: ["sender_refused", "sender_blocked", "unexplained_refusal", "carrier_refused_sender"],
};

const TAKEN: readonly Signal[] = ["accepted", "unconfirmed", "sent", "delivered"];

function afterAnswer(limiter: Limiter, isFault: boolean, now: Instant): Limiter {
  const failures = isFault ? addToMeter(limiter.failures, FAILURE_WINDOW_MS, 1, now) : limiter.failures;
  return isFault || limiter.unansweredAt !== null ? { ...limiter, failures, unansweredAt: null } : limiter;
}

function afterReport(
  limiter: Limiter,
  { isWebhook, signal, attemptStartedAt }: Observation,
  now: Instant,
): Limiter {
  if (isWebhook) return { ...limiter, lastWebhookAt: now, unreported: undefined };
  if (signal === "unconfirmed" && limiter.unreported) return { ...limiter, unreported: undefined };
  // A receipt may overtake the reply to its send.
  if (signal !== "accepted" || attemptStartedAt <= (limiter.lastWebhookAt ?? 0)) return limiter;
  return {
    ...limiter,
    unreported: { since: limiter.unreported?.since ?? now, texts: (limiter.unreported?.texts ?? 0) + 1 },
  };
}

/** Some carriers report no delivery. So many texts that they take without a failure count as one. */
const SENT_AS_PROOF = 5;

function afterReceipt(limiter: Limiter, { signal, failure }: Observation, now: Instant): Limiter {
  const { undelivered } = limiter;
  if (signal === "capped") return { ...limiter, cappedAt: now };
  if (signal === "carrier_failed" || signal === "carrier_refused_sender" || signal === "carrier_throttled")
    return {
      ...limiter,
      cause: failure ?? null,
      undelivered: { texts: (undelivered?.texts ?? 0) + 1, sentSince: 0 },
    };
  if (!undelivered || signal === "accepted" || !TAKEN.includes(signal)) return limiter;
  const sentSince = undelivered.sentSince + 1;
  const isOver = signal === "delivered" || sentSince >= SENT_AS_PROOF;
  return { ...limiter, undelivered: isOver ? undefined : { ...undelivered, sentSince } };
}

export function observe(
  before: Limiter,
  role: "account" | "sender",
  seen: Observation,
  now: Instant,
): Limiter {
  const { signal, attemptStartedAt, failure = null } = seen;
  const isFault = FAULTS[role].includes(signal);
  let limiter = afterAnswer(role === "account" ? afterReport(before, seen, now) : before, isFault, now);
  if (signal === "throttled") return { ...limiter, bucket: slowDown(limiter.bucket, now), isThrottled: true };
  if (signal === "carrier_throttled" && role === "sender")
    limiter = { ...limiter, bucket: slowDown(limiter.bucket, now) };
  if (limiter.isThrottled && TAKEN.includes(signal)) limiter = { ...limiter, isThrottled: undefined };
  if (attemptStartedAt < limiter.breaker.since) return limiter;

  if (role === "sender") limiter = afterReceipt(limiter, seen, now);
  const { failedAttemptAt = 0 } = limiter;
  // A reply may be lost or overtaken, and then a receipt is all that shows that the provider took the text.
  const isTaken = (signal === "sent" || signal === "delivered") && attemptStartedAt >= failedAttemptAt;
  const known = isTaken ? afterSuccess(limiter.breaker, "accepted", now) : limiter.breaker;
  const breaker = breakerAfter(known, role, seen, now);
  if (isFault || (breaker.open && !limiter.breaker.open))
    return {
      ...limiter,
      breaker,
      cause: failure,
      failedAttemptAt: Math.max(failedAttemptAt, attemptStartedAt),
    };
  return breaker === limiter.breaker ? limiter : { ...limiter, breaker };
}

/** A carrier naming the sender as the fault is surer evidence than a failure of any other kind. */
const REFUSED_SENDER_WEIGHT = 4;

function breakerAfter(
  breaker: Breaker,
  role: "account" | "sender",
  seen: Observation,
  now: Instant,
): Breaker {
  const { signal } = seen;
  if (signal === "unexplained_refusal") {
    const met = {
      code: seen.failure?.providerCode ?? null,
      contactIds: [seen.contactId],
      senders: [seen.sender],
    };
    return afterUnexplainedRefusal(breaker, met, role === "account" ? 2 : 1, now);
  }
  if (signal === "accepted") return afterSuccess(breaker, signal, now);
  if (signal === "unconfirmed") {
    const taken = afterSuccess(breaker, "accepted", now);
    return role === "sender" ? afterSent(taken) : taken;
  }
  if (role === "account") {
    if (signal === "no_answer") return afterCallFailure(breaker, 1, now);
    return signal === "account_refused" ? afterCallFailure(breaker, STRIKES_TO_OPEN, now) : breaker;
  }
  if (signal === "delivered") return afterSuccess(breaker, signal, now);
  if (signal === "sent") return afterSent(breaker);
  if (signal === "sender_blocked") return afterCallFailure(breaker, STRIKES_TO_OPEN, now);
  if (signal === "sender_refused") return afterCallFailure(breaker, 1, now);
  if (signal === "carrier_failed") return afterDeliveryFailure(breaker, 1, now);
  return signal === "carrier_refused_sender"
    ? afterDeliveryFailure(breaker, REFUSED_SENDER_WEIGHT, now)
    : breaker;
}
