import type { DomainEvent, Recorded } from "../events.ts";
import type { ByKey } from "../message/events.ts";
import type { TenantPolicy } from "../policy.ts";
import { type Reply, readReply, readReplyInParts } from "../replies/read-reply.ts";
import type { Instant } from "../time.ts";
import { decideOptIn, decideOptOut, decideReached } from "./consent.ts";
import { type Contact, type ContactEvent, type DailyUsage, evolveContact } from "./state.ts";

export const INTENTS = ["stop", "start", "help", "maybe_stop", "command", "text"] as const;
export type Intent = (typeof INTENTS)[number];

/** Two auto-responders can trade texts for ever, so ours falls silent. */
const MAX_REPLIES_A_DAY = 5;

/** The parts of one reply come within this time, and there are at most so many before the last. */
export const REPLY_PARTS = { withinMs: 60_000, most: 4 };

export interface InboundFacts {
  readonly contactId: string;
  readonly account: string;
  readonly providerId: string;
  readonly intent: Intent;
  readonly keyword: string | null;
  readonly inReplyTo: string | null;
}

export type InboundEvent =
  | DomainEvent<"inbound.received", InboundFacts>
  | DomainEvent<"inbound.reviewed", { readonly decision: "confirmed" | "dismissed" } & ByKey>;

export function receiveInbound(
  id: string,
  tenant: string,
  data: InboundFacts,
): Omit<Recorded<InboundEvent>, "at"> {
  return { stream: id, seq: 1, tenant, type: "inbound.received", data };
}

export function decideReview(
  { id, tenant }: { id: string; tenant: string },
  decision: "confirmed" | "dismissed",
  key: string,
): Omit<Recorded<InboundEvent>, "at"> {
  return { stream: id, seq: 2, tenant, type: "inbound.reviewed", data: { decision, key } };
}

export interface InboundContent {
  readonly from: string;
  readonly to: string;
  readonly body: string;
  readonly mediaUrls: readonly string[];
  readonly arguments: readonly string[];
}

interface InboundText {
  readonly id: string;
  readonly body: string;
  /** The person's ordinary texts of the last moments, oldest first, which this one may go on from. */
  readonly earlierParts: readonly string[];
  /** False for a short code, a name or a user id. Whom such a sender speaks for, only a person can find out. */
  readonly isFromNumber: boolean;
  readonly occurredAt: Instant;
  /** The provider could not say whether it came before the last opt-out. */
  readonly isTimeUnchecked: boolean;
  /** The provider's own reading of the text, which it has acted on. */
  readonly providerKeyword: "stop" | "start" | "help" | null;
  /** False when the provider has answered, or when the tenant may not text this number. */
  readonly answerable: boolean;
}

export interface KeywordReply {
  readonly answers: "stop" | "start" | "help";
  readonly body: string;
}

interface InboundDecision {
  readonly intent: Intent;
  readonly keyword: string | null;
  readonly arguments: readonly string[];
  /** The words that the intent was read from. */
  readonly text: string;
  readonly events: ContactEvent[];
  readonly reply: KeywordReply | null;
}

export function decideInbound(
  text: InboundText,
  recipient: { readonly contact: Contact; readonly usage: DailyUsage; readonly hadOptIn: boolean },
  policy: TenantPolicy,
  now: Instant,
): InboundDecision {
  const { contact, usage, hadOptIn } = recipient;
  const { reply: read, text: words } = readReplyInParts(text.body, text.earlierParts, policy.keywords);
  const meant = intentOf(read, text, contact);
  const intent = meant === "stop" && !text.isFromNumber ? "maybe_stop" : meant;
  const change = {
    source: "text",
    givenAt: text.occurredAt,
    inboundId: text.id,
    ...(text.isTimeUnchecked && { timeUnchecked: true }),
  } as const;
  const events =
    intent === "stop"
      ? decideOptOut(contact, change)
      : intent === "start"
        ? decideOptIn(
            contact,
            hadOptIn || !onlyLifts(words, contact) ? change : { ...change, restores: "none" },
          )
        : [];

  const changed = events.some(
    (event) =>
      evolveContact(contact, { ...event, stream: contact.id, tenant: contact.tenant, seq: 0, at: now })
        .consent !== contact.consent,
  );
  const answers = text.answerable && usage.replies < MAX_REPLIES_A_DAY;
  const texts = "language" in read && read.language !== "en" ? policy.replies[read.language] : policy.replies;
  const wanted = intent === "help" || ((intent === "stop" || intent === "start") && changed);
  const command = intent === "command" && read.intent === "command" ? read : null;
  return {
    intent,
    keyword: command?.keyword ?? null,
    arguments: command?.arguments ?? [],
    text: words,
    events: [...events, ...decideReached(contact, now)],
    reply: answers && wanted ? { answers: intent, body: texts[intent] } : null,
  };
}

export function withPart(parts: readonly string[], body: string, intent: Intent): string[] {
  return intent === "text" || intent === "maybe_stop" ? [...parts, body].slice(-REPLY_PARTS.most) : [];
}

const NO_OWN_WORDS = { stop: [], start: [], help: [], commands: [] };

/** After a STOP, START asks only to undo it, even when it is typed twice. The tenant's own word can join after that. */
function onlyLifts(words: string, { consent, consentAt }: Contact): boolean {
  if (consent !== "none") return consent === "opted_out";
  return consentAt !== null && readReply(words, NO_OWN_WORDS).intent === "start";
}

function intentOf(read: Reply, text: InboundText, contact: Contact): Intent {
  if (read.intent === "stop" || text.providerKeyword === "stop") return "stop";
  // A bare YES answers a question, unless it comes from someone who had left.
  if (read.intent === "yes") return contact.consent === "opted_out" ? "start" : "text";
  return text.providerKeyword ?? read.intent;
}
