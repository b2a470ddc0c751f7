export { Textrail } from "./client.ts";
export { TextrailError } from "./error.ts";
export type { Listing, Page } from "./listing.ts";
export { newIdempotencyKey } from "./retries.ts";
export type { Call, ClientOptions } from "./transport.ts";
export type * from "./types.ts";
export { verifyWebhook, type WebhookHeaders } from "./webhooks.ts";
