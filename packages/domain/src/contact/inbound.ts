import type { DomainEvent } from "../events.ts";
import type { ByKey } from "../message/events.ts";
import type { TenantPolicy } from "../policy.ts";
import { type Reply, readReply } from "../text/index.ts";
import type { Instant } from "../time.ts";
import { decideOptIn, decideOptOut, decideReached } from "./consent.ts";
import type { Contact, ContactEvent } from "./state.ts";
import type { DailyUsage } from "./usage.ts";

export const INTENTS = ["stop", "start", "help", "maybe_stop", "command", "text"] as const;
export type Intent = (typeof INTENTS)[number];

/** Two auto-responders can trade texts for ever, so ours falls silent. */
const MAX_REPLIES_A_DAY = 5;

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

export interface InboundContent {
  readonly from: string;
  readonly to: string;
  readonly body: string;
  readonly mediaUrls: readonly string[];
  readonly arguments: readonly string[];
}

export interface InboundText {
  readonly id: string;
  readonly body: string;
  readonly occurredAt: Instant;
  /** The provider's own reading of the text, which it has acted on. */
  readonly providerKeyword: "stop" | "start" | "help" | null;
  /** False when the provider has answered, or when the tenant may not text this number. */
  readonly answerable: boolean;
}

export interface KeywordReply {
  readonly answers: "stop" | "start" | "help";
  readonly body: string;
}

export interface InboundDecision {
  readonly intent: Intent;
  readonly keyword: string | null;
  readonly arguments: readonly string[];
  readonly events: ContactEvent[];
  readonly reply: KeywordReply | null;
}

export function decideInbound(
  text: InboundText,
  recipient: { readonly contact: Contact; readonly usage: DailyUsage },
  policy: TenantPolicy,
  now: Instant,
): InboundDecision {
  const { contact, usage } = recipient;
  const read = readReply(text.body, policy.keywords);
  const intent = intentOf(read, text, contact);
  const change = { source: "text", givenAt: text.occurredAt, inboundId: text.id } as const;
  const events =
    intent === "stop"
      ? decideOptOut(contact, change)
      : intent === "start"
        ? decideOptIn(contact, change)
        : [];

  const changed = events.some((event) => event.type !== `consent.${contact.consent}`);
  const answers = text.answerable && usage.replies < MAX_REPLIES_A_DAY;
  const texts = "language" in read && read.language === "fr" ? policy.replies.fr : policy.replies;
  const wanted = intent === "help" || ((intent === "stop" || intent === "start") && changed);
  const command = intent === "command" && read.intent === "command" ? read : null;
  return {
    intent,
    keyword: command?.keyword ?? null,
    arguments: command?.arguments ?? [],
    events: [...events, ...decideReached(contact, now)],
    reply: answers && wanted ? { answers: intent, body: texts[intent] } : null,
  };
}

function intentOf(read: Reply, text: InboundText, contact: Contact): Intent {
  if (read.intent === "stop" || text.providerKeyword === "stop") return "stop";
  // A bare YES answers a question, unless it comes from someone who had left.
  if (read.intent === "yes") return contact.consent === "opted_out" ? "start" : "text";
  return text.providerKeyword ?? read.intent;
}
