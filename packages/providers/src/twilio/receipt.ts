import type { Receipt } from "@textrail/domain";
import { toCost, toProviderId, toToken } from "../fields.ts";
import { errorTable, type ReportedError, receiptOutcome, type StatusTable } from "../outcomes.ts";

const STATUSES: StatusTable = new Map([
  ["accepted", "submitted"],
  ["scheduled", "submitted"],
  ["queued", "submitted"],
  ["sending", "submitted"],
  ["sent", "sent"],
  ["partially_delivered", "sent"],
  ["delivered", "delivered"],
  ["read", "delivered"],
  ["undelivered", "undelivered"],
  ["failed", "failed"],
  ["canceled", "failed"],
]);

interface TwilioMessage {
  readonly sid: unknown;
  readonly status: unknown;
  readonly from: unknown;
  readonly errorCode: unknown;
  readonly price?: unknown;
  readonly priceUnit?: unknown;
}

/** Null when the message has no usable id. */
export function toReceipt(message: TwilioMessage): Receipt | null {
  const providerId = toProviderId(message.sid);
  if (!providerId) return null;
  const report = {
    status: message.status,
    error: twilioError(message.errorCode, message.from),
    hasMedia: providerId.startsWith("MM"),
  };
  const cost = toCost(message.price, message.priceUnit);
  return { providerId, ...receiptOutcome(STATUSES, report), ...(cost && { cost }) };
}

// Checked code by code against Twilio's error dictionary (twilio.com/docs/api/errors): its copies of May 2023 in
// men232/twilio-error-codes and of February 2025 in AriaBagheri/twilio-error-rs, and its own pages for later codes.
const TWILIO_ERRORS = errorTable({
  throttled: [10004, 20429, 21611, 30001, 30022, 63017],
  // 20404 on a send means that the account in the URL does not exist, and 21609 that our callback URL is refused.
  account_blocked: [
    10001, 10002, 20003, 20005, 20006, 20008, 20403, 20404, 21609, 30002, 30037, 30454, 63038, 70051, 90010,
    572006,
  ],
  // It never left Twilio's queue.
  not_sent: [30036, 30047],
  carrier_busy: [30017],
  daily_cap: [30023, 30027],
  sender_rejected: [
    21210, 21212, 21213, 21267, 21401, 21601, 21603, 21606, 21607, 21616, 21659, 21660, 21661, 21701, 21702,
    21704, 21705, 21708, 21709, 21711, 30032, 30033, 30034, 30035,
  ],
  // These concern one destination, one carrier or only calls, so they must not stop the account or the sender.
  no_route: [
    10005, 21203, 21205, 21215, 21219, 21266, 21408, 21608, 21612, 21657, 21703, 21910, 30024, 30040, 30041,
    30042, 30043, 572002, 572005,
  ],
  media_refused: [11200, 11751, 12300, 21620, 21621, 21622, 21623, 30011, 30019],
  // The text may have arrived all the same, so it is never sent again.
  unclassified: [30008, 30018, 30020, 30021, 30410, 30500],
  // 30450, 30453 and 30485 are blocks on SMS pumping: another try would text a number suspected of fraud.
  filtered: [14107, 21618, 30007, 30038, 30450, 30453, 30485, 30620],
  content_rejected: [21602, 21605, 21617, 21619, 21658, 30010, 30044],
  blocked: [21216, 30004, 30610, 30615],
  handset_unreachable: [30003],
  unknown_handset: [30005],
  invalid_number: [21201, 21202, 21211, 21214, 21217, 21265, 21268, 21604],
  landline: [21614, 21635, 30006],
  opted_out: [21610, 30630],
});

/** From a short code, these can mean only that it does not reach that carrier or country. */
const BEYOND_SHORT_CODE = ["21606", "21659", "30006"];

export function twilioError(given: unknown, from: unknown): ReportedError {
  const code = toToken(given);
  const isShortCode = typeof from === "string" && /^\d{3,8}$/.test(from);
  return {
    code,
    class: isShortCode && BEYOND_SHORT_CODE.includes(code ?? "") ? "no_route" : TWILIO_ERRORS.get(code ?? ""),
  };
}
