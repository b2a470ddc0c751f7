import type { CallArrival, LegReport } from "@textrail/domain";
import { toToken } from "../fields.ts";

/** Word of a call that someone else began: a person who rings us, or an agent. */
export interface SwitchboardWebhook {
  readonly kind: "switchboard";
  /** The provider knows the caller's leg by its own id. The callee's leg carries ours. */
  readonly about: { readonly providerId: string } | { readonly callId: string };
  /** Present when the call has just come in. */
  readonly arrival?: CallArrival;
  readonly reports: readonly LegReport[];
  /** The call waits for the answer to this webhook to tell it what to do. */
  readonly wantsScript?: boolean;
}

/** What `doctor` should find set up for calls. */
export interface CallSetUp {
  /** Those that people may ring. One that is not `isOwn` may be on another account. */
  readonly numbers: readonly { readonly number: string; readonly isOwn: boolean }[];
  readonly forwards: boolean;
  /** Null unless this is the gate's account. */
  readonly gateCallerIds: readonly string[] | null;
}

export function toSipCode(value: unknown): number | null {
  return /^[1-6]\d\d$/.test(toToken(value) ?? "") ? Number(value) : null;
}

export function toSeconds(value: unknown): number | undefined {
  return /^\d{1,5}$/.test(toToken(value) ?? "") ? Number(value) : undefined;
}

export function toCallId(value: unknown): string | null {
  return typeof value === "string" && /^cal_\w{26}$/.test(value) ? value : null;
}
