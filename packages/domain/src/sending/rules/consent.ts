import { isReachable } from "../../contact/state.ts";
import type { Message } from "../../message/state.ts";
import type { ReasonCode } from "../../message/status.ts";
import type { TenantPolicy } from "../../policy.ts";
import { ALLOW, type Recipient, type Rule, refuseIf } from "./rule.ts";

export const consentRule: Rule = {
  stages: ["arrival", "text", "call", "dial"],
  check(message, { recipient, policy }) {
    const reason = mayFollowOptOut(message) ? null : consentRefusal(message, recipient, policy);
    return reason ? { kind: "refuse", reason } : ALLOW;
  },
};

export const reachableRule: Rule = {
  stages: ["arrival", "text"],
  check: (message, { recipient, now }) =>
    refuseIf(!mayFollowOptOut(message) && !isReachable(recipient.contact, now), "unreachable"),
};

function consentRefusal(message: Message, recipient: Recipient, policy: TenantPolicy): ReasonCode | null {
  if (hasOptedOut(message, recipient)) return "opted_out";
  const needsOptIn = message.category === "marketing" && policy.consent.require_opt_in_for_marketing;
  return needsOptIn && recipient.contact.consent !== "opted_in" ? "opt_in_required" : null;
}

/** Even after a START, an opt-out that is still being taken through a long history may have yet to reach it. */
export function hasOptedOut({ id }: Message, { contact, usage }: Recipient): boolean {
  return contact.consent === "opted_out" || id < (usage.stoppedBefore ?? "");
}

export function mayFollowOptOut({ keywordReply }: Message): boolean {
  return keywordReply === "stop" || keywordReply === "help";
}
