import type { CallEvent, CallResult, CallScript, SendOutcome } from "@textrail/domain";

export interface OutgoingCall extends CallScript {
  readonly to: string;
  /** Comes back in every event of the call. */
  readonly attemptId: string;
}

export type CallOutcome =
  { readonly kind: "accepted"; readonly providerId: string } | Exclude<SendOutcome, { kind: "accepted" }>;

/** The point at which a call waits to be told what to do. Only `steerCall` needs to look inside. */
export type CallCue =
  | { readonly step: "greet" | "apologise" | "finish" }
  | { readonly step: "choose"; readonly digit: string | null }
  | { readonly step: "bridge"; readonly onwardCallId: string };

export interface CallWebhook {
  readonly kind: "call";
  readonly attemptId: string;
  /** The call to the recipient, also when the webhook concerns the onward call. */
  readonly providerId: string;
  /** What to record, if anything. */
  readonly event: CallEvent | null;
  /** Null when the call waits for nothing, so its script need not be loaded. */
  readonly cue: CallCue | null;
}

const CODES: readonly (readonly [CallResult, readonly number[]])[] = [
  ["answered", [200]],
  ["busy", [486, 600]],
  ["no_answer", [408, 480, 487]],
  ["rejected", [403, 603, 607, 608]],
  ["bad_number", [404, 410, 484, 604]],
];

/** A SIP code is finer than either provider's own word: Twilio calls a declined call busy. */
export function resultOfSipCode(code: unknown): CallResult | undefined {
  return CODES.find(([, codes]) => codes.includes(Number(code)))?.[0];
}
