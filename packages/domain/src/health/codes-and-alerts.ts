import { groupBy } from "../objects.ts";
import type { TenantPolicy } from "../policy.ts";
import { hasCollapsed } from "../verifications/guards.ts";
import { describeCount, type HealthFacts, type Trouble } from "./facts.ts";

const MAX_NAMED = 5;

export function codeTroubles({ name, verifications }: TenantPolicy, facts: HealthFacts): Trouble[] {
  const troubles = facts.codes
    .filter((counts) => counts.tenant === name && hasCollapsed(counts, verifications))
    .map(
      ({ country, approved, settled }): Trouble => ({
        severity: "warning",
        code: "codes_unapproved",
        subject: country,
        message: `Only ${approved} of the latest ${settled} codes to ${country} were approved. They are not arriving, or this is SMS pumping.`,
        advice:
          "See Codes in the console. If you have no customers there, take the country out of allowed_countries.",
      }),
    );
  const paused = facts.pausedPrefixes.filter(({ tenant }) => tenant === name).map(({ prefix }) => prefix);
  if (paused.length === 0) return troubles;
  const message = `No codes go to ${describeCount(paused.length, "block")} of numbers, where few were approved: ${paused.slice(0, MAX_NAMED).join(", ")}.`;
  const advice =
    "This looks like SMS pumping, so guard the form that asks for codes. If it is not, resume them under Codes in the console.";
  return [...troubles, { severity: "warning", code: "prefix_paused", subject: null, message, advice }];
}

export function pagingTroubles({ name, lists }: TenantPolicy, facts: HealthFacts): Trouble[] {
  const lost = groupBy(
    facts.lostMembers.filter(({ tenant }) => tenant === name),
    ({ list }) => list,
  );
  const members = [...lost].map(([list, some]): Trouble => {
    const who = some.map(
      ({ place, hasOptedOut }) => `member ${place} ${hasOptedOut ? "has opted out" : "cannot receive texts"}`,
    );
    return {
      severity: some.length === lists[list]?.members.length ? "critical" : "warning",
      code: "member_unreachable",
      subject: list,
      message: `The list ${list} cannot page everyone: ${who.join(", ")}.`,
      advice: "Have them text START, or put another number in the list.",
    };
  });
  const unanswered = facts.unanswered
    .filter(({ tenant }) => tenant === name)
    .map(
      ({ list, alerts }): Trouble => ({
        severity: "warning",
        code: "alert_unanswered",
        subject: list,
        message: `The list ${list} has ${describeCount(alerts, "alert")} firing, and nobody is left to page.`,
        advice: "Acknowledge them under Alerts in the console, where each page leads to its text.",
      }),
    );
  return [...members, ...unanswered];
}
