import type { CallEvent, CallScript } from "@textrail/domain";
import type { CallOutcome, CallWebhook, OutgoingCall } from "../calls/call.ts";
import { CALL_LIMITS, GOODBYE, type Move, menu, nextMove } from "../calls/moves.ts";
import { attemptIn, callbackUrl, toDigit, toProviderId } from "../fields.ts";
import { failedOutcome, placedOutcome } from "../outcomes.ts";
import type { Webhook, WebhookAnswer } from "../provider.ts";
import { readEnding } from "./call-status.ts";
import type { TwilioClient, TwilioSdk } from "./client.ts";
import { RETRY_FRAGMENT } from "./messages.ts";
import type { Fields } from "./signature.ts";
import { readSwitchboardRequest } from "./switchboard-webhook.ts";
import { EMPTY_ANSWER, twimlAnswer, xmlSafe } from "./twiml.ts";

const MAX_INLINE_TWIML = 4000;

export interface Voice {
  readonly sdk: TwilioSdk;
  readonly client: TwilioClient;
  readonly webhookUrl: string;
}

export async function placeCall(voice: Voice, call: OutgoingCall): Promise<CallOutcome> {
  try {
    const twiml = toTwiml(voice, call.attemptId, menu(call));
    const placed = await voice.client.calls.create({
      to: call.to,
      from: call.from,
      // Inline TwiML is spoken even while the ingester is down. Longer TwiML has to be fetched from it.
      ...(twiml.length <= MAX_INLINE_TWIML ? { twiml } : { url: stepUrl(voice, call.attemptId, "greet") }),
      timeout: CALL_LIMITS.ringSeconds,
      timeLimit: CALL_LIMITS.totalSeconds,
      statusCallback: stepUrl(voice, call.attemptId, "status"),
      statusCallbackEvent: ["initiated", "answered", "completed"],
    });
    return placedOutcome(placed.sid);
  } catch (error) {
    return failedOutcome(error);
  }
}

export function steerCall(
  voice: Voice,
  { attemptId, cue }: CallWebhook,
  script: CallScript | null,
): WebhookAnswer {
  return cue ? twimlAnswer(toTwiml(voice, attemptId, nextMove(cue, script))) : EMPTY_ANSWER;
}

function toTwiml(voice: Voice, attemptId: string, move: Move): string {
  const response = new voice.sdk.twiml.VoiceResponse();
  const url = (step: CallStep): string => stepUrl(voice, attemptId, step);
  if (move.type === "menu") {
    response
      .gather({ action: url("key"), numDigits: 1, timeout: CALL_LIMITS.keySeconds })
      .say({ loop: CALL_LIMITS.readings }, xmlSafe(move.speech));
    response.say(GOODBYE.speech);
  } else if (move.type === "connect") {
    response
      .dial({ action: url("dialed"), callerId: move.from, timeout: CALL_LIMITS.ringSeconds })
      .number({ statusCallback: url("onward"), statusCallbackEvent: ["answered"] }, move.to);
  } else if (move.type === "farewell") {
    response.say(move.speech);
  }
  response.hangup();
  return response.toString();
}

function stepUrl({ webhookUrl }: Voice, attemptId: string, step: CallStep): string {
  return `${callbackUrl(webhookUrl, attemptId)}&step=${step}${RETRY_FRAGMENT}`;
}

/** Which of a call's URLs Twilio requested. Its fields alone do not tell. */
type CallStep = "status" | "greet" | "key" | "onward" | "dialed";

export function readCall(fields: Fields, query: string): Webhook {
  const attemptId = attemptIn(query);
  if (!attemptId) return readSwitchboardRequest(fields, query);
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
  const ending = readEnding(status, sipCode);
  return ending ? { type: "ended", ...ending } : { type: "started" };
}
