import type { Pipeline } from "@textrail/messaging";
import type { Webhook, WebhookAnswer } from "@textrail/providers";
import type { Account, Tenant } from "@textrail/settings";
import type { ContactRef, Transaction } from "@textrail/store";

/** A text that has been recorded, and is no opt-out. */
export interface IncomingReply extends ContactRef {
  readonly id: string;
  readonly body: string;
}

export interface IngesterFeature {
  /** Reads a text in the commit that records it, after consent has. Slow work belongs in a job. */
  replies?(tx: Transaction, tenant: Tenant, reply: IncomingReply): Promise<void> | void;
  /** Answers a provider's webhook of a kind that the core has no use for, or passes with undefined. */
  webhooks?(context: Pipeline, account: Account, webhook: Webhook): Promise<WebhookAnswer> | undefined;
}

export interface IngesterContext extends Pipeline {
  readonly features: readonly IngesterFeature[];
}
