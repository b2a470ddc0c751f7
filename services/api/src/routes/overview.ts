import { DAY, HOUR, liveTenantOf, MINUTE, RECENT_MS, SECOND, toRfc3339, total } from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import {
  identitySchema,
  numberedPageQuerySchema,
  type Overview,
  overviewQuerySchema,
  overviewSchema,
  pageOf,
  presentMoney,
  type Range,
  tenantHealthSchema,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { readCharges, readHealth, readStats, type Store, troubleCodesOf } from "@textrail/store";
import type { ApiContext, Routes } from "../context.ts";
import {
  compareAccounts,
  countMessages,
  figuresOf,
  reasonsOf,
  seriesOf,
  splitOf,
  timesToDelivery,
} from "../operations/figures.ts";
import { statusOfTenant } from "../operations/tenant-status.ts";
import { slicePage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const STEPS: Record<Range, { stepMs: number; steps: number }> = {
  "15m": { stepMs: MINUTE, steps: 15 },
  "1h": { stepMs: MINUTE, steps: 60 },
  "24h": { stepMs: HOUR, steps: 24 },
  "7d": { stepMs: DAY, steps: 7 },
  "30d": { stepMs: DAY, steps: 30 },
};

const DETAIL = ["status", "provider", "sender", "country", "carrier", "reason", "band"] as const;

const operation = operationsUnder("Operations");

export function overviewRoutes(app: Routes, { store }: ApiContext): void {
  const troubleCodes = troubleCodesOf(store.features);

  app.get(
    "/v1/me",
    operation(
      "getIdentity",
      { scope: "any", testKey: "test data", records: [], acrossTenants: true },
      "Read the key's name, scopes and tenants",
      { response: { 200: identitySchema } },
    ),
    ({ holder: { key, isOperator, mode, scopes, tenants } }) => ({
      name: key,
      operator: isOperator,
      mode,
      scopes: [...scopes],
      tenants: tenants.map(({ name }) => liveTenantOf(name)),
    }),
  );

  app.get(
    "/v1/tenants",
    operation(
      "listTenants",
      { scope: "read", testKey: "test data", records: [], acrossTenants: true },
      "See how each of the key's tenants is doing",
      { querystring: numberedPageQuerySchema, response: { 200: pageOf(tenantHealthSchema(troubleCodes)) } },
    ),
    async ({ holder, query }) => {
      const page = slicePage(holder.tenants, query);
      const readings = await readHealth(store, page.data);
      const data = page.data.map((tenant) => {
        const { troubles, recent, backlog, unknown } = statusOfTenant(tenant, readings);
        return {
          name: liveTenantOf(tenant.name),
          troubles,
          recent,
          // Counts are kept by the minute.
          recent_since: toRfc3339(Math.ceil((readings.now - RECENT_MS) / MINUTE) * MINUTE),
          backlog: countMessages(backlog),
          unknown,
        };
      });
      return { ...page, data };
    },
  );

  app.get(
    "/v1/overview",
    operation(
      "getOverview",
      { scope: "read", testKey: "test data", records: [] },
      "See whether texts are arriving, and what is wrong now",
      {
        querystring: overviewQuerySchema,
        response: { 200: overviewSchema(troubleCodes) },
      },
    ),
    ({ caller, query }) => readOverview(store, caller.tenant, query.range),
  );
}

async function readOverview(store: Store, tenant: Tenant, range: Range): Promise<Overview> {
  const { stepMs, steps } = STEPS[range];
  const until = (Math.floor(currentTime() / stepMs) + 1) * stepMs;
  const period = { tenants: [tenant.name], since: until - steps * stepMs, until, stepMs };
  const [readings, overTime, sums] = await Promise.all([
    readHealth(store, [tenant]),
    store.read((reader) => readStats(reader, { ...period, by: ["period", "status"] })),
    store.read((reader) => readStats(reader, { ...period, by: DETAIL })),
  ]);
  const { troubles, backlog, senders } = statusOfTenant(tenant, readings);
  const { currency } = tenant.pricing;
  const charges = await readCharges(store, tenant.name, period);
  const micros = total(sums, (sum) => sum.costMicros) + total(charges, (each) => each.micros);
  return {
    since: toRfc3339(period.since),
    until: toRfc3339(until),
    step_seconds: stepMs / SECOND,
    troubles,
    totals: { ...figuresOf(sums, currency), cost: presentMoney({ micros, currency }) },
    series: seriesOf(overTime, period),
    time_to_delivery: timesToDelivery(sums),
    reasons: reasonsOf(sums),
    splits: {
      provider: splitOf(sums, "provider", currency),
      sender: splitOf(sums, "sender", currency),
      country: splitOf(sums, "country", currency),
      carrier: splitOf(sums, "carrier", currency),
    },
    accounts: compareAccounts(sums, tenant),
    backlog,
    senders,
  };
}
