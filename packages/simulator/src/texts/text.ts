import type { ProviderName } from "../accounts.ts";
import type { RequestBehaviour } from "../faults.ts";
import type { Callback } from "../webhook-poster.ts";

/** In Twilio's words, which are translated for Telnyx. Any other word is passed on as it is. */
type TextStatus = "queued" | "sent" | "delivered" | "undelivered" | "failed" | (string & {});

export interface TextState {
  readonly status: TextStatus;
  readonly code?: number | string | undefined;
  /** Telnyx's words for the error. */
  readonly title?: string | undefined;
}

export interface TextDraft {
  readonly from: string;
  readonly to: string;
  readonly body: string;
  readonly media: readonly string[];
  /** The Messaging Service or messaging profile. */
  readonly pool: string | null;
  readonly validitySeconds: number | null;
  readonly callbackUrl: string | null;
  readonly failoverUrl: string | null;
  /** `twiml` for a reply in the answer to a webhook. */
  readonly source: "api" | "twiml";
}

export interface SimulatedText extends TextDraft {
  readonly provider: ProviderName;
  readonly account: string;
  readonly id: string;
  readonly encoding: "gsm7" | "ucs2";
  readonly segments: number;
  /** Unix milliseconds, with a fraction, from a clock that never goes back. */
  readonly arrivedAt: number;
  reachedHandset: boolean;
  /** A receipt of its end was answered with a 2xx. */
  isEndAcknowledged?: true;
  /** What a fetch of the message says now. */
  state: TextState;
}

export interface PlannedReceipt extends TextState {
  /** The wait after the receipt before it was answered or given up. */
  readonly delayMs?: number;
}

export interface TextBehaviour extends RequestBehaviour {
  /** The callbacks to post, in this order. The default is `sent`, then the outcome. */
  readonly receipts?: readonly PlannedReceipt[];
  /** The text's true end. The default is the furthest final status in `receipts`, or else `delivered`. */
  readonly outcome?: TextState;
  /** Holds the reply until every receipt is answered. */
  readonly receiptsBeforeReply?: boolean;
  /** Strips the query from the callback URL, and from Telnyx's copy of it in the payload. */
  readonly dropCallbackQuery?: boolean;
}

export type TextBehaviourHook = (text: SimulatedText) => TextBehaviour | undefined;

export interface InboundText {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly body: string;
  readonly media: readonly string[];
  readonly receivedAt: number;
  /** Set when the provider has acted on the text as a keyword. */
  readonly keyword: "STOP" | "START" | "HELP" | null;
}

export function progressOf({ status }: TextState): number {
  return ["queued", "sent", "failed", "undelivered", "delivered"].indexOf(status);
}

export function isFinal(state: TextState): boolean {
  return progressOf(state) >= 2;
}

/** How one account's provider words what it sends. */
export interface Dialect {
  readonly optedOutCode: number;
  readonly keywords: Readonly<Record<NonNullable<InboundText["keyword"]>, readonly string[]>>;
  newTextId(hasMedia: boolean): string;
  receipt(text: SimulatedText, state: TextState, url: string): Callback;
  inbound(text: InboundText, url: string): Callback;
  /** The texts that the answer to an inbound webhook asks for. */
  repliesIn(answer: string): string[];
}
