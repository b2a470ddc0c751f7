import type { CallEvent, CallScript, SendOutcome } from "@textrail/domain";

export type { CallEvent, CallScript };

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
