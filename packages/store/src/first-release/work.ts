// Where release 0.1.0 kept work that is kept elsewhere now.

import { defineQueue } from "@textrail/jobs";
import type { Sql } from "../database.ts";

/** The messages that had no sender. Nothing is added to it. */
export const UNROUTABLE_QUEUE = defineQueue("unroutable");

const MIGRATIONS = 2;

/** It noted them in Drizzle's own table, which all the Drizzle applications of a database share. */
export async function countFirstMigrations(sql: Sql): Promise<number> {
  const [found] = await sql`select to_regclass('limit_tables') is not null as "hasTables"`;
  return found?.hasTables ? MIGRATIONS : 0;
}
