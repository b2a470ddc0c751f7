import type { CallResult, LegEnding } from "@textrail/domain";
import { resultOfSipCode } from "../calls/call.ts";
import { toSipCode } from "../calls/switchboard.ts";
import { toLabel } from "../fields.ts";

const RESULTS = new Map<unknown, CallResult>([
  ["completed", "answered"],
  ["answered", "answered"],
  ["busy", "busy"],
  ["no-answer", "no_answer"],
  ["canceled", "no_answer"],
  ["failed", "failed"],
]);

/** Null while the call goes on. */
export function readEnding(
  status: unknown,
  sip: unknown,
): (LegEnding & { readonly result: CallResult }) | null {
  const [result, sipCode] = [RESULTS.get(status), toSipCode(sip)];
  if (!result) return null;
  return {
    result: result === "answered" ? result : (resultOfSipCode(sipCode) ?? result),
    cause: toLabel(status),
    sipCode,
  };
}
