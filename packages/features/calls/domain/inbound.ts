import {
  allowedPhone,
  type CallArrival,
  type Instant,
  InvalidRequest,
  isWithinHours,
  type ManagedSettings,
  MINUTE,
  minutePriceIn,
  type Phone,
  type PhonePolicy,
  RefusedChange,
  type SettingsChange,
  spellingsOf,
  type TenantPolicy,
} from "@textrail/domain";
import { whyBarred } from "./allowance.ts";
import { type CallDecision, readParty, readPerson } from "./arrival.ts";
import { ANONYMOUS, type CallRule } from "./policy.ts";
import type { PhoneCall } from "./state.ts";

/** A loop through other people's numbers shows as one caller who is being forwarded many times at once. */
export const FORWARD_LOOP = { withinMs: MINUTE, most: 3 };

interface InboundCallFacts {
  /** This caller's calls of the last `FORWARD_LOOP.withinMs`. */
  readonly recent: readonly PhoneCall[];
  readonly policy: TenantPolicy;
  readonly now: Instant;
}

/** What becomes of a call to one of the tenant's numbers: what the first rule that fits says. */
export function decideInboundCall(
  arrival: CallArrival,
  { recent, policy, now }: InboundCallFacts,
): CallDecision {
  const { inbound, words } = policy.calls;
  const caller = readPerson(arrival, policy.default_region);
  const { address: to } = readParty(arrival.to, policy.default_region);
  const rule = inbound.find((each) => fits(each, caller.phone, to, now)) ?? { say: words.texts_only };
  const content = { from: caller.address, to, missedText: rule.missed_text };
  const minutePrice = minutePriceIn(policy.default_region, policy);
  const say = (reason: string | null, speech: string | undefined): CallDecision => ({
    start: { decision: reason ? "refused" : "allowed", reason, action: "say", minutePrice },
    content: { ...content, say: speech },
  });

  if (rule.reject)
    return { start: { decision: "refused", reason: "rule", action: "reject", minutePrice }, content };
  const { forward } = rule;
  if (forward === undefined) return say(null, rule.say);
  if (arrival.isStale) return say("too_late", words.unavailable);

  // The settings may have changed since the rule was checked.
  const fault = forwardFault(forward, inbound, policy);
  if (fault) return say(fault.code, words.unavailable);
  const underWay = recent.filter(
    (call) => call.direction === "inbound" && call.action === "dial" && !call.caller.ending,
  );
  if (new Set([caller.address, to, forward]).size < 3 || underWay.length >= FORWARD_LOOP.most)
    return say("forward_loop", words.unavailable);

  const { country } = allowedPhone(forward, "forward", policy);
  return {
    start: { decision: "allowed", reason: null, action: "dial", minutePrice: minutePriceIn(country, policy) },
    // A provider may refuse a caller id that the account does not own.
    content: { ...content, dial: { from: to, to: forward } },
  };
}

function fits({ to, callers, hours }: CallRule, caller: Phone | null, called: string, now: Instant): boolean {
  const spellings = caller ? spellingsOf(caller.e164) : [ANONYMOUS];
  return (
    (to === undefined || to === called) &&
    (callers?.some((prefix) => spellings.some((spelling) => spelling.startsWith(prefix))) ?? true) &&
    (hours === undefined || isWithinHours(hours, now))
  );
}

type ForwardPolicy = PhonePolicy & Pick<TenantPolicy, "senders">;

type RulesPolicy = ForwardPolicy & {
  /** One of the tenant's accounts is at a provider that has calls. */
  readonly takesCalls: boolean;
};

/** Why these rules cannot be followed, or null. Its `field` is the path to the first fault. */
export function callRulesFault(rules: readonly CallRule[], policy: RulesPolicy): InvalidRequest | null {
  if (rules.length > 0 && !policy.takesCalls)
    return new InvalidRequest(
      "calls_not_supported",
      "inbound",
      "None of the tenant's accounts is at a provider that takes calls.",
    );
  for (const [index, { forward }] of rules.entries()) {
    const fault = forward === undefined ? null : forwardFault(forward, rules, policy);
    if (fault) return new InvalidRequest(fault.code, `inbound.${index}.forward`, fault.message);
  }
  return null;
}

function forwardFault(
  forward: string,
  rules: readonly CallRule[],
  policy: ForwardPolicy,
): InvalidRequest | null {
  const isOwn = policy.senders.some(({ from }) => from === forward) || rules.some(({ to }) => to === forward);
  if (!isOwn) return whyBarred(forward, policy);
  return new InvalidRequest(
    "forward_loop",
    "forward",
    "A call to this number comes back here, so it would loop.",
  );
}

/** Replaces the rules that were set through the API. `inFile` says whether the file has its own. */
export function decideCallRules(
  managed: ManagedSettings,
  callRules: readonly CallRule[],
  { inFile, policy }: { readonly inFile: boolean; readonly policy: RulesPolicy },
): SettingsChange {
  if (inFile)
    throw new RefusedChange("managed_by_file", "The call rules are in the settings file. Change them there.");
  const fault = callRulesFault(callRules, policy);
  if (fault) throw fault;
  if (JSON.stringify(managed.callRules ?? []) === JSON.stringify(callRules)) return { settings: managed };
  return {
    settings: { ...managed, callRules },
    action: { type: "action.call_rules_changed", data: { rules: callRules.length } },
  };
}
