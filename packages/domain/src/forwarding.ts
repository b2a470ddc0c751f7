import type { AlertEvent } from "./alerts/state.ts";
import type { PhoneCallEvent } from "./calls/state.ts";
import type { InboundEvent } from "./contact/inbound.ts";
import type { ContactEvent } from "./contact/state.ts";
import type { MessageEvent } from "./message/events.ts";
import { type Backoff, backoffMs, HOUR, type Instant, MINUTE, SECOND } from "./time.ts";
import type { VerificationEvent } from "./verifications/state.ts";

/** What a forwarded event's stream is, and so what its webhook shows beside it. */
export type EventSubject = "message" | "inbound" | "contact" | "verification" | "alert" | "call";

const SUBJECTS = {
  "message.accepted": "message",
  "message.deferred": "message",
  "message.sending": "message",
  "message.replaced": "message",
  "message.submitted": "message",
  "message.sent": "message",
  "message.delivered": "message",
  "message.attempt_failed": "message",
  "message.receipt_noted": "message",
  "message.unknown": "message",
  "message.search_failed": "message",
  "message.held": "message",
  "message.retry_scheduled": "message",
  "message.suppressed": "message",
  "message.canceled": "message",
  "message.expired": "message",
  "message.failed": "message",
  "message.undelivered": "message",
  "fallback.started": "message",
  "fallback.step_started": "message",
  "fallback.step_deferred": "message",
  "fallback.step_stalled": "message",
  "fallback.step_succeeded": "message",
  "fallback.step_failed": "message",
  "fallback.step_skipped": "message",
  "fallback.call_placed": "message",
  "fallback.call_answered": "message",
  "fallback.call_acknowledged": "message",
  "fallback.call_connected": "message",
  "fallback.call_unavailable": "message",
  "fallback.call_ended": "message",
  "verification.started": "verification",
  "verification.resent": "verification",
  "verification.check_failed": "verification",
  "verification.approved": "verification",
  "verification.max_attempts_reached": "verification",
  "verification.expired": "verification",
  "alert.fired": "alert",
  "alert.updated": "alert",
  "alert.paged": "alert",
  "alert.unanswered": "alert",
  "alert.acknowledged": "alert",
  "alert.resolved": "alert",
  "call.started": "call",
  "call.ringing": "call",
  "call.leg_answered": "call",
  "call.connected": "call",
  "call.spoken": "call",
  "call.dial_lost": "call",
  "call.leg_ended": "call",
  "call.ended": "call",
  "call.texted_back": "call",
  "call.text_skipped": "call",
  "inbound.received": "inbound",
  "inbound.reviewed": "inbound",
  "consent.opted_in": "contact",
  "consent.opted_out": "contact",
  "contact.unreachable": "contact",
  "contact.reachable": "contact",
  "contact.limit_set": "contact",
  "contact.looked_up": "contact",
  "contact.merged": "contact",
  "contact.erased": "contact",
} satisfies Record<
  (MessageEvent | InboundEvent | ContactEvent | VerificationEvent | AlertEvent | PhoneCallEvent)["type"],
  EventSubject
>;

export const FORWARDED_EVENTS: ReadonlyMap<string, EventSubject> = new Map(Object.entries(SUBJECTS));

/** A pattern is `*`, a family such as `message.*`, or one exact type. */
export function matchesEvent(pattern: string, type: string): boolean {
  return FORWARDED_EVENTS.has(type) && ["*", type, type.replace(/\..*/, ".*")].includes(pattern);
}

export function eventsMatching(pattern: string): string[] {
  return [...FORWARDED_EVENTS.keys()].filter((type) => matchesEvent(pattern, type));
}

const WEBHOOK_BACKOFF: Backoff = { firstMs: SECOND, capMs: HOUR };

/** When to post a refused event again, or null to give up. The last try is at `giveUpAt` itself. */
export function nextPostAt(tries: number, giveUpAt: Instant, now: Instant, jitter: number): Instant | null {
  return now >= giveUpAt ? null : Math.min(giveUpAt, now + backoffMs(WEBHOOK_BACKOFF, tries, jitter));
}

const LAST_POST_GRACE_MS = 5 * MINUTE;

/** An endpoint that hangs takes events more slowly than they come, so those that are this late get no more tries. */
export function isTooLateToPost(giveUpAt: Instant, now: Instant): boolean {
  return now > giveUpAt + LAST_POST_GRACE_MS;
}
