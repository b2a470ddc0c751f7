import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { SettingsError, Unavailable } from "@textrail/runtime";
import { readMigrationFiles } from "drizzle-orm/migrator";
import {
  DEADLOCK,
  errorCode,
  LOCK_NOT_AVAILABLE,
  rethrow,
  type Site,
  type Sql,
  sessionIn,
} from "./database.ts";
import { countFirstMigrations } from "./first-release/work.ts";
import { openGate } from "./upgrade-gate.ts";

/** Beside the bundle once built, and beside `src` in a checkout. */
const FOLDERS = ["./migrations", "../migrations"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);
const INSUFFICIENT_PRIVILEGE = "42501";
const MAX_TRIES = 30;
/** Writers queue behind a migration that waits for a table. The wait grows, since a vacuum yields only after a second. */
const LOCK_WAIT_STEP_MS = 100;

/** Each migration's statements. A migration is known by its place here. */
export function readMigrations(): string[][] {
  return readMigrationFiles({ migrationsFolder: FOLDERS.find(existsSync) ?? "migrations" }).map(
    ({ sql }) => sql,
  );
}

export async function countApplied(sql: Sql): Promise<number> {
  const [found] = await sql`select to_regclass('textrail_migrations') is not null as "hasLedger"`;
  if (!found?.hasLedger) return countFirstMigrations(sql);
  const [ledger] = await sql<{ count: number }[]>`select max(number) + 1 as count from textrail_migrations`;
  return ledger?.count ?? 0;
}

/** Safe beside other processes: they take turns under a lock, and each applies all that is missing or nothing. */
export async function migrate(site: Site): Promise<void> {
  // Older processes are at work on the tables, and take their locks in another order.
  for (let tries = 1; ; tries += 1) {
    try {
      return await applyMissing(site, tries * LOCK_WAIT_STEP_MS);
    } catch (error) {
      const code = errorCode(error instanceof Unavailable ? error.cause : error);
      if ((code !== DEADLOCK && code !== LOCK_NOT_AVAILABLE) || tries === MAX_TRIES) throw error;
    }
  }
}

async function applyMissing(site: Site, lockWaitMs: number): Promise<void> {
  const pool = site.connector.pool(sessionIn(site), { max: 1, max_lifetime: null });
  const migrations = readMigrations();
  try {
    await pool.begin(async (sql) => {
      await sql`select pg_advisory_xact_lock(hashtext('textrail migrate'))`;
      const applied = await countApplied(sql);
      if (applied >= migrations.length) return;
      await sql`select set_config('lock_timeout', ${String(lockWaitMs)}, true)`;
      // IF NOT EXISTS would still ask for the right to create it.
      const [found] = await sql`select from pg_namespace where nspname = ${site.schema}`;
      if (!found) await sql`create schema ${sql(site.schema)}`;
      await sql`create table if not exists textrail_migrations (number integer primary key, applied_at timestamptz not null default now())`;
      for (const [number, statements] of [...migrations.entries()].slice(applied)) {
        for (const statement of statements) await sql.unsafe(statement);
        await sql`insert into textrail_migrations (number) values (${number})`;
      }
      if (applied === 0) await openGate(sql);
    });
  } catch (error) {
    if (errorCode(error) !== INSUFFICIENT_PRIVILEGE) rethrow(error);
    throw new SettingsError(
      `DATABASE_URL's role may not migrate the schema ${site.schema} (${(error as Error).message}). Run \`textrail migrate\` as its owner.`,
    );
  } finally {
    await pool.end({ timeout: 2 });
  }
}
