import { type CallEvent, SECOND } from "@textrail/domain";
import type { CallWebhook } from "../calls/call.ts";
import { field, toDigit, toInstant, toProviderId } from "../fields.ts";
import type { Webhook } from "../provider.ts";
import { type ClientState, decodeState } from "./client-state.ts";
import { readHangup } from "./hangup.ts";
import { readSwitchboardEvent } from "./switchboard-webhook.ts";

type Reading = Pick<CallWebhook, "event" | "cue">;

/** Telnyx ignores a repeated `command_id` for 60 s only, so an older event must not steer: it could dial again. */
const MAX_CUE_AGE_MS = 45 * SECOND;
const NOTHING: Reading = { event: null, cue: null };

export function readCall(type: string, payload: unknown, occurredAt: unknown, now: number): Webhook {
  const state = decodeState(field(payload, "client_state"));
  const isFresh = now - (toInstant(occurredAt) ?? now) <= MAX_CUE_AGE_MS;
  if (!state) return readSwitchboardEvent(type, payload, !isFresh);
  const callId = toProviderId(field(payload, "call_control_id"));
  if (!callId) return { kind: "unreadable", cause: "data.payload.call_control_id is not a call's id." };
  const { event, cue } = state.parent ? readOnward(type, state, callId) : readRecipient(type, state, payload);

  const providerId = state.parent ?? callId;
  return { kind: "call", attemptId: state.attempt, providerId, event, cue: isFresh ? cue : null };
}

function readRecipient(type: string, { stage }: ClientState, payload: unknown): Reading {
  switch (type) {
    case "call.initiated":
      return { event: { type: "started" }, cue: null };
    case "call.answered":
      // The line is silent until a command of ours gets through, so this is not yet an answer that counts.
      return { event: { type: "started" }, cue: { step: "greet" } };
    case "call.speak.started":
      return { event: { type: "answered" }, cue: null };
    case "call.gather.ended":
      return readGather(payload);
    case "call.speak.ended":
      // The menu's speech ends too, while the call should go on.
      if (stage !== "farewell" && stage !== "apology") return NOTHING;
      return { event: stage === "apology" ? { type: "unavailable" } : null, cue: { step: "finish" } };
    case "call.hangup":
      return { event: endingOf(payload, stage), cue: null };
    default:
      return NOTHING;
  }
}

function readGather(payload: unknown): Reading {
  const status = field(payload, "status");
  if (status === "call_hangup" || status === "cancelled") return NOTHING;
  const digit = status === "valid" ? toDigit(field(payload, "digits")) : null;
  return { event: digit ? { type: "pressed", digit } : { type: "answered" }, cue: { step: "choose", digit } };
}

function readOnward(type: string, { stage }: ClientState, onwardCallId: string): Reading {
  if (type === "call.answered") return { event: null, cue: { step: "bridge", onwardCallId } };
  if (type === "call.bridged") return { event: { type: "connected" }, cue: null };
  if (type === "call.hangup" && stage === "connecting") {
    return { event: { type: "unavailable" }, cue: { step: "apologise" } };
  }
  return NOTHING;
}

function endingOf(payload: unknown, stage: ClientState["stage"]): CallEvent {
  const { result, cause, sipCode } = readHangup(payload);
  // While it is still dialing, nothing has been said.
  const unheard = result === "answered" ? "failed" : result;
  return { type: "ended", result: stage === "dialing" ? unheard : "answered", cause, sipCode };
}
