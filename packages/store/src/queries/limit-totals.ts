import { sql } from "drizzle-orm";
import type { Reader } from "../database.ts";

export type LimitTotals = { numbers: number; atLimit: number; average: number | null };

/** Changes whenever an import of limits ends. */
export async function limitTableVersion(reader: Reader, tenant: string): Promise<string> {
  const [row] = await reader.execute<{ version: string }>(sql`
    select coalesce(max(finished_at)::text, '') as version from uploads where tenant = ${tenant} and kind = 'limits'`);
  return row?.version ?? "";
}

/** Roughly, with its page's overhead. */
const CONTACT_BYTES = 200;

/**
 * Reads the tenant's whole table. To keep these up to date instead would add a write to every text.
 * It walks the smaller of limits and contacts, and looks up the other by key. A join is planned from statistics, which
 * lag an import, and can then read every limit once for each contact.
 */
export async function countLimits(reader: Reader, tenant: string, day: string): Promise<LimitTotals> {
  const [row] = await reader.execute<LimitTotals>(sql`
    with own as not materialized (
      select contact, daily_limit from daily_limits
      where generation = (select generation from limit_tables where tenant = ${tenant})),
    today as not materialized (
      select id, (usage ->> 'sent')::int as sent from contacts where tenant = ${tenant} and usage ->> 'day' >= ${day})
    select count(*)::int as numbers, round(avg(daily_limit), 2)::float8 as average,
      (count(*) filter (where daily_limit = 0) + case when count(*) * ${CONTACT_BYTES} > pg_relation_size('contacts')
        then (
          select count(*) from today
          where sent >= (select nullif(daily_limit, 0) from own where contact = contact_digest(id)))
        else (
          select count(*) from own
          where nullif(daily_limit, 0) <= (select sent from today where id = 'con_' || replace(contact::text, '-', '')))
      end)::int as "atLimit"
    from own`);
  return row as LimitTotals;
}
