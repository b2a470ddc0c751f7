import { type Instant, liveTenantOf, type MessageChange } from "@textrail/domain";
import { JobRunner, type NewJob } from "@textrail/jobs";
import { countHandledError, Keyring, type Logger, noteHandledError, Unavailable } from "@textrail/runtime";
import { type Settings, type Tenant, TenantDirectory, type Tenants } from "@textrail/settings";
import type postgres from "postgres";
import type { Monitor } from "./connection/monitor.ts";
import { inTransaction } from "./connection/transaction.ts";
import {
  connect,
  type Database,
  DEADLOCK,
  errorCode,
  LOCK_NOT_AVAILABLE,
  locate,
  type Reader,
  rethrow,
} from "./database.ts";
import type { StoreFeature } from "./features.ts";
import { NO_TENANT } from "./log/actions.ts";
import { type Commit, LockedTooLate, Transaction } from "./log/transaction.ts";
import { migrate } from "./migrate.ts";
import { managedOf, readStoredSettings, type StoredSettings } from "./settings/stored.ts";
import { type ConsentTurn, type Turn, Turns } from "./turns.ts";
import { type ContactRef, Vault } from "./vault.ts";
import { giveUpJob } from "./work/dead-letters.ts";
import { followUps } from "./work/follow-ups.ts";

type StoreSettings = Pick<
  Settings<StoreFeature>,
  "features" | "ENCRYPTION_KEY" | "DATABASE_POOL_SIZE" | "KAFKA_BROKERS" | "tenants"
>;

const SHARED_LOCK_WAIT = "250ms";
const MAX_TRIES = 3;

/** Postgres, as the services see it. An outage surfaces from every method as `Unavailable`. */
export class Store {
  readonly vault: Vault;
  readonly directory: TenantDirectory;
  readonly features: readonly StoreFeature[];
  readonly log: Logger;
  readonly jobs: JobRunner;
  readonly monitor: Monitor;
  readonly turns: Turns;
  readonly #database: Database;
  readonly #isPublished: (tenant: string) => boolean;
  readonly #watchers = new Set<(commit: Commit) => void>();
  #stored: StoredSettings;
  /** One read at a time, so that an older answer never replaces a newer one. */
  #refreshing: Promise<unknown> = Promise.resolve();
  #nextRefresh: Promise<void> | undefined;

  private constructor(
    database: Database,
    vault: Vault,
    stored: StoredSettings,
    settings: StoreSettings,
    log: Logger,
  ) {
    this.#stored = stored;
    this.#database = database;
    this.monitor = database.monitor;
    this.turns = new Turns(database.writer.options.max);
    this.vault = vault;
    this.directory = new TenantDirectory(settings.tenants, settings.features);
    this.features = settings.features;
    this.directory.update({ managed: managedOf(stored) });
    this.log = log;
    this.jobs = new JobRunner(this, (job, error) => giveUpJob(this, job, error));
    // Without Kafka, the forwarder is the only reader of the public topic.
    this.#isPublished = (tenant) =>
      tenant !== NO_TENANT &&
      Boolean(settings.KAFKA_BROKERS || this.tenants.get(liveTenantOf(tenant))?.webhooks.length);
  }

  /** Migrates first. */
  static async open(url: string, settings: StoreSettings, log: Logger): Promise<Store> {
    const site = await locate(url);
    await migrate(site);
    const database = connect(site, settings.DATABASE_POOL_SIZE);
    try {
      // The first reading of the clock is blurred by the time that it takes to connect.
      const outage = (await database.monitor.check()) ?? (await database.monitor.check());
      if (outage) throw outage;
      const vault = await Vault.open(database.writer, new Keyring(settings.ENCRYPTION_KEY));
      const stored = await readStoredSettings(database.writer, vault);
      return new Store(database, vault, stored, settings, log);
    } catch (error) {
      await database.close();
      return rethrow(error);
    }
  }

  /**
   * `work` runs again after a deadlock or a `LockedTooLate`, so it must have no effect outside the transaction.
   * Give a `turn` wherever many can be under way at once, except in a route, which has one already.
   */
  async transact<Result>(
    work: (tx: Transaction) => Promise<Result>,
    turn?: Turn | ConsentTurn,
  ): Promise<Result> {
    const leave = turn && (await this.turns.take(turn));
    try {
      const release = await this.turns.takeConnection(turn?.share === "consent").catch(rethrow);
      return await this.#retrying(work).finally(release);
    } finally {
      leave?.();
    }
  }

