import { dailyLimit } from "../../contact/state.ts";
import { isOpenStep } from "../../fallback/state.ts";
import { localDay } from "../../local-time/zones.ts";
import type { MessageContent } from "../../message/events.ts";
import { type Message, nextCharge } from "../../message/state.ts";
import { type Money, toMicros } from "../../money.ts";
import { numberPrefix } from "../../phone/parts.ts";
import type { TenantPolicy } from "../../policy.ts";
import { HOUR, type Instant } from "../../time.ts";
import { ALLOW, type Cap, type Rule, refuseIf, type Stage } from "./rule.ts";

/** For countries that only a wildcard allows: the tenant has not said that it has customers there. */
const WILDCARD_PREFIX_PER_HOUR = 30;

export function spendCounter({ limits }: TenantPolicy, now: Instant): string {
  return `spend ${localDay(now, limits.time_zone)}`;
}

export function minutePriceIn(country: string, { pricing }: TenantPolicy): Money {
  const price = pricing.call_countries[country] ?? pricing.call_minute;
  return { micros: toMicros(price), currency: pricing.currency };
}

/** The day's spend cap, if a call or a lookup at this price would pass it. */
export function exceededSpend(
  spent: number,
  { micros }: Money,
  policy: TenantPolicy,
  now: Instant,
): Cap | undefined {
  const most = toMicros(policy.limits.daily_spend ?? Number.POSITIVE_INFINITY);
  if (spent + micros <= most) return undefined;
  return { counter: spendCounter(policy, now), amount: micros, most, reason: "spend_limit" };
}

export function capsFor(
  message: Message,
  content: MessageContent,
  policy: TenantPolicy,
  now: Instant,
): Cap[] {
  const { daily_spend, prefix_per_hour } = policy.limits;
  const caps: Cap[] = [];
  if (message.keywordReply) return caps;
  // An attempt that the provider refused cost nothing, so the charge taken for it covers the next.
  const last = message.attempts.at(-1);
  if (daily_spend !== undefined && (!last?.failure || last.providerId)) {
    const amount = nextCharge(message).estimatedCost.micros;
    caps.push({
      counter: spendCounter(policy, now),
      amount,
      most: toMicros(daily_spend),
      reason: "spend_limit",
    });
  }
  const named = policy.allowed_countries.includes(message.country);
  const most = prefix_per_hour ?? (named ? undefined : WILDCARD_PREFIX_PER_HOUR);
  if (most !== undefined && !last) {
    const counter = `prefix ${numberPrefix(content.to)} ${Math.floor(now / HOUR)}`;
    caps.push({ counter, amount: 1, most, reason: "velocity_limit" });
  }
  return caps;
}

export const capsRule: Rule = {
  stages: ["text", "call", "dial"],
  check: (_message, { exceeded }) => (exceeded ? { kind: "refuse", reason: exceeded.reason } : ALLOW),
};

export const dailyLimitRule: Rule = {
  stages: ["text", "call", "dial"],
  check(message, { recipient, policy }, stage) {
    const limit = dailyLimit(recipient.ownLimit, policy) ?? Number.POSITIVE_INFINITY;
    return refuseIf(
      takesDailyAllowance(message, policy, stage) && recipient.usage.sent >= limit,
      "daily_limit",
    );
  },
};

/** A text counts once, however many attempts it takes. So does each call, as a message of its own. */
export function takesDailyAllowance(message: Message, { limits }: TenantPolicy, stage: Stage): boolean {
  const isRepeat = stage === "call" ? message.chain?.steps.find(isOpenStep)?.starts : message.attempts[0];
  return !isRepeat && !message.keywordReply && (message.priority !== "critical" || limits.include_critical);
}
