import type {
  CallLegs,
  CallMove,
  CallScript,
  Instant,
  LegReport,
  LineInfo,
  Receipt,
  SendOutcome,
} from "@textrail/domain";
import type { CallOutcome, CallWebhook, OutgoingCall } from "./calls/call.ts";
import type { CallSetUp, SwitchboardWebhook } from "./calls/switchboard.ts";

/** A sender as its provider knows it: a number or name, a pool of them, or one number of a pool. */
export interface Origin {
  readonly from?: string | undefined;
  readonly pool?: string | undefined;
}

export interface OutgoingText {
  readonly origin: Origin;
  readonly to: string;
  readonly body: string;
  readonly mediaUrls: readonly string[];
  /** How long the provider may hold the text, where it supports that. */
  readonly validitySeconds: number | null;
  /** Travels in the callback URL, so that a receipt finds its attempt even when the reply is lost. */
  readonly attemptId: string;
}

export interface WebhookRequest {
  /** The query string as it arrived, without its question mark. */
  readonly query: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: Buffer;
  /** By the installation's clock. The default is this host's. */
  readonly receivedAt?: Instant;
}

export interface ReceiptWebhook {
  readonly kind: "receipt";
  readonly attemptId: string | null;
  readonly receipt: Receipt;
  /** Its credential is good for that attempt alone, so it must not be matched to any other. */
  readonly isForAttemptOnly?: boolean;
  /** The text itself, where the provider repeats it: the last way to match a receipt that names no attempt. */
  readonly echo?: { readonly to: string; readonly body: string };
}

export interface InboundWebhook {
  readonly kind: "inbound";
  readonly providerId: string;
  /** Both as the provider writes them, perhaps without a plus. `to` is empty where it does not say. */
  readonly from: string;
  readonly to: string;
  readonly body: string;
  readonly mediaUrls: readonly string[];
  /** When the provider received it, if it says. */
  readonly occurredAt: Instant | null;
  /** The provider's own reading of the text (`OptOutType`, `autoresponse_type`): it has already replied. */
  readonly providerKeyword: "stop" | "start" | "help" | null;
}

export type Webhook =
  | ReceiptWebhook
  | InboundWebhook
  | CallWebhook
  | SwitchboardWebhook
  /** Signed, but nothing that Textrail acts on. */
  | { readonly kind: "ignored" }
  | { readonly kind: "several"; readonly webhooks: readonly Webhook[] }
  | ({ readonly kind: "bad_signature"; readonly isUnsigned?: boolean } & Refusal)
  | ({ readonly kind: "unreadable" } & Refusal);

interface Refusal {
  readonly cause: string;
  /** It looks like a reply, from a provider whose replies can fail while its receipts arrive. */
  readonly mayBeReply?: boolean;
}

export interface WebhookAnswer {
  readonly contentType: string;
  readonly body: string;
}

export interface TextSearch {
  readonly origin: Origin;
  readonly to: string;
  readonly body: string;
  readonly createdFrom: Instant;
  readonly createdUntil: Instant;
}

/** One result of `textrail doctor`. */
export interface Finding {
  readonly level: "ok" | "warning" | "error";
  readonly subject: string;
  readonly detail: string;
  readonly remedy?: string;
}

/** One account at one provider. What its methods throw is safe to log: no number, text or credential. */
export interface Provider {
  /** Calls the provider exactly once, and never throws. */
  send(text: OutgoingText): Promise<SendOutcome>;
  /** Checks the signature against the public URL, then reads the request. */
  readWebhook(request: WebhookRequest): Promise<Webhook>;
  /** The body of the 2xx to a webhook. It carries `reply` only where `repliesInAnswer`. */
  answer(reply: string | null): WebhookAnswer;
  readonly repliesInAnswer: boolean;
  /** Whether its webhooks may come by GET as well as POST. */
  readonly callsByGet?: boolean;
  readonly inquiries?: MessageInquiries;
  readonly voice?: VoiceCalls;
  readonly switchboard?: Switchboard;
  /** Each call costs money. */
  lookUpNumber?(number: string): Promise<LineInfo>;
  /** Checks the credentials, and each sender's registration, and that its replies can reach us. */
  diagnose?(senders: readonly CheckedSender[]): Promise<Finding[]>;
  /** The lines of the request that would send this text, with its credentials and these `secrets` masked. */
  showRequest?(text: OutgoingText, secrets: readonly string[]): string[];
  close(): Promise<void>;
}

export interface CheckedSender extends Origin {
  readonly type: string;
  readonly countries?: readonly string[] | undefined;
}

interface MessageInquiries {
  /** The provider's present word on one message, or null when it has none by that id. */
  fetchReceipt(providerId: string): Promise<Receipt | null>;
  /** Every matching message, oldest first; it throws rather than return a part. Absent where there is no search. */
  search?(query: TextSearch): Promise<Receipt[]>;
  /** The latest that an inbound text can have reached the provider. Absent where the webhook says when. */
  fetchArrivalTime?(providerId: string): Promise<Instant | null>;
}

export interface VoiceCalls {
  /** Asks the provider for the call exactly once, and never throws. */
  placeCall(call: OutgoingCall): Promise<CallOutcome>;
  /**
   * Moves a call on, and gives the body of the 2xx to its webhook. Repeats are harmless. Without a script,
   * nothing more of the message is spoken and nobody is dialled. If it throws, answer 503 to get a retry.
   */
  steerCall(webhook: CallWebhook, script: CallScript | null): Promise<WebhookAnswer>;
}

/** A provider takes a call's moves either as a `script` in the answer to its webhook, or as commands. */
export interface Switchboard {
  script?(call: CallLegs, moves: readonly CallMove[]): WebhookAnswer;
  /** Resolves to what the provider's reply shows. It throws when another try may help, and so never for a dial. */
  command?(call: CallLegs, move: CallMove): Promise<LegReport[]>;
  /** Asks what became of the call's legs, for when its webhooks were lost. */
  inquire(call: CallLegs): Promise<LegReport[]>;
  diagnose(setUp: CallSetUp): Promise<Finding[]>;
}
