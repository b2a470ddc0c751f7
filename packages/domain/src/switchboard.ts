// What a provider says of a call that someone else began, and what it can be told to do with it.

import { CALL_RESULTS } from "./fallback/call.ts";
import type { Instant } from "./time.ts";

export const CALL_DIRECTIONS = ["inbound", "outbound"] as const;

/** `canceled`: the caller left first. `announced`: it heard our words, and nobody was dialled. */
export const PHONE_CALL_RESULTS = [...CALL_RESULTS, "canceled", "announced", "unknown"] as const;

export type PhoneCallResult = (typeof PHONE_CALL_RESULTS)[number];

/** The caller is the agent, or the person who rang us. The callee is whom we dial for them. */
export type LegName = "caller" | "callee";

export interface LegEnding {
  readonly result: Exclude<PhoneCallResult, "announced">;
  /** The provider's own word. */
  readonly cause: string | null;
  readonly sipCode: number | null;
  /** How long it was up, where the provider says. */
  readonly seconds?: number | undefined;
}

export const UNKNOWN_ENDING: LegEnding = { result: "unknown", cause: null, sipCode: null };

interface LegState {
  readonly providerId?: string;
  readonly answeredAt?: Instant;
  readonly ending?: LegEnding & { readonly at: Instant };
}

/** As much of a call as a provider needs to know. */
export interface CallLegs extends Readonly<Record<LegName, LegState>> {
  readonly id: string;
  readonly providerId: string;
  readonly direction: (typeof CALL_DIRECTIONS)[number];
  readonly action: "dial" | "say" | "reject";
  readonly connectedAt?: Instant;
}

/** A call that waits to be told what to do, as its provider describes it. */
export interface CallArrival {
  readonly direction: CallLegs["direction"];
  readonly from: string;
  readonly to: string;
  /** Word of it came so late that the caller has probably gone. */
  readonly isStale: boolean;
}

/** What a provider says of a call. Reports may repeat and come in any order. */
export type LegReport =
  | { readonly type: "ringing"; readonly providerId: string }
  | { readonly type: "answered"; readonly leg: LegName }
  | { readonly type: "connected" | "spoken" }
  | { readonly type: "ended"; readonly leg: LegName; readonly ending: LegEnding };

/** Each but `dial` is harmless to repeat. */
export type CallMove =
  | { readonly type: "dial"; readonly from: string; readonly to: string }
  | { readonly type: "say"; readonly words: string }
  | { readonly type: "bridge" | "reject" }
  | { readonly type: "hang_up"; readonly leg: LegName };

export const RING_SECONDS = 30;

/** The legs that we know of, and have not heard the end of. */
export function liveLegs(call: CallLegs): LegName[] {
  return (["caller", "callee"] as const).filter((leg) => call[leg].providerId && !call[leg].ending);
}
