import { Keyring, type Logger, type Settings, type Tenant } from "@textrail/runtime";
import type postgres from "postgres";
import { connect, type Database, errorCode, type Reader, rethrow } from "./database.ts";
import { type Commit, Transaction } from "./log/transaction.ts";
import { migrate } from "./migrate.ts";
import { NO_TENANT } from "./steps/actions.ts";
import { Vault } from "./vault.ts";
import { createLanes } from "./work/lanes.ts";
import { registerEndpoints } from "./work/webhooks.ts";

export type StoreSettings = Pick<
  Settings,
  "ENCRYPTION_KEY" | "DATABASE_POOL_SIZE" | "KAFKA_BROKERS" | "tenants"
>;

const DEADLOCK = "40P01";
const MAX_TRIES = 3;

/** Postgres, as the services see it. An outage surfaces from every method as `Unavailable`. */
export class Store {
  readonly vault: Vault;
  readonly tenants: ReadonlyMap<string, Tenant>;
  readonly log: Logger;
  readonly #database: Database;
  readonly #isPublished: (tenant: string) => boolean;
  readonly #watchers = new Set<(commit: Commit) => void>();

  private constructor(database: Database, vault: Vault, settings: StoreSettings, log: Logger) {
    this.#database = database;
    this.vault = vault;
    this.tenants = settings.tenants;
    this.log = log;
    // Without Kafka, the forwarder is the only reader of the public topic.
    this.#isPublished = (tenant) =>
      tenant !== NO_TENANT &&
      Boolean(settings.KAFKA_BROKERS || settings.tenants.get(tenant)?.webhooks.length);
  }

  /** Migrates first. */
  static async open(url: string, settings: StoreSettings, log: Logger): Promise<Store> {
    await migrate(url);
    const database = connect(url, settings.DATABASE_POOL_SIZE);
    try {
      const vault = await Vault.open(database.writer, new Keyring(settings.ENCRYPTION_KEY));
      await createLanes(database.writer, [...settings.tenants.values()]);
      await registerEndpoints(database.writer, settings.tenants.values());
      return new Store(database, vault, settings, log);
    } catch (error) {
      await database.close();
      return rethrow(error);
    }
  }

  /** `work` runs again after a deadlock, so it must have no effect outside the transaction. */
  async transact<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries += 1) {
      try {
        const { result, commit } = await this.#database.writer.begin(async (sql) => {
          const tx = new Transaction(sql, this.vault, this.tenants);
          return { result: await work(tx), commit: await tx.flush(this.#isPublished) };
        });
        this.#announce(commit);
        return result;
      } catch (error) {
        if (errorCode(error) !== DEADLOCK || tries === MAX_TRIES) rethrow(error);
      }
    }
  }

  /** Statements that go by key and need no transaction. */
  async query<Result>(work: (sql: postgres.Sql) => PromiseLike<Result>): Promise<Result> {
    return Promise.resolve(work(this.#database.writer)).catch(rethrow);
  }

  /** Searches and reports, which the planner is free to plan. */
  async read<Result>(work: (reader: Reader) => PromiseLike<Result>): Promise<Result> {
    return Promise.resolve(work(this.#database.reader)).catch(rethrow);
  }

  contents<Content>(ids: readonly string[]): Promise<Map<string, Content>> {
    return this.query((sql) => this.vault.read<Content>(sql, ids));
  }

  /** Calls `watcher` after each commit of this process. */
  watch(watcher: (commit: Commit) => void): void {
    this.#watchers.add(watcher);
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  #announce(commit: Commit): void {
    for (const watcher of this.#watchers) {
      try {
        watcher(commit);
      } catch (error) {
        // The work is committed: failing it now would have it done twice.
        this.log.error({ err: error }, "commit watcher failed");
      }
    }
  }
}
