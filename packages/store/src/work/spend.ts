import {
  costOfChain,
  type FallbackEvent,
  type Instant,
  spendCounter,
  type TenantPolicy,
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
  tx.write(tx.sql`
    insert into counters (digest, value)
    values (${counterId(tx.vault, tenant.name, spendCounter(tenant, at))}, ${Math.max(0, micros)})
    on conflict (digest) do update set value = greatest(0, counters.value + ${micros})`);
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
