import type { DailyUsage } from "../contact/state.ts";
import { type Phone, parsePhone } from "../phone/parse-phone.ts";
import { ANONYMOUS } from "./policy.ts";
import type { CallContent, CallStart, PhoneCallEvent } from "./state.ts";

/** A call that waits to be told what to do, as its provider describes it. */
export interface CallArrival {
  readonly direction: CallStart["direction"];
  readonly from: string;
  readonly to: string;
  /** Word of it came so late that the caller has probably gone. */
  readonly isStale: boolean;
}

export interface CallDecision {
  readonly start: Pick<CallStart, "decision" | "reason" | "action" | "minutePrice">;
  readonly content: CallContent;
  /** The person's usage, where the call takes from their allowance. */
  readonly usage?: DailyUsage;
}

const SIP_ADDRESS = /^(?:(?:sips?|tel):)?([^@;]*)/i;

/** One end of a call: a number in any spelling, or the user of a SIP address. */
export function readParty(
  address: string,
  region: string,
): { readonly address: string; readonly phone: Phone | null } {
  const user = SIP_ADDRESS.exec(address.trim())?.[1]?.replace(/^%2B/i, "+") ?? "";
  // A SIP user's name may hold digits, and is still no number.
  const parsed = /[a-z]/i.test(user) ? null : parsePhone(user, region);
  return parsed?.ok
    ? { address: parsed.phone.e164, phone: parsed.phone }
    : { address: user || ANONYMOUS, phone: null };
}

export function startPhoneCall(data: CallStart): PhoneCallEvent[] {
  return [{ type: "call.started", data }];
}
