import type { Receipt } from "@textrail/domain";
import { field, toCost, toProviderId, toText, toToken } from "../fields.ts";
import { errorTable, type ReportedError, receiptOutcome, type StatusTable } from "../outcomes.ts";

const STATUSES: StatusTable = new Map([
  // Vonage has passed it to the carrier.
  ["submitted", "sent"],
  ["delivered", "delivered"],
  ["read", "delivered"],
  ["rejected", "undelivered"],
  ["undeliverable", "failed"],
]);

// From the Messages API's list of errors. Those for other channels are left out, and so are those for a bad request
// in general and for faults after which the text may have arrived (1030, 1100, 1230, 1330, 1331).
const VONAGE_ERRORS = errorTable({
  throttled: [1000, 1241],
  account_blocked: [1060, 1070, 1080],
  daily_cap: [1460],
  sender_rejected: [1420],
  // These concern one destination, so they must not stop the sender.
  no_route: [1120, 1160, 1250, 1251, 1480, 1481],
  filtered: [1210, 1282, 1470, 1472, 1473, 1482],
  content_rejected: [1090],
  blocked: [1050, 1270, 1280, 1290, 1483],
  handset_unreachable: [1180, 1220, 1260, 1360],
  unknown_handset: [1190, 1200],
  invalid_number: [1170, 1430],
  opted_out: [1240],
});

/** From the list of errors that all of Vonage's APIs share: those that would refuse any text of the account. */
const ACCOUNT_ERRORS =
  "low-balance account-suspended unauthorized forbidden unprovisioned invalid-api-key jwt-expired jwt-revoked".split(
    " ",
  );

/** Reads a problem document. A receipt has the code as its title; a refusal has it at the end of its type. */
export function errorIn(problem: unknown): ReportedError {
  const title = toToken(field(problem, "title"));
  const code = title && /^\d{4}$/.test(title) ? title : toToken(toText(field(problem, "type")).split("#")[1]);
  return {
    code,
    class: ACCOUNT_ERRORS.includes(code ?? "") ? "account_blocked" : VONAGE_ERRORS.get(code ?? ""),
  };
}

/** Null when it has no usable id. */
export function toReceipt(message: unknown): Receipt | null {
  const providerId = toProviderId(field(message, "message_uuid"));
  if (!providerId) return null;
  const report = {
    status: field(message, "status"),
    error: errorIn(field(message, "error")),
    hasMedia: false,
  };
  const usage = field(message, "usage");
  const cost = toCost(field(usage, "price"), field(usage, "currency"));
  return { ...receiptOutcome(STATUSES, report), providerId, ...(cost && { cost }) };
}
