import type { CallResult, LegEnding } from "@textrail/domain";
import { resultOfSipCode } from "../calls/call.ts";
import { toSipCode } from "../calls/switchboard.ts";
import { field, toToken } from "../fields.ts";

const RESULTS = new Map<unknown, CallResult>([
  ["normal_clearing", "answered"],
  ["time_limit", "answered"],
  ["user_busy", "busy"],
  ["no_answer", "no_answer"],
  ["timeout", "no_answer"],
  ["originator_cancel", "no_answer"],
  ["call_rejected", "rejected"],
  ["not_found", "bad_number"],
]);

export function readHangup(payload: unknown): LegEnding & { readonly result: CallResult } {
  const [cause, sipCode] = [
    toToken(field(payload, "hangup_cause")),
    toSipCode(field(payload, "sip_hangup_cause")),
  ];
  return { result: resultOfSipCode(sipCode) ?? RESULTS.get(cause) ?? "failed", cause, sipCode };
}
