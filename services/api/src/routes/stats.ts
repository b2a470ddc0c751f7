import { DAY, groupBy, MINUTE, toRfc3339, total } from "@textrail/domain";
import { currentTime, Problem } from "@textrail/runtime";
import { presentMoney, statsQuerySchema, statsSchema, type Totals } from "@textrail/schemas";
import { readCharges, readExactStats } from "@textrail/store";
import type { ApiContext, Routes } from "../context.ts";
import { totalsOf } from "../operations/figures.ts";
import { instantOf } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const operation = operationsUnder("Stats");

export function statsRoutes(app: Routes, { store }: ApiContext): void {
  const charged = store.features.flatMap(({ name, charges }) => (charges ? name : []));
  app.get(
    "/v1/stats",
    operation(
      "getStats",
      { scope: "read", testKey: "test data", records: [] },
      "Count messages by status, with segments and cost",
      {
        querystring: statsQuerySchema,
        response: { 200: statsSchema(charged) },
      },
    ),
    async ({ caller: { tenant }, query }) => {
      // By default the period ends on a whole minute, which the rollups answer alone.
      const until = instantOf(query.until) ?? (Math.floor(currentTime() / MINUTE) + 1) * MINUTE;
      const since = instantOf(query.since) ?? until - DAY;
      if (query.until !== undefined && since > until)
        throw new Problem(422, "invalid_field", "since is later than until.", "since");
      const { group_by: group } = query;
      const by = group ? (["status", group] as const) : (["status"] as const);
      const sums = await store.read((reader) =>
        readExactStats(reader, { tenant: tenant.name, since, until, by }),
      );
      const { currency } = tenant.pricing;
      const byKey =
        group && [...groupBy(sums, (sum): string => sum[group])].sort(([a], [b]) => (a < b ? -1 : 1));
      const groups = byKey?.map(([key, rows]) => ({ key: key || null, ...totalsOf(rows, currency) }));
      const charges = await readCharges(store, tenant.name, { since, until });
      const costOf = (micros: number): Totals["cost"] => presentMoney({ micros, currency });
      return {
        since: toRfc3339(since),
        until: toRfc3339(until),
        ...totalsOf(sums, currency),
        cost: costOf(total(sums, (sum) => sum.costMicros) + total(charges, ({ micros }) => micros)),
        ...Object.fromEntries(
          charges.map(({ name, count, micros }) => [name, { count, cost: costOf(micros) }]),
        ),
        groups,
      };
    },
  );
}
