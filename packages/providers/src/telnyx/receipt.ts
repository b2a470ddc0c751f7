import type { FailureClass, Receipt } from "@textrail/domain";
import { field, toCarrier, toCost, toProviderId, toText, toToken } from "../fields.ts";
import { errorTable, type ReportedError, receiptOutcome, type StatusTable } from "../outcomes.ts";

const STATUSES: StatusTable = new Map([
  ["queued", "submitted"],
  ["sending", "submitted"],
  ["sent", "sent"],
  ["delivery_unconfirmed", "sent"],
  ["delivered", "delivered"],
  ["read", "delivered"],
  ["delivery_failed", "undelivered"],
  ["expired", "undelivered"],
  ["sending_failed", "failed"],
]);

export function recipientOf(message: unknown): unknown {
  return field(field(message, "to"), 0);
}

/** Reads a message as replies and webhooks carry it. Null when it has no usable id. */
export function toReceipt(message: unknown): Receipt | null {
  const providerId = toProviderId(field(message, "id"));
  if (!providerId) return null;
  const recipient = recipientOf(message);
  const outcome = receiptOutcome(STATUSES, {
    status: field(recipient, "status"),
    error: decidingError(field(message, "errors"), "receipt"),
    hasMedia: field(message, "type") === "MMS",
  });
  const price = field(message, "cost");
  const cost = toCost(field(price, "amount"), field(price, "currency"));
  const carrier = toCarrier(field(recipient, "carrier"));
  return { ...outcome, providerId, ...(cost && { cost }), ...(carrier && { carrier }) };
}

// Checked code by code against Telnyx's reference of API errors, as of April 2026 (team-telnyx/knowledge-base,
// wiki/reference/api-error-codes.md). Its codes for a bad request in general are left out: they explain nothing.
const TELNYX_ERRORS = errorTable({
  throttled: [10011, 40011, 40018, 40318, 90041, 90042, 90043],
  account_blocked: [
    10009, 10010, 20001, 20002, 20003, 20006, 20008, 20012, 20013, 20014, 20016, 20100, 40314,
  ],
  // The validity period ran out in Telnyx's queue.
  not_sent: [40014],
  carrier_busy: [40006],
  daily_cap: [40016],
  // These concern one messaging profile, so the account's others go on.
  sender_blocked: [40311, 40312, 40313, 40331, 40333],
  sender_rejected: [40003, 40010, 40013, 40100, 40305, 40307, 40315, 40320, 40321, 40325, 40329, 40330],
  // These concern one destination (40306: it needs a sender name), so they must not stop the account.
  no_route: [20015, 20017, 40019, 40301, 40306, 40309, 40319],
  media_refused: [40308, 40317],
  // The text may have arrived all the same, so it is never sent again.
  unclassified: [10007, 40004, 40007, 40008],
  // 40002 is called temporary, but each retry counts against the sender.
  filtered: [40002, 40015, 40017, 40020, 40322],
  content_rejected: [40009, 40302, 40304, 40316, 40328],
  // It expired at the carrier, perhaps with some parts delivered.
  handset_unreachable: [40005],
  invalid_number: [40012, 40310],
  landline: [40001],
});

/** The error that decides among several: an opt-out wherever it stands, or else the first. */
export function decidingError(errors: unknown, place: "refusal" | "receipt"): ReportedError {
  const all = (Array.isArray(errors) ? errors : []).map((error): ReportedError => {
    const code = toToken(field(error, "code"));
    return { code, class: classOf(code, error, place) };
  });
  return all.find((error) => error.class === "opted_out") ?? all[0] ?? { code: null, class: undefined };
}

function classOf(
  code: string | null,
  error: unknown,
  place: "refusal" | "receipt",
): FailureClass | undefined {
  const words = `${toText(field(error, "title"))} ${toText(field(error, "detail"))}`;
  // Telnyx publishes this code for a STOP, for a number out of reach, and for a sender with no profile.
  if (code === "40300") {
    if (/\bstop\b|block rule|opt(ed)?[ -]out/i.test(words)) return "opted_out";
    if (/messaging profile/i.test(words)) return "sender_rejected";
    if (/unreachable/i.test(words)) return "handset_unreachable";
    return place === "refusal" ? "opted_out" : undefined;
  }
  const pointer = toText(field(field(error, "source"), "pointer"));
  if (code === "10003") return /media/.test(pointer) ? "media_refused" : undefined;
  const isBadNumber = code === "10001" || code === "10002" || code === "10016";
  if (isBadNumber && /^\/(to|from)\b/.test(pointer))
    return pointer.startsWith("/to") ? "invalid_number" : "sender_rejected";
  return TELNYX_ERRORS.get(code ?? "");
}
