import { type CallScript, RING_SECONDS, spokenText } from "@textrail/domain";
import type { CallCue } from "./call.ts";

/** Both providers are told the same. The time limit covers a bridged conversation. */
export const CALL_LIMITS = { ringSeconds: RING_SECONDS, keySeconds: 8, readings: 2, totalSeconds: 3600 };

/** Leaves room for the menu within Telnyx's 3,000 characters. */
const MAX_SPEECH_LENGTH = 2800;

export type Move =
  | { readonly type: "menu"; readonly speech: string; readonly keys: string }
  | { readonly type: "farewell"; readonly speech: string }
  | { readonly type: "connect"; readonly from: string; readonly to: string }
  | { readonly type: "bridge"; readonly onwardCallId: string }
  | { readonly type: "hang_up" };

export const HANG_UP = { type: "hang_up" } as const;
export const GOODBYE = { type: "farewell", speech: "Goodbye." } as const;
export const APOLOGY = { type: "farewell", speech: "Sorry, that number is unavailable. Goodbye." } as const;

/** What a call does next, on any provider. */
export function nextMove(cue: CallCue, script: CallScript | null): Move {
  switch (cue.step) {
    case "greet":
      return script ? menu(script) : HANG_UP;
    case "choose":
      if (cue.digit === "1") return { type: "farewell", speech: "Thank you. Goodbye." };
      if (cue.digit === null || !script) return GOODBYE;
      if (cue.digit === "2" && script.connectTo)
        return { type: "connect", from: script.from, to: script.connectTo };
      return menu(script);
    case "bridge":
      return { type: "bridge", onwardCallId: cue.onwardCallId };
    case "apologise":
      return APOLOGY;
    case "finish":
      return HANG_UP;
  }
}

/** What a call says first. A code has no keys to offer: it is read again, and the call ends. */
export function menu({ speech, connectTo, isCode }: CallScript): Move {
  if (isCode) {
    const readings = toSpoken(`${toSpoken(speech)} `.repeat(CALL_LIMITS.readings));
    return { type: "farewell", speech: `${readings} ${GOODBYE.speech}` };
  }
  const options = connectTo ? "Press 1 to acknowledge, or 2 to be connected." : "Press 1 to acknowledge.";
  return { type: "menu", speech: `${toSpoken(speech)} ${options}`, keys: connectTo ? "12" : "1" };
}

export function toSpoken(text: string): string {
  const spoken = spokenText(text)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .slice(0, MAX_SPEECH_LENGTH)
    .trim()
    .toWellFormed();
  // The full stop makes the voice pause before the menu.
  return /[.!?]$/.test(spoken) ? spoken : `${spoken}.`;
}
