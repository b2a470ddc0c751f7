import type { DomainEvent, Recorded } from "../events.ts";
import { localDay } from "../local-time/zones.ts";
import type { ByKey } from "../message/events.ts";
import type { Money } from "../money.ts";
import { extend } from "../objects.ts";
import type { TenantPolicy } from "../policy.ts";
import type { Instant } from "../time.ts";
import type { LineType, LookupFailure } from "./line-type.ts";

export const CONSENTS = ["none", "opted_in", "opted_out"] as const;
export type Consent = (typeof CONSENTS)[number];

export interface ConsentChange extends ByKey {
  readonly source: "text" | "provider_error" | "api" | "import" | "review";
  /** When the person gave it, which may be well before we heard. */
  readonly givenAt: Instant;
  /** `givenAt` is only when we heard, and the person may have opted out after giving this. */
  readonly timeUnchecked?: boolean;
  /** On an opt-in: it only lifts a STOP, from someone who had never opted in. */
  readonly restores?: "none";
  readonly inboundId?: string;
  readonly messageId?: string;
  readonly importId?: string;
}

/** What was on record under another spelling of the number, up to its event `throughSeq`. */
interface Merge {
  readonly contactId: string;
  readonly throughSeq: number;
  readonly consent: Consent;
  readonly givenAt: Instant | null;
}

export type ContactEvent =
  | DomainEvent<"consent.opted_in" | "consent.opted_out", ConsentChange>
  | DomainEvent<"contact.unreachable", { readonly cause: string; readonly expiresAt: Instant }>
  | DomainEvent<"contact.reachable">
  | DomainEvent<"contact.limit_set", { readonly dailyLimit: number | null } & ByKey>
  | DomainEvent<"contact.looked_up", { readonly lineType: LineType; readonly cost: Money } & ByKey>
  | DomainEvent<"contact.merged", Merge>
  | DomainEvent<"contact.erased", ByKey>;

/** One person as one tenant knows them. The id is a keyed hash of the number, so it outlives an erasure. */
export interface Contact {
  readonly id: string;
  readonly tenant: string;
  readonly seq: number;
  readonly consent: Consent;
  readonly consentAt: Instant | null;
  readonly unreachableUntil: Instant | null;
  /** The last lookup. The carrier is sealed, as the evidence of the event `seq`. */
  readonly line?: { readonly type: LineType; readonly checkedAt: Instant; readonly seq: number } | undefined;
  /** The contacts of other spellings, each with the last of its events that is taken in. */
  readonly merged?: Readonly<Record<string, number>>;
}

export function newContact(id: string, tenant: string): Contact {
  return { id, tenant, seq: 0, consent: "none", consentAt: null, unreachableUntil: null };
}

export function evolveContact(known: Contact | undefined, event: Recorded<ContactEvent>): Contact {
  const contact = { ...(known ?? newContact(event.stream, event.tenant)), seq: event.seq };
  switch (event.type) {
    case "consent.opted_in":
    case "consent.opted_out": {
      const consent = event.type === "consent.opted_in" ? (event.data.restores ?? "opted_in") : "opted_out";
      return { ...contact, consent, consentAt: Math.max(event.data.givenAt, contact.consentAt ?? 0) };
    }
    case "contact.unreachable":
      return { ...contact, unreachableUntil: event.data.expiresAt };
    case "contact.reachable":
      return { ...contact, unreachableUntil: null };
    case "contact.limit_set":
      return contact;
    case "contact.looked_up":
      return { ...contact, line: { type: event.data.lineType, checkedAt: event.at, seq: event.seq } };
    case "contact.merged":
      return afterMerge(contact, event.data);
    case "contact.erased":
      // The evidence of an opt-in is gone, so it no longer counts. An opt-out needs none.
      return {
        ...contact,
        consent: contact.consent === "opted_out" ? "opted_out" : "none",
        unreachableUntil: null,
        line: undefined,
      };
  }
}

/** The later word wins, and an opt-out wins a tie. */
function afterMerge(contact: Contact, { contactId, throughSeq, consent, givenAt }: Merge): Contact {
  const merged = { ...contact.merged, [contactId]: throughSeq };
  const lead = givenAt === null ? -1 : givenAt - (contact.consentAt ?? 0);
  const wins = lead > 0 || (lead === 0 && consent === "opted_out");
  return wins ? { ...contact, merged, consent, consentAt: givenAt } : { ...contact, merged };
}

/** Takes in what is new under another spelling of a contact's number. */
export function decideMerge(contact: Contact, { id, seq, consent, consentAt }: Contact): ContactEvent[] {
  if (contact.merged?.[id] === seq) return [];
  return [{ type: "contact.merged", data: { contactId: id, throughSeq: seq, consent, givenAt: consentAt } }];
}

export function isReachable(contact: Contact, now: Instant): boolean {
  return contact.unreachableUntil === null || contact.unreachableUntil <= now;
}

/** Working notes on a contact. They are kept under the contact's lock, but are no part of the log. */
export interface Usage {
  /** The sender that this person knows the tenant by. */
  readonly sender?: string | undefined;
  readonly lastMessageId?: string | undefined;
  /** The tenant's local day that the counts are for. */
  readonly day?: string;
  readonly sent?: number;
  readonly replies?: number;
  /** When the latest messages left, oldest first, while the tenant has `limits.per_recipient`. */
  readonly sentAt?: readonly Instant[] | undefined;
  /** That of the latest `in_order` message. */
  readonly turn?: number;
  /** When a missed call of theirs was last answered by a text. */
  readonly textedBackAt?: Instant;
  readonly lookupFailure?: { readonly cause: LookupFailure; readonly at: Instant };
  /** An opt-out has yet to reach the messages before this id. They may not leave, even after a START. */
  readonly stoppedBefore?: string | undefined;
}

export type DailyUsage = Usage & Required<Pick<Usage, "day" | "sent" | "replies">>;

export function usageToday(usage: Usage, policy: TenantPolicy, now: Instant): DailyUsage {
  const day = localDay(now, policy.limits.time_zone);
  // A worker whose clock is a moment behind must not take the counts back to yesterday.
  const current = usage.day !== undefined && usage.day >= day;
  return current ? { day, sent: 0, replies: 0, ...usage } : extend(usage, { day, sent: 0, replies: 0 });
}

/** One person's notes, from those kept under two spellings of their number. */
export function joinUsage(own: Usage, other: Usage): Usage {
  const [older, newer] = (own.day ?? "") < (other.day ?? "") ? [own, other] : [other, own];
  if (older.day === undefined || older.day !== newer.day) return { ...older, ...newer };
  const sum = (count: "sent" | "replies"): number => (own[count] ?? 0) + (other[count] ?? 0);
  return { ...other, ...own, sent: sum("sent"), replies: sum("replies") };
}

/** `ownLimit` is this number's row in the limit table, if it has one. */
export function dailyLimit(ownLimit: number | null, policy: TenantPolicy): number | null {
  return ownLimit ?? policy.limits.daily_per_recipient ?? null;
}
