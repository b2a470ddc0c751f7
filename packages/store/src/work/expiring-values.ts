import type { Instant } from "@textrail/domain";
import { asJson, type Sql } from "../database.ts";

/** Keeps the value, unless the digest has one. Returns that earlier one, after waiting for whoever is writing it. */
export async function keepFirstValue<Value>(
  sql: Sql,
  digest: string,
  value: Value,
  expiresAt: Instant,
): Promise<Value | undefined> {
  const { count } = await sql`
    insert into memos values (${digest}, ${asJson(value)}::text::json, ${new Date(expiresAt)}) on conflict do nothing`;
  return count > 0 ? undefined : readKeptValue(sql, digest);
}

export async function readKeptValue<Value>(sql: Sql, digest: string): Promise<Value | undefined> {
  const [row] = await sql<{ value: Value }[]>`select value from memos where digest = ${digest}`;
  return row?.value;
}
