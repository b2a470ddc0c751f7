import {
  type CallArrival,
  exceededSpend,
  type Instant,
  minutePriceIn,
  type Recipient,
  type TenantPolicy,
} from "@textrail/domain";
import { decideAllowance } from "./allowance.ts";
import { type CallDecision, readParty, readPerson } from "./arrival.ts";
import type { CallWords } from "./policy.ts";

interface GateFacts {
  readonly account: string;
  readonly recipient: Recipient;
  /** So far today, in millionths. */
  readonly spent: number;
  readonly policy: TenantPolicy;
  readonly now: Instant;
}

/** What becomes of an agent's parked call. Ask under the contact's lock, so that no STOP slips in before the dial. */
export function decideGate(
  arrival: CallArrival,
  { account, recipient, spent, policy, now }: GateFacts,
): CallDecision {
  const { gate, words } = policy.calls;
  const from = readParty(arrival.from, policy.default_region).address;
  const { address: to, phone } = readPerson(arrival, policy.default_region);
  const refuse = (reason: string): CallDecision => ({
    start: {
      decision: "refused",
      reason,
      action: "say",
      minutePrice: { micros: 0, currency: policy.pricing.currency },
    },
    content: {
      from,
      to,
      say: Object.hasOwn(words, reason) ? words[reason as keyof CallWords] : words.failed,
    },
  });
  if (gate?.account !== account) return refuse("no_gate");
  if (arrival.isStale) return refuse("too_late");
  if (!phone) return refuse("invalid_phone_number");

  const minutePrice = minutePriceIn(phone.country, policy);
  const exceeded = exceededSpend(spent, minutePrice, policy, now);
  const allowance = decideAllowance(phone, { recipient, exceeded, policy, now });
  if (allowance.reason !== null) return refuse(allowance.reason);

  const callerId = (Object.hasOwn(gate.caller_ids, from) && gate.caller_ids[from]) || gate.from;
  return {
    start: { decision: "allowed", reason: null, action: "dial", minutePrice },
    content: { from, to, dial: { from: callerId, to } },
    usage: allowance.usage,
  };
}
