import { hash } from "node:crypto";
import { field, parseJson, toAddress, toAttemptId, toInstant, toProviderId, toText } from "../fields.ts";
import type { Webhook, WebhookRequest } from "../provider.ts";
import { toReceipt } from "./receipt.ts";

/** `isOurs` says whether a JWT is signed with the account's secret. */
export function readWebhook(isOurs: (token: string) => boolean, { headers, body }: WebhookRequest): Webhook {
  const token = /^Bearer +(\S+)$/i.exec(String(headers.authorization))?.[1];
  if (!token) {
    const cause = "It has no JWT. Choose the Messages API, and not the SMS API, in Vonage's API settings.";
    // The SMS API's name for whoever wrote.
    return { kind: "bad_signature", cause, isUnsigned: true, mayBeReply: body.includes("msisdn") };
  }
  if (!isOurs(token))
    return { kind: "bad_signature", cause: "The JWT does not match. Check the account's signature_secret." };
  // The SDK checks the token alone, which would then pass with any body.
  const claims = parseJson(Buffer.from(token.split(".")[1] ?? "", "base64url").toString());
  if (field(claims, "payload_hash") !== hash("sha256", body))
    return { kind: "bad_signature", cause: "The JWT's payload_hash is not this body's." };
  const message = parseJson(body.toString());
  if (message === undefined) return { kind: "unreadable", cause: "The body is not JSON." };
  return field(message, "status") === undefined ? readInbound(message) : readReceipt(message);
}

function readReceipt(message: unknown): Webhook {
  const receipt = toReceipt(message);
  if (!receipt) return { kind: "unreadable", cause: "message_uuid is not a message's id." };
  return { kind: "receipt", attemptId: toAttemptId(field(message, "client_ref")), receipt };
}

function readInbound(message: unknown): Webhook {
  const providerId = toProviderId(field(message, "message_uuid"));
  const [from, to] = ["from", "to"].map((name) =>
    withPlus(toAddress(field(message, name)), field(message, "channel")),
  );
  if (!providerId || !from || !to)
    return { kind: "unreadable", cause: "message_uuid, from or to is missing.", mayBeReply: true };
  const body = toText(field(message, "text"));
  const occurredAt = toInstant(field(message, "timestamp"));
  return { kind: "inbound", providerId, from, to, body, mediaUrls: [], occurredAt, providerKeyword: null };
}

/** Vonage's numbers are international with no plus. Messenger's ids are digits too, and must not pass for numbers. */
function withPlus(address: string | null, channel: unknown): string | null {
  if (address && channel === "messenger") return `messenger:${address}`;
  return address && /^\d{9,15}$/.test(address) ? `+${address}` : address;
}
