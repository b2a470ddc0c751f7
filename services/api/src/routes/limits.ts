import { type Instant, localDay, SECOND, toRfc3339 } from "@textrail/domain";
import { currentTime, isPast } from "@textrail/runtime";
import { type LimitTotalsDocument, limitTotalsSchema } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { countLimits, type LimitTotals, limitTableVersion, type Store } from "@textrail/store";
import type { ApiContext, Routes } from "../context.ts";
import { operationsUnder } from "../route-table.ts";

/** A table of up to this many numbers is counted for each request. A larger one's count is used again. */
const SMALL_TABLE = 10_000;
const RECOUNT_AFTER_MS = 30 * SECOND;

const operation = operationsUnder("Contacts");

export function limitRoutes(app: Routes, { store }: ApiContext): void {
  const totalsOf = limitCounter(store);

  app.get(
    "/v1/limits",
    operation(
      "getLimits",
      { scope: "read", testKey: "test data", records: [] },
      "Read the totals of the table of daily limits",
      {
        description: `Those of a table with over ${SMALL_TABLE} numbers may be ${RECOUNT_AFTER_MS / SECOND} seconds old.`,
        response: { 200: limitTotalsSchema },
      },
    ),
    ({ caller }) => totalsOf(caller.tenant),
  );
}

interface Count {
  readonly version: string;
  readonly at: Instant;
  readonly totals: Promise<LimitTotals>;
}

/** Requests share a large table's count, also while it is being made, until an import ends or the day does. */
function limitCounter(store: Store): (tenant: Tenant) => Promise<LimitTotalsDocument> {
  const counts = new Map<string, Count>();
  const isLarge = (count: Count): Promise<boolean> =>
    count.totals.then(
      ({ numbers }) => numbers > SMALL_TABLE,
      () => false,
    );

  return async ({ name, limits }) => {
    const day = localDay(currentTime(), limits.time_zone);
    const version = `${day} ${await store.read(limitTableVersion, name)}`;
    let count = counts.get(name);
    if (count?.version !== version || isPast(count.at + RECOUNT_AFTER_MS) || !(await isLarge(count))) {
      count = { version, at: currentTime(), totals: store.read(countLimits, name, day) };
      counts.set(name, count);
    }
    const { numbers, atLimit, average } = await count.totals;
    return {
      total_numbers: numbers,
      at_limit: atLimit,
      average_limit: average,
      counted_at: toRfc3339(count.at),
    };
  };
}
