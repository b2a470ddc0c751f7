import {
  costOfChain,
  type FallbackEvent,
  type Instant,
  spendCounter,
  type TenantPolicy,
  toMicros,
} from "@textrail/domain";
import type { MessageStream } from "../log/stream.ts";
import type { Transaction } from "../log/transaction.ts";
import { counterId, lockCounters } from "./counters.ts";

/** What the tenant has spent today, in millionths. Without a cap nothing is counted, and nothing is locked. */
export async function lockSpend(tx: Transaction, tenant: TenantPolicy): Promise<number> {
  if (tenant.limits.daily_spend === undefined) return 0;
  const [spent = 0] = (
    await lockCounters(tx, tenant.name, [{ counter: spendCounter(tenant, tx.now) }])
  ).values();
  return spent;
}

/** Adds to the spend of the day that `at` is in. A negative amount gives back what was set aside. */
export function addSpend(tx: Transaction, tenant: TenantPolicy, micros: number, at: Instant = tx.now): void {
  if (tenant.limits.daily_spend === undefined || micros === 0) return;
  tx.count(counterId(tx.vault, tenant.name, spendCounter(tenant, at)), micros);
}

/** Of `daily_spend`: the most for each kind of cost that someone who may not send can cause. */
const SHARE = 0.2;

interface SpendShare {
  /** In millionths. Below zero once it is overdrawn. */
  readonly left: number;
  /** Counts toward the share alone, and not toward the day's spend. */
  add(micros: number): void;
}

/** One kind's share of the day that `at` is in. Lock it before the spend. */
export async function lockSpendShare(
  tx: Transaction,
  tenant: TenantPolicy,
  kind: string,
  at: Instant = tx.now,
): Promise<SpendShare> {
  const { daily_spend } = tenant.limits;
  if (daily_spend === undefined) return { left: Number.POSITIVE_INFINITY, add() {} };
  const counter = `${spendCounter(tenant, at)} ${kind}`;
  const [used = 0] = (await lockCounters(tx, tenant.name, [{ counter }], "share")).values();
  return {
    left: toMicros(daily_spend * SHARE) - used,
    add: (micros) => tx.count(counterId(tx.vault, tenant.name, counter), micros),
  };
}

/** For a cost that cannot be refused. What passes its share is left out of the day's spend, and so stops no text. */
export async function addSpendWithinShare(
  tx: Transaction,
  tenant: TenantPolicy,
  kind: string,
  micros: number,
  at: Instant,
): Promise<void> {
  if (tenant.limits.daily_spend === undefined || micros === 0) return;
  const { left, add } = await lockSpendShare(tx, tenant, kind, at);
  add(micros);
  addSpend(tx, tenant, Math.max(0, left) - Math.max(0, left - micros), at);
}

/** Records events of a message's fallback chain, and counts what they change in the cost of its calls. */
export function recordInChain(
  tx: Transaction,
  tenant: TenantPolicy,
  stream: MessageStream,
  events: readonly FallbackEvent[],
): number {
  const before = costOfChain(stream.state.chain);
  stream.record(events);
  const added = costOfChain(stream.state.chain) - before;
  addSpend(tx, tenant, added, stream.state.chain?.steps.findLast((step) => step.minutePrice)?.starts?.lastAt);
  return added;
}
