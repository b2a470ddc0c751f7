import type { Contact } from "../../contact/state.ts";
import { endStep } from "../../fallback/state.ts";
import type { MessageContent, MessageEvent } from "../../message/events.ts";
import { closing } from "../../message/outcomes.ts";
import type { Message } from "../../message/state.ts";
import { stoppedAs } from "../../message/status.ts";
import type { TenantPolicy } from "../../policy.ts";
import { consentRule, reachableRule } from "./consent.ts";
import { callableRule, notErasedRule } from "./content.ts";
import { capsRule, dailyLimitRule } from "./limits.ts";
import { inOrderRule, replacedRule } from "./order.ts";
import { recipientRateRule } from "./recipient-rate.ts";
import { ALLOW, type Recipient, type Rule, type RuleVerdict, type SendContext, type Stage } from "./rule.ts";
import { expiryRule, quietHoursRule } from "./timing.ts";

/** In order: the first that refuses or defers decides. */
const RULES: readonly Rule[] = [
  consentRule,
  reachableRule,
  replacedRule,
  notErasedRule,
  callableRule,
  expiryRule,
  inOrderRule,
  quietHoursRule,
  recipientRateRule,
  dailyLimitRule,
  capsRule,
];

export function checkRules(stage: Stage, message: Message, context: SendContext): RuleVerdict {
  let until = Number.POSITIVE_INFINITY;
  for (const rule of RULES) {
    const verdict = rule.stages.includes(stage) ? rule.check(message, context, stage) : ALLOW;
    if (verdict.kind !== "allow") return verdict;
    until = Math.min(until, verdict.until);
  }
  return { kind: "allow", until };
}

/** What a verdict does to a message's text. */
export function verdictEvents(verdict: RuleVerdict): MessageEvent[] {
  if (verdict.kind === "allow" || verdict.kind === "wait") return [];
  if (verdict.kind === "refuse") return [closing(stoppedAs(verdict.reason), verdict.reason)];
  return [{ type: "message.deferred", data: { dueAt: verdict.until, cause: verdict.cause } }];
}

/** What is plain as soon as a message is accepted, so that its caller sees it at once. */
export function decideOnArrival(
  message: Message,
  content: MessageContent,
  contact: Contact,
  policy: TenantPolicy,
): MessageEvent[] {
  // A reply is accepted in the transaction that changes consent, so `contact` is out of date.
  if (message.keywordReply) return [];
  const now = message.dueAt ?? message.createdAt;
  const context = { content, recipient: withoutUsage(contact), policy, now };
  if (!message.voiceOnly) return verdictEvents(checkRules("arrival", message, context));
  const verdict = checkRules("call", message, context);
  const skipped =
    verdict.kind === "refuse" ? endStep("skipped", { step: 1, channel: "voice" }, verdict.reason) : [];
  return [{ type: "fallback.started", data: { trigger: "requested" } }, ...skipped];
}

export function withoutUsage(contact: Contact): Recipient {
  return { contact, usage: { day: "", sent: 0, replies: 0 }, ownLimit: null };
}
