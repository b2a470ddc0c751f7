import { type Keyring, synchroniseClock } from "@textrail/runtime";
import { drizzle } from "drizzle-orm/postgres-js";
import type postgres from "postgres";
import { type Site, sessionIn } from "../database.ts";
import { countApplied, readMigrations } from "../migrate.ts";
import type { HealthSource } from "../queries/health.ts";
import { refuseRenamedTenant } from "../settings/tenant-names.ts";
import { Vault } from "../vault.ts";

export interface ServerFacts {
  readonly major: number;
  readonly settings: Readonly<Record<"fsync" | "full_page_writes", string>>;
}

/** Asks Postgres about itself, and writes nothing. */
export class Inspector {
  readonly #sql: postgres.Sql;
  /** Drizzle changes the client that it is given. */
  readonly #reading: postgres.Sql;

  constructor(site: Site) {
    this.#sql = site.connector.pool(sessionIn(site), { max: 1, query_timeout: 10 });
    this.#reading = site.connector.pool(sessionIn(site), { max: 1, query_timeout: 10 });
  }

  async server(): Promise<ServerFacts> {
    const [facts] = await this.#sql<[ServerFacts]>`
      select current_setting('server_version_num')::int / 10000 as major,
        json_object_agg(name, setting) as settings
      from pg_settings where name in ('fsync', 'full_page_writes')`;
    return facts;
  }

  /** How far the server's clock is ahead of ours at the least, so that a slow reply never looks like skew. */
  async clockSkewMs(): Promise<number> {
    const [before, askedAt] = [Date.now(), performance.now()];
    const [{ now }] = await this.#sql<[{ now: number }]>`
      select (extract(epoch from clock_timestamp()) * 1000)::float8 as now`;
    synchroniseClock(now, askedAt);
    return now - Math.min(Math.max(now, before), Date.now());
  }

  /** How many migrations are yet to be applied, and how many were applied by a later version. */
  async migrations(): Promise<{ pending: number; newer: number }> {
    const ahead = readMigrations().length - (await countApplied(this.#sql));
    return { pending: Math.max(0, ahead), newer: Math.max(0, -ahead) };
  }

  /** Null while nothing is sealed. Throws a `SettingsError` if the keys do not open what is. */
  async openWith(keyring: Keyring, features: HealthSource["features"]): Promise<HealthSource | null> {
    const vault = (await this.#hasTable("encryption_keys")) ? await Vault.find(this.#sql, keyring) : null;
    const reader = drizzle(this.#reading);
    return (
      vault && {
        vault,
        features,
        query: async (work, ...args) => work(this.#sql, ...args),
        read: async (work, ...args) => work(reader, ...args),
      }
    );
  }

  /** Throws a `SettingsError` if start-up would take these for a renaming. */
  async checkTenantNames(names: readonly string[]): Promise<void> {
    if (await this.#hasTable("marks")) await refuseRenamedTenant(this.#sql, names);
  }

  async close(): Promise<void> {
    await Promise.all([this.#sql, this.#reading].map((sql) => sql.end({ timeout: 1 })));
  }

  async #hasTable(name: string): Promise<boolean> {
    const [{ found }] = await this.#sql<
      [{ found: boolean }]
    >`select to_regclass(${name}) is not null as found`;
    return found;
  }
}
