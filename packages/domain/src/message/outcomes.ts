import { nextMidnight } from "../local-time/zones.ts";
import type { SenderPolicy } from "../policy.ts";
import { eligibleSenders } from "../sending/routing.ts";
import { type Backoff, backoffMs, type Instant, MINUTE, SECOND } from "../time.ts";
import { type Attempt, addsInformation, isLive, ruleOf } from "./attempt.ts";
import type { ClosingStatus, MessageEvent, Report, SendOutcome } from "./events.ts";
import { reportOnWhole } from "./parts.ts";
import { type Message, sendsMedia } from "./state.ts";
import { isFinal, outranks, type ReasonCode } from "./status.ts";

/** About two days of retries. */
export const MAX_ATTEMPTS = 250;
/** An attempt that a provider took may be billed, so there are far fewer of those. */
export const MAX_TAKEN_ATTEMPTS = 5;
/** A route at fault has its breaker open by then, so what is still refused is refused for its own sake. */
const MAX_UNEXPLAINED_REFUSALS = 3;
/** T-Mobile, whose cap it is, counts its days there. */
const CAP_ZONE = "America/Los_Angeles";
const RETRY_BACKOFF: Backoff = { firstMs: SECOND, capMs: 15 * MINUTE };
/** The least wait after each attempt that a provider took: the few of them must outlast a carrier's block. */
const WAITS_AFTER_TAKEN = [0, 30 * SECOND, 5 * MINUTE, 30 * MINUTE];

export function closing(status: ClosingStatus, code: ReasonCode, key?: string): MessageEvent {
  return { type: `message.${status}`, data: { reason: { code, providerCode: null }, key } };
}

/** Records what a provider's reply or a receipt says of an attempt. A repeat yields nothing. */
export function decideOutcome(message: Message, attempt: Attempt, outcome: SendOutcome): MessageEvent[] {
  const number = attempt.attempt;
  if (outcome.kind === "unknown") {
    return attempt.status === "sending" ? [{ type: "message.unknown", data: { attempt: number } }] : [];
  }
  const report: Report =
    outcome.kind === "accepted"
      ? reportOnWhole(message, attempt, { attempt: number, ...outcome.receipt })
      : { attempt: number, status: "failed", failure: outcome.failure, providerId: null };
  if (!addsInformation(attempt, report)) return [];
  if ("failure" in report) return [{ type: "message.attempt_failed", data: report }];
  if (report.status !== "unrecognized" && outranks(report.status, message.status)) {
    return [{ type: `message.${report.status}`, data: report }];
  }
  return [{ type: "message.receipt_noted", data: report }];
}

/** After a failed attempt: schedules another, or lets the failure become the message's. */
export function decideAfterFailure(
  message: Message,
  senders: readonly SenderPolicy[],
  now: Instant,
  jitter: number,
): MessageEvent[] {
  const last = message.attempts.at(-1);
  const settledOtherwise = isFinal(message.status) && !["failed", "undelivered"].includes(message.status);
  if (!last?.failure || settledOtherwise || message.attempts.some(isLive)) return [];
  if (isFinal(message.status) || !mayRetry(message, last)) return giveUp(message);
  if (message.replacedBy) return [closing("canceled", "replaced")];
  const resetsAt = capResetsAt(message, last, senders);
  // Word of a cap puts off a retry that an earlier receipt has scheduled.
  if (message.dueAt !== null && message.dueAt >= (resetsAt ?? 0)) return [];
  const leastMs =
    unreachableWaitMs(message, last) ??
    ((last.providerId && WAITS_AFTER_TAKEN[takenAttempts(message) - 1]) || 0);
  const from = resetsAt ?? now + leastMs;
  const dueAt = Math.max(now, from) + backoffMs(RETRY_BACKOFF, message.attempts.length, jitter);
  return [{ type: "message.retry_scheduled", data: { dueAt } }];
}

/** A daily cap is the brand's, so its other numbers may well meet it too. One of them is tried, and no more. */
function capResetsAt(message: Message, last: Attempt, senders: readonly SenderPolicy[]): Instant | null {
  if (last.failure?.class !== "daily_cap") return null;
  const resetsAt = nextMidnight(last.startedAt, CAP_ZONE);
  const today = message.attempts.filter(
    ({ failure, startedAt }) =>
      failure?.class === "daily_cap" && nextMidnight(startedAt, CAP_ZONE) === resetsAt,
  );
  return today.length === 1 && eligibleSenders(message, senders).length > 1 ? null : resetsAt;
}

/** Ends a message with its last attempt's failure, or for want of a sender if there was none. */
export function giveUp(message: Message): MessageEvent[] {
  const last = message.attempts.at(-1);
  if (!last?.failure) return [closing("failed", "no_sender")];
  const status = last.status === "undelivered" ? "undelivered" : "failed";
  const reason = { code: last.failure.class, providerCode: last.failure.providerCode };
  const known = message.reason?.code === reason.code && message.reason.providerCode === reason.providerCode;
  return known && !outranks(status, message.status) ? [] : [{ type: `message.${status}`, data: { reason } }];
}

function mayRetry(message: Message, last: Attempt): boolean {
  const { attempts } = message;
  if (attempts.length >= MAX_ATTEMPTS || takenAttempts(message) >= MAX_TAKEN_ATTEMPTS) return false;
  if (unreachableWaitMs(message, last) !== null) return true;
  const rule = ruleOf(last);
  if (rule?.response === "resend_as_text") return sendsMedia({ ...message, attempts: attempts.slice(0, -1) });
  const unexplained = attempts.filter((each) => !each.probe && ruleOf(each)?.blame === "route");
  return rule?.response !== "give_up" && unexplained.length < MAX_UNEXPLAINED_REFUSALS;
}

/** Null unless the phone was off, and the tenant wants it tried again. Each wait is four times the last. */
function unreachableWaitMs({ attempts, retryUnreachable }: Message, last: Attempt): number | null {
  if (!retryUnreachable || last.failure?.class !== "handset_unreachable") return null;
  const misses = attempts.filter(({ failure }) => failure?.class === "handset_unreachable").length;
  return misses > retryUnreachable.times ? null : retryUnreachable.afterSeconds * SECOND * 4 ** (misses - 1);
}

function takenAttempts(message: Message): number {
  return message.attempts.filter((attempt) => attempt.providerId).length;
}
