import { sql } from "drizzle-orm";
import type { Reader } from "../database.ts";

export type LimitTotals = { numbers: number; atLimit: number; average: number | null };

/** Changes whenever an import of limits ends. */
export async function limitTableVersion(reader: Reader, tenant: string): Promise<string> {
  const [row] = await reader.execute<{ version: string }>(sql`
    select coalesce(max(finished_at)::text, '') as version from uploads where tenant = ${tenant} and kind = 'limits'`);
  return row?.version ?? "";
}

/** Reads the tenant's whole table. To keep these up to date instead would add a write to every text. */
export async function countLimits(reader: Reader, tenant: string, day: string): Promise<LimitTotals> {
  const [row] = await reader.execute<LimitTotals>(sql`
    with own as not materialized (
      select contact, daily_limit from daily_limits
      where generation = (select generation from limit_tables where tenant = ${tenant}))
    select count(*)::int as numbers, round(avg(daily_limit), 2)::float8 as average,
      (count(*) filter (where daily_limit = 0) + (
        select count(*) from own join contacts on id = 'con_' || replace(contact::text, '-', '')
        where tenant = ${tenant} and daily_limit > 0 and usage ->> 'day' >= ${day} and (usage ->> 'sent')::int >= daily_limit
      ))::int as "atLimit"
    from own`);
  return row as LimitTotals;
}
