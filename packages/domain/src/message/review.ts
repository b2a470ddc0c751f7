import type { TenantPolicy } from "../policy.ts";
import { DAY, type Instant, SECOND } from "../time.ts";
import { isUnknown } from "./actions.ts";
import { type Attempt, isLive } from "./attempt.ts";
import type { FinalSearchResult, MessageEvent, Receipt, SearchResult } from "./events.ts";
import { closing, MAX_TAKEN_ATTEMPTS } from "./outcomes.ts";
import type { Message } from "./state.ts";

/** Carriers stop reporting after some days; a message with no final receipt by then keeps its status. */
export const POLL_FOR_MS = 3 * DAY;
const POLL_SPACING = 4;

export type Inquiry = "search" | "poll" | "price";

/** What a message needs next when nobody reports on it, and from when. */
export type Review =
  | { readonly need: "events"; readonly at: Instant; readonly events: MessageEvent[] }
  | { readonly need: Inquiry; readonly at: Instant; readonly attempt: Attempt };

export function nextReview(message: Message, delivery: TenantPolicy["delivery"]): Review | null {
  if (message.dueAt !== null) {
    const at = message.expiresAt;
    return at === undefined ? null : { need: "events", at, events: [closing("expired", "expired")] };
  }
  const attempt = message.attempts.findLast(isLive) ?? message.attempts.at(-1);
  if (!attempt) return null;
  switch (attempt.status) {
    case "sending": {
      const events: MessageEvent[] = [{ type: "message.unknown", data: { attempt: attempt.attempt } }];
      return { need: "events", at: attempt.overdueAt, events };
    }
    case "unknown": {
      if (attempt.held || !isUnknown(message)) return null;
      const at = (attempt.unknownAt ?? attempt.overdueAt) + delivery.unknown_after_seconds * SECOND;
      return { need: "search", at, attempt };
    }
    case "submitted":
    case "sent":
      return { need: "poll", at: attempt.startedAt + delivery.poll_after_seconds * SECOND, attempt };
    case "failed":
      return null;
    default:
      return attempt.cost ? null : { need: "price", at: attempt.startedAt, attempt };
  }
}

/** Polls thin out as the attempt ages, and then stop. */
export function nextPollAt(attempt: Attempt, now: Instant): Instant | null {
  const age = Math.max(SECOND, now - attempt.startedAt);
  return age >= POLL_FOR_MS ? null : attempt.startedAt + Math.min(POLL_FOR_MS, age * POLL_SPACING);
}

/** Null unless the message's outcome is unknown. */
export function searchResultOf(message: Message): SearchResult | null {
  const last = message.attempts.at(-1);
  if (!last || !isUnknown(message)) return null;
  if (last.search) return last.search.result;
  if (!last.held) return "pending";
  // Held with no result on record, from when only this provider could be searched.
  return last.provider === "twilio" ? "not_found" : "unsupported";
}

function awaitsSearch(message: Message, attempt: number): boolean {
  const last = message.attempts.at(-1);
  return isUnknown(message) && last?.attempt === attempt && !last.held && !message.attempts.some(isLive);
}

/** Only the first failure is recorded, since a search is repeated for as long as it fails. */
export function decideSearchFailed(message: Message, attempt: number): MessageEvent[] {
  const isNews = awaitsSearch(message, attempt) && searchResultOf(message) === "pending";
  return isNews ? [{ type: "message.search_failed", data: { attempt } }] : [];
}

/** Applies `on_unknown`, once the time is up and a search has found nothing, or cannot be made. */
export function decideWithoutEvidence(
  message: Message,
  attempt: number,
  search: FinalSearchResult,
  now: Instant,
): MessageEvent[] {
  if (!awaitsSearch(message, attempt)) return [];
  const unknowns = message.attempts.filter((each) => each.status === "unknown").length;
  if (message.onUnknown === "resend" && unknowns < MAX_TAKEN_ATTEMPTS) {
    return [{ type: "message.retry_scheduled", data: { dueAt: now } }];
  }
  return [{ type: "message.held", data: { attempt, search } }];
}

/** How far a provider's clock may be from ours, and how long it may take to create a message it has received. */
export const CLOCK_SLACK_MS = 60_000;

/**
 * Which of a provider's look-alike records, oldest first, may be taken for an unknown attempt's, the safest first.
 * `others` are the other attempts to the same person. A provider also lists what it refused, and a failure that is
 * wrongly adopted leads to a second text. So one is taken only if there are more of them than those could own.
 */
export function usableEvidence(
  unknown: Attempt,
  others: readonly Attempt[],
  records: readonly Receipt[],
): Receipt[] {
  const near = others.filter(({ account }) => account === unknown.account);
  const free = records.filter((record) => !near.some(({ providerId }) => providerId === record.providerId));
  const rivals = near.filter(
    ({ providerId, status, failure, overdueAt }) =>
      !providerId &&
      (status === "unknown" || failure?.providerCode) &&
      overdueAt + CLOCK_SLACK_MS >= unknown.startedAt - CLOCK_SLACK_MS,
  );
  const failures = free.filter((record) => "failure" in record);
  return [...free.filter((record) => !("failure" in record)), ...failures.slice(rivals.length)];
}
