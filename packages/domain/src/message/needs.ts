import { isOpenStep } from "../fallback/state.ts";
import { type Instant, MINUTE } from "../time.ts";
import { workTopics } from "../topics.ts";
import { isUnknown } from "./actions.ts";
import type { MessageContent } from "./events.ts";
import { POLL_FOR_MS } from "./review.ts";
import { isUnconfirmed, type Message } from "./state.ts";
import { isFinal } from "./status.ts";

// What a message's state means for what is kept beside it.

/** A gateway that gives no receipts may still report a failure, but does so soon. */
const LATE_FAILURE_MS = 10 * MINUTE;

/** No provider is known to have it, and one may yet be given it. An `in_order` message that follows waits for this. */
export function holdsItsTurn(message: Message): boolean {
  if (message.turn === undefined || isFinal(message.status)) return false;
  const last = message.attempts.at(-1);
  return message.dueAt !== null || last?.status === "sending" || (last?.status === "unknown" && !last.held);
}

/** When a sensitive message's text can go, as it now stands. Null while something is known to need it. */
export function textNeededUntil(message: Message): Instant | null {
  const { status, updatedAt, expiresAt = Number.POSITIVE_INFINITY, attempts, chain } = message;
  if (workTopics(message).length > 0) return null;
  if (isFinal(status)) return updatedAt;
  const last = attempts.at(-1);
  // A search for a lost attempt goes by the text.
  if (last?.status === "sending" || (last?.status === "unknown" && !last.held)) return null;
  // A late receipt may still ask for another attempt or for the chain, and a person for a resend.
  const reportsForMs = isUnconfirmed(message) ? LATE_FAILURE_MS : POLL_FOR_MS;
  const reportsEndAt = isUnknown(message) ? Number.POSITIVE_INFINITY : updatedAt + reportsForMs;
  const until = chain?.steps.some(isOpenStep) ? reportsEndAt : Math.min(reportsEndAt, expiresAt);
  return Number.isFinite(until) ? until : null;
}

export function withoutText({ variables: _, ...content }: MessageContent): MessageContent {
  return { ...content, body: "", isTextDeleted: true };
}
