import type { CallResult } from "@textrail/domain";
import { attemptIn } from "../callback-url.ts";
import type { CallEvent, CallWebhook } from "../calls/call.ts";
import { resultOfSipCode } from "../calls/sip.ts";
import { toDigit, toProviderId } from "../fields.ts";
import type { Webhook } from "../provider.ts";
import type { Fields } from "./signature.ts";

/** Which of a call's URLs Twilio requested. Its fields alone do not tell. */
export type CallStep = "status" | "greet" | "key" | "onward" | "dialed";

const RESULTS = new Map<unknown, CallResult>([
  ["busy", "busy"],
  ["no-answer", "no_answer"],
  ["canceled", "no_answer"],
  ["failed", "failed"],
]);

export function readCall(fields: Fields, query: string): Webhook {
  const attemptId = attemptIn(query);
  // Someone is calling the number, or this is another program's call.
  if (!attemptId) return { kind: "ignored" };
  const providerId = toProviderId(fields.ParentCallSid || fields.CallSid);
  if (!providerId) return { kind: "unreadable", cause: "CallSid is not a call's id." };
  return { kind: "call", attemptId, providerId, ...readStep(new URLSearchParams(query).get("step"), fields) };
}

function readStep(step: string | null, fields: Fields): Pick<CallWebhook, "event" | "cue"> {
  switch (step) {
    case "greet":
      return { event: { type: "answered" }, cue: { step: "greet" } };
    case "key": {
      const digit = toDigit(fields.Digits);
      return { event: digit ? { type: "pressed", digit } : null, cue: { step: "choose", digit } };
    }
    case "onward":
      return { event: fields.CallStatus === "in-progress" ? { type: "connected" } : null, cue: null };
    case "dialed":
      return fields.DialCallStatus === "completed" || fields.DialCallStatus === "answered"
        ? { event: { type: "connected" }, cue: { step: "finish" } }
        : { event: { type: "unavailable" }, cue: { step: "apologise" } };
    default:
      return { event: readStatus(fields), cue: null };
  }
}

function readStatus({ CallStatus: status, SipResponseCode: sipCode }: Fields): CallEvent {
  if (status === "in-progress") return { type: "answered" };
  if (status === "completed") return { type: "ended", result: "answered" };
  const result = RESULTS.get(status);
  return result ? { type: "ended", result: resultOfSipCode(sipCode) ?? result } : { type: "started" };
}
