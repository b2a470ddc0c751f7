import type { Receipt } from "@textrail/domain";
import { field, toCarrier, toCost, toProviderId } from "../fields.ts";
import { receiptOutcome, type Vocabulary } from "../outcomes.ts";
import { decidingCode, TELNYX_ERRORS } from "./errors.ts";

const VOCABULARY: Vocabulary = {
  errors: TELNYX_ERRORS,
  statuses: new Map([
    ["queued", "submitted"],
    ["sending", "submitted"],
    ["sent", "sent"],
    ["delivery_unconfirmed", "sent"],
    ["delivered", "delivered"],
    ["read", "delivered"],
    ["delivery_failed", "undelivered"],
    ["expired", "undelivered"],
    ["sending_failed", "failed"],
  ]),
};

export function recipientOf(message: unknown): unknown {
  return field(field(message, "to"), 0);
}

/** Reads a message as replies and webhooks carry it. Null when it has no usable id. */
export function toReceipt(message: unknown): Receipt | null {
  const providerId = toProviderId(field(message, "id"));
  if (!providerId) return null;
  const recipient = recipientOf(message);
  const outcome = receiptOutcome(VOCABULARY, {
    status: field(recipient, "status"),
    code: decidingCode(field(message, "errors")),
    hasMedia: field(message, "type") === "MMS",
  });
  const price = field(message, "cost");
  const cost = toCost(field(price, "amount"), field(price, "currency"));
  const carrier = toCarrier(field(recipient, "carrier"));
  return { ...outcome, providerId, ...(cost && { cost }), ...(carrier && { carrier }) };
}
