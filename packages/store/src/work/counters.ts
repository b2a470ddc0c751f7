import type { Cap } from "@textrail/domain";
import type { Transaction } from "../log/transaction.ts";
import type { Vault } from "../vault.ts";

export function counterId(vault: Vault, tenant: string, counter: string): string {
  return vault.digest("counter", tenant, counter);
}

/** The values of the caps' counters, by name. */
export async function lockCounters(
  tx: Transaction,
  tenant: string,
  caps: readonly Pick<Cap, "counter">[],
  rank: "share" | "counter" = "counter",
): Promise<Map<string, number>> {
  const names = new Map(caps.map(({ counter }) => [counterId(tx.vault, tenant, counter), counter]));
  if (names.size === 0) return new Map();
  const rows = await tx.lock(
    rank,
    tx.sql<{ digest: string; value: number }[]>`
    insert into counters (digest, value) select unnest(${[...names.keys()].sort()}::text[]), 0
    on conflict (digest) do update set value = counters.value returning digest, value::float8`,
  );
  return new Map(rows.map(({ digest, value }) => [names.get(digest) ?? "", value]));
}

export function saveCounters(tx: Transaction, tenant: string, values: ReadonlyMap<string, number>): void {
  if (values.size === 0) return;
  const digests = [...values.keys()].map((counter) => counterId(tx.vault, tenant, counter));
  tx.write(tx.sql`
    update counters set value = given.value
    from unnest(${digests}::text[], ${[...values.values()]}::int8[]) as given (digest, value)
    where counters.digest = given.digest`);
}
