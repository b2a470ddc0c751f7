import type { Failure } from "../failures.ts";
import type { Money } from "../money.ts";

export type ReceiptOutcome =
  | { readonly status: "submitted" | "sent" | "delivered" }
  | { readonly status: "failed" | "undelivered"; readonly failure: Failure }
  /** A status that means nothing to us. `label` is the provider's word, cut to `[a-z0-9_]{1,40}`. */
  | { readonly status: "unrecognized"; readonly label: string };

/** What a provider says of one of its messages: in its reply to the send, a callback, a poll or a search. */
export type Receipt = ReceiptOutcome & {
  readonly providerId: string;
  readonly cost?: Money;
  readonly carrier?: string;
};

export type SendOutcome =
  | { readonly kind: "accepted"; readonly receipt: Receipt }
  /** The provider surely does not have the text: a refused connection, or a 4xx. */
  | { readonly kind: "not_sent"; readonly failure: Failure }
  /** The provider may have it: a timeout or reset after writing, a 5xx, or a reply that cannot be read. */
  | { readonly kind: "unknown" };
