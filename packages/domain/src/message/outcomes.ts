import { FAILURE_RULES, type Failure } from "../failures.ts";
import { type Backoff, backoffMs, type Instant, MINUTE, SECOND } from "../time.ts";
import { type Attempt, isLive, isNews } from "./attempt.ts";
import type { ClosingStatus, MessageEvent, Report } from "./events.ts";
import type { ReasonCode } from "./reasons.ts";
import type { SendOutcome } from "./receipt.ts";
import { type Message, sendsMedia } from "./state.ts";
import { isFinal, outranks } from "./status.ts";

/** About two days of retries. */
export const MAX_ATTEMPTS = 250;
/** An attempt that a provider took may be billed, so there are far fewer of those. */
export const MAX_TAKEN_ATTEMPTS = 5;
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
      ? { attempt: number, ...outcome.receipt }
      : { attempt: number, status: "failed", failure: outcome.failure, providerId: null };
  if (!isNews(attempt, report)) return [];
  if ("failure" in report) return [{ type: "message.attempt_failed", data: report }];
  if (report.status !== "unrecognized" && outranks(report.status, message.status)) {
    return [{ type: `message.${report.status}`, data: report }];
  }
  return [{ type: "message.receipt_noted", data: report }];
}

/** After a failed attempt: schedules another, or lets the failure become the message's. */
export function decideAfterFailure(message: Message, now: Instant, jitter: number): MessageEvent[] {
  const last = message.attempts.at(-1);
  const settledOtherwise = isFinal(message.status) && !["failed", "undelivered"].includes(message.status);
  if (!last?.failure || settledOtherwise || message.attempts.some(isLive)) return [];
  if (isFinal(message.status) || !mayRetry(message, last.failure)) return giveUp(message);
  if (message.dueAt !== null) return [];
  const leastMs = (last.providerId && WAITS_AFTER_TAKEN[takenAttempts(message) - 1]) || 0;
  const dueAt = now + leastMs + backoffMs(RETRY_BACKOFF, message.attempts.length, jitter);
  return [{ type: "message.retry_scheduled", data: { dueAt } }];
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

function mayRetry(message: Message, failure: Failure): boolean {
  const { attempts } = message;
  if (attempts.length >= MAX_ATTEMPTS || takenAttempts(message) >= MAX_TAKEN_ATTEMPTS) return false;
  const { response } = FAILURE_RULES[failure.class];
  if (response === "resend_as_text") return sendsMedia({ ...message, attempts: attempts.slice(0, -1) });
  return response !== "give_up";
}

function takenAttempts(message: Message): number {
  return message.attempts.filter((attempt) => attempt.providerId).length;
}
