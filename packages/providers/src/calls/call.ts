import type { CallResult, SendOutcome } from "@textrail/domain";

export interface CallScript {
  /** A voice number of the account. It is the caller id of the onward call too. */
  readonly from: string;
  /** The message as written. Codes in it are read digit by digit, and the key menu is added. */
  readonly speech: string;
  /** The number that key 2 dials. */
  readonly connectTo: string | null;
}

export interface OutgoingCall extends CallScript {
  readonly to: string;
  /** Comes back in every event of the call. */
  readonly attemptId: string;
}

export type CallOutcome =
  { readonly kind: "accepted"; readonly providerId: string } | Exclude<SendOutcome, { kind: "accepted" }>;

/** Events may repeat and come in any order. Each proves that the call was placed. */
export type CallEvent =
  | { readonly type: "started" | "answered" }
  | { readonly type: "pressed"; readonly digit: string }
  /** What became of the onward call to `connectTo`. */
  | { readonly type: "connected" | "unavailable" }
  | { readonly type: "ended"; readonly result: CallResult };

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