  async #retrying<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    const lockFirst: ContactRef[] = [];
    for (let tries = 1; ; tries += 1) {
      try {
        const { result, commit } = await this.#commit(work, lockFirst);
        this.#announce(commit);
        return result;
      } catch (error) {
        if (error instanceof LockedTooLate) lockFirst.push(...error.contacts);
        else if (errorCode(error) === DEADLOCK && tries < MAX_TRIES)
          noteHandledError(this.log, "deadlock", error);
        else rethrow(error);
      }
    }
  }

  /**
   * One transaction for all the items, unless it has to wait for a lock. Each then gets its own, so that the
   * one that is held up delays and fails no other. `turnOf` is given the item, or none for them all.
   */
  async transactEach<Item, Result>(
    items: readonly Item[],
    work: (tx: Transaction, items: readonly Item[]) => Promise<Result[]>,
    turnOf?: (item?: Item) => Turn | ConsentTurn | undefined,
  ): Promise<(Result | Promise<Result>)[]> {
    const alone = async (item: Item): Promise<Result> =>
      (await this.transact((tx) => work(tx, [item]), turnOf?.(item)))[0] as Result;
    if (items.length === 1) return Promise.all(items.map(alone));
    try {
      return await this.transact(async (tx) => {
        const limited = tx.sql`select set_config('lock_timeout', ${SHARED_LOCK_WAIT}, true)`.execute();
        return (await Promise.all([limited, work(tx, items)]))[1];
      }, turnOf?.());
    } catch (error) {
      if (errorCode(error instanceof Unavailable ? error.cause : error) !== LOCK_NOT_AVAILABLE) throw error;
      countHandledError("lock_wait");
      return items.map(alone);
    }
  }

  /** Statements that go by key and need no transaction. */
  async query<Result, Args extends unknown[]>(
    work: (sql: postgres.Sql, ...args: Args) => PromiseLike<Result>,
    ...args: Args
  ): Promise<Result> {
    return Promise.resolve(work(this.#database.writer, ...args)).catch(rethrow);
  }

  /** Searches and reports, which the planner is free to plan. */
  async read<Result, Args extends unknown[]>(
    work: (reader: Reader, ...args: Args) => PromiseLike<Result>,
    ...args: Args
  ): Promise<Result> {
    return Promise.resolve(work(this.#database.reader, ...args)).catch(rethrow);
  }

  get storedSettings(): StoredSettings {
    return this.#stored;
  }

  /** Once it resolves, the directory has every change that was committed before the call. Callers share a read. */
  refreshSettings(): Promise<void> {
    this.#nextRefresh ??= this.#refreshing.then(async () => {
      this.#nextRefresh = undefined;
      const stored = await this.query(readStoredSettings, this.vault, this.#stored);
      if (stored === this.#stored) return;
      this.#stored = stored;
      this.directory.update({ managed: managedOf(stored) });
    });
    this.#refreshing = this.#nextRefresh.catch(() => {});
    return this.#nextRefresh;
  }

  get tenants(): Tenants {
    return this.directory.current();
  }

  /** Throws where a process with other settings left work for a tenant that this one lacks. */
  tenant(name: string): Tenant {
    const tenant = this.directory.find(name);
    if (!tenant) throw new Error(`The settings of this process have no tenant ${name}`);
    return tenant;
  }

  contents<Content>(ids: readonly string[]): Promise<Map<string, Content>> {
    return this.query((sql) => this.vault.read<Content>(sql, ids));
  }

  /** Calls `watcher` after each commit of this process. */
  watch(watcher: (commit: Commit) => void): void {
    this.#watchers.add(watcher);
  }

  async close(): Promise<void> {
    await Promise.all([this.jobs.stop(), this.#database.close()]);
  }

  async #commit<Result>(
    work: (tx: Transaction) => Promise<Result>,
    lockFirst: readonly ContactRef[],
  ): Promise<{ result: Result; commit: Commit }> {
    let done: { result: Result; commit: Commit } | undefined;
    await inTransaction(this.#database.writer, async (sql) => {
      const tx = new Transaction(sql, this.vault, this.tenants, lockFirst);
      const result = await work(tx);
      const { commit, statements } = tx.close(this.#isPublished, this.#followUps);
      done = { result, commit };
      return statements;
    });
    return done as NonNullable<typeof done>;
  }

  readonly #followUps = (change: MessageChange, now: Instant): NewJob[] => [
    ...followUps(change, now),
    ...this.features.flatMap((feature) => feature.followUps?.(change, now) ?? []),
  ];

  #announce(commit: Commit): void {
    if (commit.hasDueJobs) this.jobs.wake();
    for (const watcher of [...commit.callbacks, ...this.#watchers]) {
      try {
        watcher(commit);
      } catch (error) {
        // The work is committed: failing it now would have it done twice.
        this.log.error({ err: error }, "commit watcher failed");
      }
    }
  }
}
