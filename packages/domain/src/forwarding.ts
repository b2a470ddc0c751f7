import type { InboundEvent } from "./contact/inbound.ts";
import type { ContactEvent } from "./contact/state.ts";
import { eventTypes } from "./events.ts";
import type { MessageEvent } from "./message/events.ts";
import { type Backoff, backoffMs, HOUR, type Instant, MINUTE, SECOND } from "./time.ts";

/** The core's public events, by the subject that their webhooks show beside them. */
export const CORE_EVENTS = {
  message: eventTypes<MessageEvent>({
    "message.accepted": true,
    "message.deferred": true,
    "message.sending": true,
    "message.replaced": true,
    "message.submitted": true,
    "message.sent": true,
    "message.delivered": true,
    "message.attempt_failed": true,
    "message.receipt_noted": true,
    "message.unknown": true,
    "message.search_failed": true,
    "message.held": true,
    "message.retry_scheduled": true,
    "message.suppressed": true,
    "message.canceled": true,
    "message.expired": true,
    "message.failed": true,
    "message.undelivered": true,
    "fallback.started": true,
    "fallback.step_started": true,
    "fallback.step_deferred": true,
    "fallback.step_stalled": true,
    "fallback.step_succeeded": true,
    "fallback.step_failed": true,
    "fallback.step_skipped": true,
    "fallback.call_placed": true,
    "fallback.call_answered": true,
    "fallback.call_acknowledged": true,
    "fallback.call_connected": true,
    "fallback.call_unavailable": true,
    "fallback.call_ended": true,
  }),
  inbound: eventTypes<InboundEvent>({ "inbound.received": true, "inbound.reviewed": true }),
  contact: eventTypes<ContactEvent>({
    "consent.opted_in": true,
    "consent.opted_out": true,
    "contact.unreachable": true,
    "contact.reachable": true,
    "contact.limit_set": true,
    "contact.looked_up": true,
    "contact.merged": true,
    "contact.erased": true,
  }),
};

/** A pattern is `*`, a family such as `message.*`, or one exact type. */
export function matchesEvent(pattern: string, type: string): boolean {
  return ["*", type, type.replace(/\..*/, ".*")].includes(pattern);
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
