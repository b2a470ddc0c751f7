import { createPublicKey, type KeyObject, verify } from "node:crypto";
import { SECOND } from "@textrail/domain";
import {
  attemptIn,
  field,
  parseJson,
  toAddress,
  toInstant,
  toKeyword,
  toMediaUrls,
  toProviderId,
  toText,
} from "../fields.ts";
import type { Webhook, WebhookAnswer, WebhookRequest } from "../provider.ts";
import { readCall } from "./call-webhook.ts";
import { recipientOf, toReceipt } from "./receipt.ts";

export const EMPTY_ANSWER: WebhookAnswer = { contentType: "application/json", body: "{}" };

const BAD_ID: Webhook = { kind: "unreadable", cause: "data.payload.id is not a message's id." };

export function readWebhook(publicKeys: readonly KeyObject[], request: WebhookRequest): Webhook {
  const cause = signatureFault(publicKeys, request);
  if (cause)
    return { kind: "bad_signature", cause, isUnsigned: !request.headers["telnyx-signature-ed25519"] };
  const envelope = parseJson(request.body.toString());
  if (envelope === undefined) return { kind: "unreadable", cause: "The body is not JSON." };
  const event = field(envelope, "data");
  const type = toText(field(event, "event_type"));
  const payload = field(event, "payload");
  if (type === "message.received") return readInbound(payload, field(event, "occurred_at"));
  if (type.startsWith("call."))
    return readCall(type, payload, field(event, "occurred_at"), request.receivedAt ?? Date.now());
  // Other message events, such as a click on a link, report on no recipient.
  const isReceipt = type.startsWith("message.") && typeof recipientOf(payload) === "object";
  if (isReceipt && field(payload, "direction") !== "inbound") return readReceipt(payload, request.query);
  return { kind: "ignored" };
}

function readReceipt(payload: unknown, query: string): Webhook {
  const receipt = toReceipt(payload);
  if (!receipt) return BAD_ID;
  // Only the payload's copy of the URL is signed.
  const attemptId = attemptIn(toText(field(payload, "webhook_url"))) ?? attemptIn(query);
  const to = toAddress(field(recipientOf(payload), "phone_number"));
  return {
    kind: "receipt",
    attemptId,
    receipt,
    ...(to && { echo: { to, body: toText(field(payload, "text")) } }),
  };
}

function readInbound(payload: unknown, occurredAt: unknown): Webhook {
  const providerId = toProviderId(field(payload, "id"));
  const from = toAddress(field(field(payload, "from"), "phone_number"));
  const to = toAddress(field(recipientOf(payload), "phone_number") ?? field(payload, "to"));
  if (!providerId) return BAD_ID;
  if (!from || !to) return { kind: "unreadable", cause: "data.payload lacks a from or to phone_number." };
  const media = field(payload, "media");
  return {
    kind: "inbound",
    providerId,
    from,
    to,
    body: toText(field(payload, "text")),
    mediaUrls: toMediaUrls(Array.isArray(media) ? media.map((item) => field(item, "url")) : []),
    occurredAt: toInstant(field(payload, "received_at")) ?? toInstant(occurredAt),
    providerKeyword: toKeyword(field(payload, "autoresponse_type")),
  };
}

const TOLERANCE_SECONDS = 300;

export function importPublicKey(base64: string): KeyObject {
  const x = Buffer.from(base64, "base64").toString("base64url");
  return createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } });
}

/**
 * Why the signature is bad, or null. The SDK's own check takes a string where the signature covers
 * bytes, and imports the key anew for each request.
 */
function signatureFault(
  keys: readonly KeyObject[],
  { headers, body, receivedAt = Date.now() }: WebhookRequest,
): string | null {
  const signature = headers["telnyx-signature-ed25519"];
  const timestamp = headers["telnyx-timestamp"];
  if (typeof signature !== "string") return "Telnyx-Signature-Ed25519 is missing.";
  if (typeof timestamp !== "string" || !/^\d{1,12}$/.test(timestamp)) {
    return "Telnyx-Timestamp is missing or is not Unix seconds.";
  }
  if (Math.abs(Math.floor(receivedAt / SECOND) - Number(timestamp)) > TOLERANCE_SECONDS) {
    return `Telnyx-Timestamp is over ${TOLERANCE_SECONDS} s from Postgres's clock.`;
  }
  const signed = Buffer.concat([Buffer.from(`${timestamp}|`), body]);
  if (keys.some((key) => verify(null, signed, key, Buffer.from(signature, "base64")))) return null;
  return "Telnyx-Signature-Ed25519 does not match. Check the account's public_key.";
}
