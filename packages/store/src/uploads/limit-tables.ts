import type { Sql, Statement } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";
import { tidyAt } from "./tidy.ts";

export interface LimitRow {
  readonly contactId: string;
  readonly dailyLimit: number;
}

/** Adds to a generation that is not in force yet. Returns how many of the numbers it did not have. */
export async function stageLimits(sql: Sql, generation: string, rows: readonly LimitRow[]): Promise<number> {
  const { ids, limits } = lastOfEachNumber(rows);
  const inserted = await sql`
    insert into daily_limits (generation, contact_id, daily_limit)
    select ${generation}, * from unnest(${ids}::text[], ${limits}::int[])
    on conflict do nothing`;
  if (inserted.count < ids.length) await upsert(sql, generation, rows);
  return inserted.count;
}

/** Changes the table that is in force. */
export async function changeLimits(sql: Sql, tenant: string, rows: readonly LimitRow[]): Promise<void> {
  await upsert(sql, await generationInForce(sql, tenant), rows);
}

/** Puts a staged generation in force, and has the one before it dropped. */
export async function switchLimitTable(tx: Transaction, tenant: string, generation: string): Promise<void> {
  const previous = await generationInForce(tx.sql, tenant);
  tx.write(tx.sql`
    insert into limit_tables (tenant, generation) values (${tenant}, ${generation})
    on conflict (tenant) do update set generation = excluded.generation`);
  tx.write(tidyAt(tx.sql, previous, tx.now, "generation"));
}

async function generationInForce(sql: Sql, tenant: string): Promise<string> {
  const [row] = await sql<{ generation: string }[]>`select limit_generation(${tenant}) as generation`;
  return row?.generation ?? tenant;
}

function upsert(sql: Sql, generation: string, rows: readonly LimitRow[]): Statement {
  const { ids, limits } = lastOfEachNumber(rows);
  return sql`
    insert into daily_limits (generation, contact_id, daily_limit)
    select ${generation}, * from unnest(${ids}::text[], ${limits}::int[])
    on conflict (generation, contact_id) do update set daily_limit = excluded.daily_limit
    where daily_limits.daily_limit <> excluded.daily_limit`;
}

function lastOfEachNumber(rows: readonly LimitRow[]): { ids: string[]; limits: number[] } {
  const last = new Map(rows.map((row) => [row.contactId, row.dailyLimit]));
  return { ids: [...last.keys()], limits: [...last.values()] };
}
