import type { Keyring } from "@textrail/runtime";
import { readMigrationFiles } from "drizzle-orm/migrator";
import postgres from "postgres";
import { MIGRATIONS } from "../migrate.ts";
import { refuseRenamedTenant } from "../tenant-names.ts";
import { readDigestKey } from "../vault.ts";

export interface ServerFacts {
  readonly major: number;
  readonly isStandby: boolean;
  readonly settings: Readonly<Record<"fsync" | "synchronous_commit" | "full_page_writes", string>>;
}

/** Asks Postgres about itself, on a session that cannot write. */
export class Inspector {
  readonly #sql: postgres.Sql;

  constructor(url: string) {
    this.#sql = postgres(url, {
      max: 1,
      connect_timeout: 5,
      query_timeout: 10,
      onnotice: () => {},
      connection: { application_name: "textrail doctor", default_transaction_read_only: true },
    });
  }

  async server(): Promise<ServerFacts> {
    const [facts] = await this.#sql<[ServerFacts]>`
      select current_setting('server_version_num')::int / 10000 as major, pg_is_in_recovery() as "isStandby",
        json_object_agg(name, setting) as settings
      from pg_settings where name in ('fsync', 'synchronous_commit', 'full_page_writes')`;
    return facts;
  }

  /** How far the server's clock is ahead of ours at the least, so that a slow reply never looks like skew. */
  async clockSkewMs(): Promise<number> {
    const before = Date.now();
    const [{ now }] = await this.#sql<[{ now: number }]>`
      select (extract(epoch from clock_timestamp()) * 1000)::float8 as now`;
    return now - Math.min(Math.max(now, before), Date.now());
  }

  /** How many migrations are yet to be applied, and how many were applied by a later version. */
  async migrations(): Promise<{ pending: number; newer: number }> {
    const known = readMigrationFiles(MIGRATIONS).map(({ folderMillis }) => folderMillis);
    const rows = (await this.#hasTable("drizzle.__drizzle_migrations"))
      ? await this.#sql<{ at: number }[]>`select created_at::float8 as at from drizzle.__drizzle_migrations`
      : [];
    const applied = rows.map(({ at }) => at);
    return {
      pending: known.filter((at) => at > Math.max(...applied)).length,
      newer: applied.filter((at) => at > Math.max(...known)).length,
    };
  }

  /** False while nothing is sealed. Throws a `SettingsError` if the keys do not open what is. */
  async opensWith(keyring: Keyring): Promise<boolean> {
    return (await this.#hasTable("encryption_keys")) && (await readDigestKey(this.#sql, keyring)) !== null;
  }

  /** Throws a `SettingsError` if start-up would take these for a renaming. */
  async checkTenantNames(names: readonly string[]): Promise<void> {
    if (await this.#hasTable("marks")) await refuseRenamedTenant(this.#sql, names);
  }

  close(): Promise<void> {
    return this.#sql.end({ timeout: 1 });
  }

  async #hasTable(name: string): Promise<boolean> {
    const [{ found }] = await this.#sql<
      [{ found: boolean }]
    >`select to_regclass(${name}) is not null as found`;
    return found;
  }
}
