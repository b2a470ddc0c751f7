import { field, toToken } from "../fields.ts";
import { errorTable } from "../outcomes.ts";

export const TELNYX_ERRORS = errorTable({
  throttled: [10011, 40011, 40018, 40318],
  account_blocked: [10009, 10010, 20002, 20008, 20012, 20013, 20100, 40311, 40312, 40313, 40314, 40333],
  // The validity period ran out in Telnyx's queue.
  not_sent: [40014],
  carrier_busy: [40002, 40006, 40016],
  sender_rejected: [
    40003, 40010, 40013, 40019, 40100, 40305, 40307, 40315, 40320, 40321, 40325, 40329, 40330,
  ],
  // These concern one destination (40306: it needs a sender name), so they must not stop the account.
  no_route: [40301, 40306, 40309, 40319, 40331],
  media_refused: [40308, 40317],
  // The text may have arrived all the same, so it is never sent again.
  unclassified: [10007, 40004, 40007, 40008],
  filtered: [40015, 40017, 40020, 40322],
  content_rejected: [40009, 40302, 40304, 40316, 40328],
  // It expired at the carrier, perhaps with some parts delivered.
  handset_unreachable: [40005],
  invalid_number: [40012, 40310],
  landline: [40001],
  opted_out: [40300],
});

/** The code that decides among a list of errors: an opt-out wherever it stands, or else the first. */
export function decidingCode(errors: unknown): unknown {
  const codes = Array.isArray(errors) ? errors.map((error) => toToken(field(error, "code"))) : [];
  return codes.find((code) => TELNYX_ERRORS.get(code ?? "") === "opted_out") ?? codes[0];
}
