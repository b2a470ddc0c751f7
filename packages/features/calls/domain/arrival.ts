import { type CallArrival, type DailyUsage, type Phone, parsePhone } from "@textrail/domain";
import { ANONYMOUS } from "./policy.ts";
import type { CallContent, CallStart, PhoneCallEvent } from "./state.ts";

export interface CallDecision {
  readonly start: Pick<CallStart, "decision" | "reason" | "action" | "minutePrice">;
  readonly content: CallContent;
  /** The person's usage, where the call takes from their allowance. */
  readonly usage?: DailyUsage;
}

const SIP_ADDRESS = /^(?:[^<]*<)?(?:(?:sips?|tel):)?([^@;>]*)/i;

/** Carriers show a withheld number as a word, or as that word on a keypad: 737 874 2833 spells RESTRICTED. */
const WITHHELD =
  /^(?:anonymous|restricted|unavailable|unknown|blocked|private|\+?(?:266696687|1?7378742833|86282452253|8656696|2562533))$/i;

interface Party {
  readonly address: string;
  readonly phone: Phone | null;
}

/** One end of a call: a number in any spelling, or the user of a SIP address. */
export function readParty(address: string, region: string): Party {
  const user = SIP_ADDRESS.exec(address.trim())?.[1]?.replace(/^%2B/i, "+") ?? "";
  // A SIP user's name may hold digits, and is still no number.
  const parsed = /[a-z]/i.test(user) ? null : parsePhone(user, region);
  return parsed?.ok
    ? { address: parsed.phone.e164, phone: parsed.phone }
    : { address: user || ANONYMOUS, phone: null };
}

/** The person in a call: who rang, or whom the agent dialled. */
export function readPerson({ direction, from, to }: CallArrival, region: string): Party {
  if (direction === "outbound") return readParty(to, region);
  const caller = readParty(from, region);
  return WITHHELD.test(caller.address) ? { address: ANONYMOUS, phone: null } : caller;
}

export function startPhoneCall(data: CallStart): PhoneCallEvent[] {
  return [{ type: "call.started", data }];
}
