import type { Attempt } from "../message/attempt.ts";
import type { MessageEvent } from "../message/events.ts";
import type { Message } from "../message/state.ts";
import { DAY, type Instant } from "../time.ts";
import { type ConsentChange, type Contact, type ContactEvent, isReachable } from "./state.ts";

const UNKNOWN_HANDSET_REPEATS = 3;
export const LANDLINE_MARK_MS = 30 * DAY;
const UNKNOWN_HANDSET_MARK_MS = 7 * DAY;

/** An opt-out always takes effect, however late it comes. Only a list or a provider repeating it is left out. */
export function decideOptOut(contact: Contact, change: ConsentChange): ContactEvent[] {
  const hearsay = change.source === "import" || change.source === "provider_error";
  return hearsay && contact.consent === "opted_out" ? [] : [{ type: "consent.opted_out", data: change }];
}

/** An opt-in that was given before the last opt-out changes nothing. */
export function decideOptIn(contact: Contact, change: ConsentChange): ContactEvent[] {
  const stale = contact.consent === "opted_out" && change.givenAt < (contact.consentAt ?? 0);
  return stale ? [] : [{ type: "consent.opted_in", data: change }];
}

/** Whether a ledger, oldest first, has an opt-in that a START could give back. A START that lifted a STOP is none. */
export function hasOwnOptIn(ledger: readonly ContactEvent[]): boolean {
  let [hasOptIn, isFresh] = [false, true];
  for (const event of ledger) {
    if (event.type === "contact.erased") hasOptIn = false;
    else if (event.type === "consent.opted_out") isFresh = false;
    else if (event.type === "consent.opted_in") {
      const { source, restores } = event.data;
      hasOptIn ||= source !== "text" || (isFresh && !restores);
      isFresh = restores !== undefined || hasOptIn;
    }
  }
  return hasOptIn;
}

export function concernsContact(failureClass: string | undefined): boolean {
  return failureClass === "opted_out" || failureClass === "landline" || failureClass === "unknown_handset";
}

/** Whether `events` deliver an attempt whose failure may have marked its recipient unreachable. */
export function disprovesRefusal({ failure }: Attempt, events: readonly MessageEvent[]): boolean {
  const blamedNumber = failure?.class === "landline" || failure?.class === "unknown_handset";
  return blamedNumber && events.some(({ type }) => type === "message.delivered");
}

export function decideReached(contact: Contact, now: Instant): ContactEvent[] {
  return isReachable(contact, now) ? [] : [{ type: "contact.reachable", data: {} }];
}

/** What a failed attempt teaches about its recipient. `recent` are their latest outcomes, newest first. */
export function decideAfterRefusal(
  contact: Contact,
  failed: { readonly messageId: string; readonly attempt: Attempt },
  recent: readonly Message[],
  now: Instant,
): ContactEvent[] {
  const cause = failed.attempt.failure?.class;
  if (cause === "opted_out") {
    const optedInSince =
      contact.consent !== "opted_out" && (contact.consentAt ?? 0) > failed.attempt.startedAt;
    if (optedInSince) return [];
    return decideOptOut(contact, { source: "provider_error", givenAt: now, messageId: failed.messageId });
  }
  if (!isReachable(contact, now) || failed.attempt.status === "delivered") return [];
  if (cause === "landline") {
    return [{ type: "contact.unreachable", data: { cause, expiresAt: now + LANDLINE_MARK_MS } }];
  }
  const repeats = recent
    .slice(0, UNKNOWN_HANDSET_REPEATS)
    .filter((message) => message.reason?.code === cause);
  if (cause !== "unknown_handset" || repeats.length < UNKNOWN_HANDSET_REPEATS) return [];
  return [{ type: "contact.unreachable", data: { cause, expiresAt: now + UNKNOWN_HANDSET_MARK_MS } }];
}

export function decideErasure(key: string): ContactEvent[] {
  return [{ type: "contact.erased", data: { key } }];
}

export function decideOwnLimit(dailyLimit: number | null, key: string): ContactEvent[] {
  return [{ type: "contact.limit_set", data: { dailyLimit, key } }];
}
