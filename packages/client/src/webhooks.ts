import { Webhook, WebhookVerificationError } from "standardwebhooks";
import { TextrailError } from "./error.ts";
import type { WebhookPayload } from "./types.ts";

/** The headers of a `fetch` request, or of a Node one. */
export type WebhookHeaders = Headers | Readonly<Record<string, string | string[] | undefined>>;

/**
 * The payload of a webhook that was signed with `secret` within the last five minutes. `body` is the request's
 * bytes as they came. Anything else throws a `TextrailError` with the code `bad_signature`.
 */
export function verifyWebhook(
  secret: string,
  body: string | Uint8Array,
  headers: WebhookHeaders,
): WebhookPayload {
  if (typeof body !== "string" && !(body instanceof Uint8Array))
    throw new TypeError("The signature covers the raw body: pass its text or bytes, not parsed JSON.");
  const entries = typeof headers.entries === "function" ? headers.entries() : Object.entries(headers);
  const values = Object.fromEntries([...entries].map(([name, value]) => [name, String(value ?? "")]));
  try {
    return new Webhook(secret).verify(body, values) as WebhookPayload;
  } catch (error) {
    if (!(error instanceof WebhookVerificationError)) throw error;
    throw new TextrailError("bad_signature", `The webhook cannot be trusted: ${error.message}.`);
  }
}
