import type { DomainEvent } from "../events.ts";
import type { Failure } from "../failures.ts";
import type { FallbackChannel, FallbackEvent, FallbackStep } from "../fallback/state.ts";
import type { Money } from "../money.ts";
import type { Instant } from "../time.ts";
import type { Reason } from "./status.ts";

export const PRIORITIES = ["critical", "normal", "bulk"] as const;
export const CATEGORIES = ["transactional", "marketing"] as const;
export const ON_UNKNOWN = ["hold", "resend", "fallback"] as const;

/** What asking the provider about a lost attempt has given. `failed` is asked again; the last two are final. */
export const SEARCH_RESULTS = ["pending", "failed", "not_found", "unsupported"] as const;

export type SearchResult = (typeof SEARCH_RESULTS)[number];
export type FinalSearchResult = Exclude<SearchResult, "pending" | "failed">;
export type Priority = (typeof PRIORITIES)[number];
export type Category = (typeof CATEGORIES)[number];
export type OnUnknown = (typeof ON_UNKNOWN)[number];

/** What one attempt takes from the token bucket and from the spend cap. */
export interface Charge {
  readonly segments: number;
  readonly estimatedCost: Money;
}

/** All that is fixed when a message is accepted, short of its content. */
export interface MessageFacts extends Charge, ByKey {
  readonly contactId: string;
  readonly priority: Priority;
  readonly category: Category;
  readonly country: string;
  readonly encoding: "gsm7" | "ucs2";
  readonly onUnknown: OnUnknown;
  /** Present on an MMS: the charge for sending it again as a text with links. */
  readonly asText?: Charge | undefined;
  readonly pinnedSender?: string | undefined;
  readonly sendAt?: Instant | undefined;
  readonly expiresAt?: Instant | undefined;
  readonly fallback?: readonly FallbackChannel[] | undefined;
  readonly fallbackAfterSeconds?: number | undefined;
  readonly campaignId?: string | undefined;
  /** Its text is shown to nobody, and deleted once nothing can need it. */
  readonly sensitive?: true | undefined;
  /** Its place among its recipient's `in_order` messages. */
  readonly turn?: number | undefined;
  readonly retryUnreachable?: { readonly times: number; readonly afterSeconds: number } | undefined;
  /** It is only a call, so its chain starts at once, and its status follows that. */
  readonly voiceOnly?: true | undefined;
  /** What it answers, if it is our reply to a keyword. Those to `stop` and `help` alone may follow an opt-out. */
  readonly keywordReply?: "stop" | "start" | "help" | undefined;
  /** A keyed hash of each entry of its metadata, to search by. */
  readonly tags?: readonly string[] | undefined;
  /** The W3C trace context of its request, if that was traced. */
  readonly traceparent?: string | undefined;
}

export interface AttemptStart {
  readonly attempt: number;
  readonly sender: string;
  readonly account: string;
  readonly provider: string;
  /** Its worker must not call the provider after this. */
  readonly deadlineAt: Instant;
  /** With no word from its worker by now, the outcome is unknown. */
  readonly overdueAt: Instant;
  /** It tests an open breaker, so its failure is expected, and is not held against the message. */
  readonly probe?: true | undefined;
}

/** What a report may say besides its status. */
interface ReportDetails {
  readonly cost?: Money;
  readonly carrier?: string;
  /** The account gives no receipts, so `sent` is the last that will be heard. */
  readonly unconfirmed?: true;
  /** The receipt is for one part of the text: which one, and of how many, as far as it says. */
  readonly part?: { readonly id?: string; readonly count?: number };
}

/** Word of one attempt. A refusal has no provider id, and nor has a person's word, which names their key. */
export type Report = ReceiptOutcome &
  ReportDetails &
  ByKey & { readonly attempt: number; readonly providerId: string | null };

/** The name of the API key behind an action that a person or a program took. */
export interface ByKey {
  readonly key?: string | undefined;
}

export type ClosingStatus = "suppressed" | "canceled" | "expired" | "failed" | "undelivered";

/** A receipt is `submitted`, `sent` or `delivered` when it moves the message there, and is otherwise noted. */
export type MessageEvent =
  | DomainEvent<"message.accepted", MessageFacts>
  | DomainEvent<"message.deferred", { readonly dueAt: Instant; readonly cause: "quiet_hours" }>
  | DomainEvent<"message.sending", AttemptStart>
  | DomainEvent<"message.replaced", { readonly by: string }>
  | DomainEvent<"message.submitted" | "message.sent" | "message.delivered", Report>
  | DomainEvent<"message.attempt_failed" | "message.receipt_noted", Report>
  | DomainEvent<"message.unknown" | "message.search_failed", { readonly attempt: number }>
  | DomainEvent<"message.held", { readonly attempt: number; readonly search?: FinalSearchResult }>
  | DomainEvent<"message.retry_scheduled", { readonly dueAt: Instant } & ByKey>
  | DomainEvent<`message.${ClosingStatus}`, { readonly reason: Reason } & ByKey>
  | FallbackEvent;

export type ReceiptOutcome =
  | { readonly status: "submitted" | "sent" | "delivered" }
  | { readonly status: "failed" | "undelivered"; readonly failure: Failure }
  /** A status that means nothing to us. `label` is the provider's word, cut to `[a-z0-9_]{1,40}`. */
  | { readonly status: "unrecognized"; readonly label: string };

/** What a provider says of one of its messages: in its reply to the send, a callback, a poll or a search. */
export type Receipt = ReceiptOutcome & ReportDetails & { readonly providerId: string };

export type SendOutcome =
  | { readonly kind: "accepted"; readonly receipt: Receipt }
  /** The provider surely does not have the text: a refused connection, or a 4xx. */
  | { readonly kind: "not_sent"; readonly failure: Failure }
  /** The provider may have it: a timeout or reset after writing, a 5xx, or a reply that cannot be read. */
  | { readonly kind: "unknown" };

/** The personal part of a message. It lives encrypted beside the log, and can be erased. */
export interface MessageContent {
  readonly to: string;
  readonly body: string;
  readonly mediaUrls?: readonly string[] | undefined;
  readonly template?: string | undefined;
  readonly templateVersion?: number | undefined;
  readonly variables?: Readonly<Record<string, string>> | undefined;
  readonly smartEncoding?: boolean | undefined;
  readonly ttlSeconds?: number | undefined;
  readonly timeZone?: string | undefined;
  readonly sendAtLocal?: string | undefined;
  readonly replaces?: string | undefined;
  /** The body and the variables of a sensitive message have been deleted. */
  readonly isTextDeleted?: true;
  readonly fallback?: readonly FallbackStep[] | undefined;
  readonly metadata?: Readonly<Record<string, string>> | undefined;
}

/** The body of an attempt: when it goes without its media, the links follow the text. */
export function outgoingBody(content: MessageContent, withMedia: boolean): string {
  if (withMedia || !content.mediaUrls) return content.body;
  return [content.body, ...content.mediaUrls].filter(Boolean).join("\n");
}
