import {
  DELIVERY_BANDS,
  explainReason,
  groupBy,
  type Instant,
  isFinal,
  type Outcome,
  outcomeOf,
  type ReasonCode,
  STATUSES,
  type Status,
  type TenantPolicy,
  toRfc3339,
  total,
  UNCONFIRMED,
} from "@textrail/domain";
import { type Figures, type Overview, presentMoney, type Totals } from "@textrail/schemas";
import type { Sums } from "@textrail/store";

const MAX_SPLIT_ROWS = 50;

export function countMessages(rows: readonly { messages: number }[]): number {
  return total(rows, (row) => row.messages);
}

function countsOf(sums: readonly Sums<"status">[]): Record<Outcome, number> {
  const counts = { delivered: 0, failed: 0, stopped: 0, pending: 0 };
  for (const sum of sums) counts[outcomeOf(sum.status)] += sum.messages;
  return counts;
}

export function figuresOf(sums: readonly Sums<"status" | "reason">[], currency: string): Figures {
  const counts = countsOf(sums);
  const unconfirmed = countMessages(sums.filter(({ reason }) => reason === UNCONFIRMED));
  const isRateKnown = counts.delivered > 0 || (counts.failed > 0 && unconfirmed === 0);
  return {
    messages: countMessages(sums),
    counts,
    delivery_rate: isRateKnown ? counts.delivered / (counts.delivered + counts.failed) : null,
    unconfirmed,
    unknown: countMessages(sums.filter(({ status }) => status === "unknown")),
    ...spendOf(sums, currency),
  };
}

function spendOf(sums: readonly Sums<"status">[], currency: string): Pick<Figures, "segments" | "cost"> {
  return {
    segments: total(sums, (sum) => sum.segments),
    cost: presentMoney({ micros: total(sums, (sum) => sum.costMicros), currency }),
  };
}

/** One point for each step, the empty ones too. */
export function seriesOf(
  sums: readonly Sums<"period" | "status">[],
  { since, until, stepMs }: { since: Instant; until: Instant; stepMs: number },
): Overview["series"] {
  const steps = groupBy(sums, (sum) => sum.period);
  return Array.from({ length: (until - since) / stepMs }, (_, index) => since + index * stepMs).map((at) => ({
    at: toRfc3339(at),
    counts: countsOf(steps.get(at) ?? []),
  }));
}

export function timesToDelivery(sums: readonly Sums<"band">[]): Overview["time_to_delivery"] {
  return DELIVERY_BANDS.map((bound) => ({
    within_seconds: bound === DELIVERY_BANDS.at(-1) ? null : bound,
    messages: countMessages(sums.filter((sum) => sum.band === bound)),
  }));
}

export function reasonsOf(sums: readonly Sums<"status" | "reason">[]): Overview["reasons"] {
  return (["failed", "stopped"] as const).flatMap((outcome) => {
    const explained = sums.filter((sum) => sum.reason && outcomeOf(sum.status) === outcome);
    return [...groupBy(explained, (sum) => sum.reason as ReasonCode)]
      .map(([code, rows]) => ({ code, message: explainReason(code), outcome, messages: countMessages(rows) }))
      .sort(busiestFirst);
  });
}

export function splitOf<By extends keyof Overview["splits"]>(
  sums: readonly Sums<"status" | "reason" | By>[],
  by: By,
  currency: string,
): Overview["splits"][By] {
  return [...groupBy(sums, (sum): string => sum[by])]
    .map(([key, rows]) => ({ key: key || null, ...figuresOf(rows, currency) }))
    .sort(busiestFirst)
    .slice(0, MAX_SPLIT_ROWS);
}

/** By account and not by provider, since any number of gateways are all `http`. */
export function compareAccounts(
  sums: readonly Sums<"status" | "reason" | "band" | "provider" | "sender">[],
  { senders, pricing: { currency } }: Pick<TenantPolicy, "senders" | "pricing">,
): Overview["accounts"] {
  const accounts = new Map(senders.map(({ id, account }) => [id, account]));
  const attempted = sums.filter(({ provider }) => provider);
  return [...groupBy(attempted, ({ provider, sender }) => `${provider} ${accounts.get(sender) ?? ""}`)]
    .map(([key, rows]) => {
      const [provider = "", account] = key.split(" ");
      const figures = figuresOf(rows, currency);
      const texts = figures.counts.delivered + figures.unconfirmed;
      // Texts that are still on their way would make a busy account look dear.
      const ended = rows.filter(({ status, reason }) => isFinal(status) || reason === UNCONFIRMED);
      const micros = Math.round(total(ended, (sum) => sum.costMicros) / texts);
      return {
        account: account || null,
        provider,
        ...figures,
        time_to_delivery: timesToDelivery(rows),
        cost_per_text: texts > 0 ? presentMoney({ micros, currency }) : null,
      };
    })
    .sort(busiestFirst)
    .slice(0, MAX_SPLIT_ROWS);
}

function busiestFirst(first: { messages: number }, second: { messages: number }): number {
  return second.messages - first.messages;
}

export function totalsOf(sums: readonly Sums<"status">[], currency: string): Totals {
  const messages = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Record<Status, number>;
  for (const sum of sums) messages[sum.status] += sum.messages;
  return { messages, ...spendOf(sums, currency) };
}
