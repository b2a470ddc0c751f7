import type { Instant } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { sql } from "drizzle-orm";
import type { Store } from "../store.ts";

/** What a period cost besides its messages, by feature. */
export async function readCharges(
  store: Store,
  tenant: string,
  { since, until }: { readonly since: Instant; readonly until: Instant },
): Promise<{ name: string; count: number; micros: number }[]> {
  const found = [];
  for (const { name, charges } of store.features) {
    if (!charges) continue;
    const [row] = await store.read((reader) =>
      reader.execute<{ count: number; micros: number }>(sql`
        select count(*)::int, coalesce(sum(cost_micros), 0)::float8 as micros from ${sql.identifier(charges.table)}
        where tenant = ${tenant} and id >= ${idBoundary(charges.prefix, since)} and id < ${idBoundary(charges.prefix, until)}`),
    );
    found.push({ name, count: 0, micros: 0, ...row });
  }
  return found;
}
