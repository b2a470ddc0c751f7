import { UNCONFIRMED } from "../message/stats.ts";
import { explainReason, type ReasonCode } from "../message/status.ts";
import { formatMicros, toMicros } from "../money.ts";
import { total } from "../objects.ts";
import type { TenantPolicy } from "../policy.ts";
import { type HealthFacts, outcomeOf, type StatusCount, type Trouble } from "./facts.ts";

const NEAR_CAP = 0.8;
const LOW_RATE = 0.85;
const DIRE_SHARE = 0.5;
const LARGE_SHARE = 0.25;
/** A rate that is merely low says little of a few texts. */
const MIN_OUTCOMES = 20;
const MIN_FAILED = 5;
const MIN_SUPPRESSED = 3;
/** A tenant with fewer texts a day may never have enough in a quarter of an hour, so its whole day is judged. */
const SMALL_DAY = 100;

/** The guards that can stop much of a tenant's traffic. People's own opt-outs are no trouble. */
const GUARDS = {
  spend_limit: "Raise limits.daily_spend, or wait for midnight in limits.time_zone.",
  daily_limit:
    "Raise limits.daily_per_recipient or those numbers' own limits, or look for a caller that loops.",
  recipient_rate: "Look for a caller that loops, or raise limits.per_recipient.",
  velocity_limit:
    "If this is not SMS pumping, raise limits.prefix_per_hour, or name the country in allowed_countries.",
  opt_in_required: "Record these people's opt-ins, or stop marking the texts as marketing.",
  unreachable: "Check where the numbers come from: earlier texts showed them to be landlines or out of use.",
} satisfies Partial<Record<ReasonCode, string>>;

interface Period {
  readonly name: string;
  readonly counts: readonly StatusCount[];
}

/** What is wrong with the way that a tenant's messages have been ending. */
export function trafficTroubles(policy: TenantPolicy, facts: HealthFacts): Trouble[] {
  const own = (counts: readonly StatusCount[]): StatusCount[] =>
    counts.filter(({ tenant }) => tenant === policy.name);
  const late = facts.processes.flatMap(({ lateEndings }) => lateEndings);
  const recent = { name: "the last 15 minutes", counts: own([...facts.recent, ...late]) };
  const day = { name: "the last 24 hours", counts: own(facts.lastDay) };
  const periods = sum(day.counts) < SMALL_DAY && sum(recent.counts) < MIN_FAILED ? [recent, day] : [recent];
  const firstOf = (find: (period: Period) => Trouble[]): Trouble[] =>
    periods.map(find).find((found) => found.length > 0) ?? [];
  const spending = spendTrouble(policy, facts, recent);
  const isCapReached = spending[0]?.severity === "critical";
  return [
    ...spending,
    ...firstOf(suppressions).filter(({ subject }) => !(isCapReached && subject === "spend_limit")),
    ...firstOf(lowRate),
  ];
}

function sum(counts: readonly StatusCount[], test: (count: StatusCount) => boolean = () => true): number {
  return total(counts.filter(test), (count) => count.messages);
}

function spendTrouble(
  { name, limits, pricing }: TenantPolicy,
  facts: HealthFacts,
  recent: Period,
): Trouble[] {
  if (limits.daily_spend === undefined) return [];
  const cap = toMicros(limits.daily_spend);
  const spent = facts.tenants.find(({ tenant }) => tenant === name)?.spentMicros ?? 0;
  const stopped = sum(recent.counts, ({ reason }) => reason === "spend_limit");
  const isReached = spent + toMicros(pricing.segment) > cap || (stopped > 0 && spent >= cap * NEAR_CAP);
  if (!isReached && spent < cap * NEAR_CAP) return [];
  const figures = `${formatMicros(spent)} of ${formatMicros(cap)} ${pricing.currency}`;
  return [
    {
      severity: isReached ? "critical" : "warning",
      code: isReached ? "spend_cap_reached" : "spend_cap_near",
      subject: null,
      message: isReached
        ? `The daily spend cap is reached (${figures}), so texts are suppressed, critical ones too: ${stopped} in ${recent.name}.`
        : `The daily spend cap is nearly reached (${figures}). Past it, every text is suppressed.`,
      advice: GUARDS.spend_limit,
    },
  ];
}

function suppressions({ name, counts }: Period): Trouble[] {
  const all = sum(counts);
  return Object.entries(GUARDS).flatMap(([code, advice]): Trouble[] => {
    const stopped = sum(counts, ({ status, reason }) => status === "suppressed" && reason === code);
    if (stopped < MIN_SUPPRESSED || stopped < all * LARGE_SHARE) return [];
    const message = `${stopped} of ${all} texts in ${name} were suppressed. ${explainReason(code as ReasonCode)}`;
    return [
      {
        severity: stopped >= all * DIRE_SHARE ? "critical" : "warning",
        code: "many_suppressed",
        subject: code,
        message,
        advice,
      },
    ];
  });
}

function lowRate({ name, counts }: Period): Trouble[] {
  const failures = counts.filter(({ status }) => outcomeOf(status) === "failed");
  // Without receipts only the failures are known, and they must not pass for the whole.
  const delivered = sum(counts, ({ status, reason }) => status === "delivered" || reason === UNCONFIRMED);
  const failed = sum(failures);
  const rate = delivered / (delivered + failed);
  const isLow =
    rate < DIRE_SHARE ? failed >= MIN_FAILED : rate < LOW_RATE && delivered + failed >= MIN_OUTCOMES;
  if (!isLow) return [];
  const [commonest] = failures.toSorted((first, second) => second.messages - first.messages);
  const stopped = sum(counts, ({ status }) => outcomeOf(status) === "stopped");
  const aside = stopped > 0 ? `, not counting ${stopped} that were suppressed or canceled` : "";
  const cause = commonest?.reason ? ` ${explainReason(commonest.reason as ReasonCode)}` : "";
  return [
    {
      severity: rate < DIRE_SHARE ? "critical" : "warning",
      code: "low_delivery_rate",
      subject: null,
      message: `Only ${Math.floor(rate * 100)}% of texts arrived in ${name}${aside}.${cause}`,
      advice:
        "Open the commonest reason on the console's overview for its remedy. If one sender has most of the failures, pause it.",
    },
  ];
}
