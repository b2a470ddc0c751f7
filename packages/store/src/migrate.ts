import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { drizzle } from "drizzle-orm/postgres-js";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import postgres from "postgres";
import { rethrow } from "./database.ts";

/** Beside the bundle once built, and beside `src` in a checkout. */
const FOLDERS = ["./migrations", "../migrations"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);

export const MIGRATIONS = { migrationsFolder: FOLDERS.find(existsSync) ?? "migrations" };

/** Safe beside other processes: they take turns under a lock that ends with the connection. */
export async function migrate(url: string): Promise<void> {
  const sql = postgres(url, { max: 1, connect_timeout: 5, max_lifetime: null, onnotice: () => {} });
  try {
    await sql`select pg_advisory_lock(hashtext('textrail migrate'))`;
    await applyMigrations(drizzle(sql), MIGRATIONS);
  } catch (error) {
    rethrow(error);
  } finally {
    await sql.end({ timeout: 2 });
  }
}
