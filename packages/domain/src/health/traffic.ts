import { UNCONFIRMED } from "../message/stats.ts";
import { explainReason, type ReasonCode } from "../message/status.ts";
import { formatMicros, toMicros } from "../money.ts";
import { total } from "../objects.ts";
import type { TenantPolicy } from "../policy.ts";
import {
  describeCount,
  type Finding,
  type HealthFacts,
  outcomeOf,
  type StatusCount,
  type Trouble,
} from "./facts.ts";

const NEAR_CAP = 0.8;
const LOW_RATE = 0.85;
const DIRE_SHARE = 0.5;
const LARGE_SHARE = 0.25;
/** A rate that is merely low says little of one or two failures, and fewer than five wake nobody. */
const MIN_FAILED = { warning: 3, critical: 5 };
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

/** Failures that are one recipient's, or that a person has decided on. A few of them say nothing of the next text. */
const ISOLATED: readonly string[] = [
  "blocked",
  "handset_unreachable",
  "unknown_handset",
  "invalid_number",
  "landline",
  "opted_out",
  "call_failed",
  "closed_unknown",
] satisfies ReasonCode[];

interface Period {
  readonly length: string;
  readonly counts: readonly StatusCount[];
}

/** What is wrong with the way that a tenant's messages have been ending. */
export function trafficTroubles(policy: TenantPolicy, facts: HealthFacts): Finding[] {
  const own = (counts: readonly StatusCount[]): StatusCount[] =>
    counts.filter(({ tenant }) => tenant === policy.name);
  const late = facts.processes.flatMap(({ lateEndings }) => lateEndings);
  const recent = { length: "15 minutes", counts: own([...facts.recent, ...late]) };
  const day = { length: "24 hours", counts: own(facts.lastDay) };
  const periods =
    sum(day.counts) < SMALL_DAY && sum(recent.counts) < MIN_FAILED.critical ? [recent, day] : [recent];
  const endsWhen = `later texts outweigh these, or these are ${sum(day.counts) < SMALL_DAY ? day.length : recent.length} old`;
  const gravestOf = (find: (period: Period) => Trouble[]): Finding[] => {
    const found = periods.map(find).filter((troubles) => troubles.length > 0);
    const gravest = found.find((troubles) => troubles.some(({ severity }) => severity === "critical"));
    return (gravest ?? found[0] ?? []).map((trouble) => ({ ...trouble, endsWhen }));
  };
  const spending = spendTrouble(policy, facts, recent);
  const isCapReached = spending[0]?.severity === "critical";
  return [
    ...spending,
    ...unknownOutcomes(policy, facts, recent),
    ...gravestOf(suppressions).filter(({ subject }) => !(isCapReached && subject === "spend_limit")),
    ...gravestOf(lowRate),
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
        ? `The daily spend cap is reached (${figures}), so texts are suppressed, critical ones too: ${stopped} in the last ${recent.length}.`
        : `The daily spend cap is nearly reached (${figures}). Past it, every text is suppressed.`,
      advice: GUARDS.spend_limit,
    },
  ];
}

/** Of any age: each may be a text that somebody still lacks. */
function unknownOutcomes({ name }: TenantPolicy, facts: HealthFacts, { counts }: Period): Trouble[] {
  const unknown = Math.max(
    facts.tenants.find(({ tenant }) => tenant === name)?.unknown ?? 0,
    total(facts.open, (row) => (row.tenant === name && row.status === "unknown" ? row.messages : 0)),
  );
  if (unknown === 0) return [];
  const lately = sum(counts, ({ status }) => status === "unknown");
  const tried = sum(
    counts,
    ({ status }) => status !== "queued" && status !== "sending" && outcomeOf(status) !== "stopped",
  );
  return [
    {
      severity: lately >= MIN_FAILED.critical && lately > tried * DIRE_SHARE ? "critical" : "warning",
      code: "unknown_outcomes",
      subject: null,
      message: `${describeCount(unknown, "text")} may not have been sent: the provider gave no clear answer.`,
      advice:
        "Resend or close them under Attention in the console, which says what a search of the provider's log found.",
    },
  ];
}

function suppressions({ length, counts }: Period): Trouble[] {
  const all = sum(counts);
  return Object.entries(GUARDS).flatMap(([code, advice]): Trouble[] => {
    const stopped = sum(counts, ({ status, reason }) => status === "suppressed" && reason === code);
    if (stopped < MIN_SUPPRESSED || stopped < all * LARGE_SHARE) return [];
    const message = `${stopped} of ${all} texts in the last ${length} were suppressed. ${explainReason(code as ReasonCode)}`;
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

function lowRate({ length, counts }: Period): Trouble[] {
  const failures = counts.filter(({ status }) => outcomeOf(status) === "failed");
  // Without receipts only the failures are known, and they must not pass for the whole.
  const delivered = sum(counts, ({ status, reason }) => status === "delivered" || reason === UNCONFIRMED);
  const failed = sum(failures);
  const rate = delivered / (delivered + failed);
  const isLow =
    failed >= MIN_FAILED.warning
      ? rate < LOW_RATE
      : rate <= DIRE_SHARE && failures.some(({ reason }) => !ISOLATED.includes(reason));
  if (!isLow) return [];
  const [commonest] = failures.toSorted((first, second) => second.messages - first.messages);
  const stopped = sum(counts, ({ status }) => outcomeOf(status) === "stopped");
  const aside = stopped > 0 ? `, not counting ${stopped} that were suppressed or canceled` : "";
  const cause = commonest?.reason ? ` ${explainReason(commonest.reason as ReasonCode)}` : "";
  return [
    {
      severity: rate < DIRE_SHARE && failed >= MIN_FAILED.critical ? "critical" : "warning",
      code: "low_delivery_rate",
      subject: null,
      message: `Only ${Math.floor(rate * 100)}% of texts (${delivered} of ${delivered + failed}) arrived in the last ${length}${aside}.${cause}`,
      advice:
        "Open the commonest reason on the console's overview for its remedy. If one sender has most of the failures, pause it.",
    },
  ];
}
