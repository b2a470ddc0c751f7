import {
  type Contact,
  type ContactEvent,
  closing,
  DAY,
  HOUR,
  type Instant,
  isReachable,
  LANDLINE_MARK_MS,
  type LineType,
  type Message,
  type MessageEvent,
  type Money,
  SECOND,
  type TenantPolicy,
  toMicros,
  type Usage,
} from "@textrail/domain";

export const LOOKUP_CACHE_DAYS = 30;

/** The longest that a first text waits for its lookup. */
export const LOOKUP_WAIT_MS = SECOND;

/** After a failure, a number's texts go without a lookup for this long. */
const AFTER_FAILURE_MS = HOUR;

export function freshLine({ line }: Contact, now: Instant): Contact["line"] {
  return line && now < line.checkedAt + LOOKUP_CACHE_DAYS * DAY ? line : undefined;
}

/** A reply to a keyword goes to someone who has just texted. */
export function awaitsFirstAttempt({ dueAt, attempts, keywordReply }: Message): boolean {
  return dueAt !== null && attempts.length === 0 && !keywordReply;
}

/** Whether a number should be looked up before it is texted. */
export function needsLookup(
  contact: Contact,
  { lastMessageId, lookupFailure }: Usage,
  now: Instant,
): boolean {
  return !contact.line && !lastMessageId && now >= (lookupFailure?.at ?? 0) + AFTER_FAILURE_MS;
}

export function lookupPrice({ pricing }: TenantPolicy): Money {
  return { micros: toMicros(pricing.lookup), currency: pricing.currency };
}

/** Some landlines take texts, so one that we have exchanged any with is not marked. */
export function decideLookedUp(
  lineType: LineType,
  {
    hasExchangedTexts,
    policy,
    now,
    key,
  }: {
    readonly hasExchangedTexts: boolean;
    readonly policy: TenantPolicy;
    readonly now: Instant;
    readonly key?: string | undefined;
  },
): ContactEvent[] {
  const found: ContactEvent = {
    type: "contact.looked_up",
    data: { lineType, cost: lookupPrice(policy), ...(key && { key }) },
  };
  if (lineType !== "landline" || hasExchangedTexts || !policy.lookup?.before_sending) return [found];
  return [
    found,
    { type: "contact.unreachable", data: { cause: lineType, expiresAt: now + LANDLINE_MARK_MS } },
  ];
}

export function decideAfterLookup(message: Message, contact: Contact, now: Instant): MessageEvent[] {
  return awaitsFirstAttempt(message) && !isReachable(contact, now)
    ? [closing("suppressed", "unreachable")]
    : [];
}

declare module "@textrail/domain" {
  interface FeatureSettings {
    readonly lookup?: { readonly account: string; readonly before_sending: boolean } | undefined;
  }
}
