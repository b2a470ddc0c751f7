import type { Sql, Statement, Transaction } from "@textrail/store";
import { dropGeneration } from "./tidy.ts";

export interface LimitRow {
  readonly contactId: string;
  readonly dailyLimit: number;
}

/** Adds to a generation that is not in force yet. Returns how many of the numbers it did not have. */
export async function stageLimits(sql: Sql, generation: number, rows: readonly LimitRow[]): Promise<number> {
  const { ids, limits } = lastOfEachNumber(rows);
  const inserted = await sql`
    insert into daily_limits (generation, contact, daily_limit)
    select ${generation}, contact_digest(id), daily_limit
    from unnest(${ids}::text[], ${limits}::int[]) as given (id, daily_limit) order by 2
    on conflict do nothing`;
  if (inserted.count < ids.length) await upsert(sql, generation, rows);
  return inserted.count;
}

/** Changes the table that is in force. */
export async function changeLimits(sql: Sql, tenant: string, rows: readonly LimitRow[]): Promise<void> {
  await upsert(sql, await generationInForce(sql, tenant), rows);
}

/** Puts a staged generation in force, and has the one before it dropped. */
export async function switchLimitTable(tx: Transaction, tenant: string, generation: number): Promise<void> {
  const previous = await generationInForce(tx.sql, tenant);
  tx.write(tx.sql`update limit_tables set generation = ${generation} where tenant = ${tenant}`);
  tx.write(dropGeneration(tx.sql, previous, tx.now));
}

async function generationInForce(sql: Sql, tenant: string): Promise<number> {
  const [row] = await sql<{ generation: number }[]>`
    select generation::float8 from limit_tables where tenant = ${tenant}`;
  if (!row) throw new Error(`The tenant ${tenant} has no limit table`);
  return row.generation;
}

function upsert(sql: Sql, generation: number, rows: readonly LimitRow[]): Statement {
  const { ids, limits } = lastOfEachNumber(rows);
  return sql`
    insert into daily_limits (generation, contact, daily_limit)
    select ${generation}, contact_digest(id), daily_limit
    from unnest(${ids}::text[], ${limits}::int[]) as given (id, daily_limit)
    on conflict (generation, contact) do update set daily_limit = excluded.daily_limit
    where daily_limits.daily_limit <> excluded.daily_limit`;
}

function lastOfEachNumber(rows: readonly LimitRow[]): { ids: string[]; limits: number[] } {
  const last = new Map<string, number>();
  for (const { contactId, dailyLimit } of rows) last.set(contactId, dailyLimit);
  return { ids: [...last.keys()], limits: [...last.values()] };
}
