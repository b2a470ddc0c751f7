import type { IsWanted, ManagedSettings } from "@textrail/domain";
import {
  type CoreHealthFacts,
  type FeatureTrouble,
  type Instant,
  type MessageChange,
  TROUBLE_CODES,
} from "@textrail/domain";
import type { NewJob } from "@textrail/jobs";
import type { SettingsFeature, Tenant, Tenants } from "@textrail/settings";
import type postgres from "postgres";
import type { z } from "zod";
import type { Reader, Sql } from "./database.ts";
import type { Projection } from "./log/projections.ts";
import type { Transaction } from "./log/transaction.ts";
import type { Vault } from "./vault.ts";

/** The part of the store that reading needs. */
export interface StoreReads {
  readonly vault: Vault;
  readonly tenants: Tenants;
  query<Result, Args extends unknown[]>(
    work: (sql: postgres.Sql, ...args: Args) => PromiseLike<Result>,
    ...args: Args
  ): Promise<Result>;
  read<Result, Args extends unknown[]>(
    work: (reader: Reader, ...args: Args) => PromiseLike<Result>,
    ...args: Args
  ): Promise<Result>;
  contents<Content>(ids: readonly string[]): Promise<Map<string, Content>>;
  tenant(name: string): Tenant;
}

/** What public events can be about. An event's webhook shows it, as it then stands, in `data` under its name. */
export interface Subject {
  readonly name: string;
  readonly events: readonly string[];
  readonly schema: z.ZodType;
  present(store: StoreReads, ids: string[], tenant: Tenant): Promise<{ readonly id: string }[]>;
}

/** Someone whose data is asked for. */
export interface Person {
  readonly tenant: string;
  readonly phone: string;
  /** Every id that their data may be stored under. */
  readonly contactIds: readonly string[];
}

/** One short transaction of a sweep. It returns where to go on from, or undefined once it is done. */
export type SweepStep = (tx: Transaction, after: string) => Promise<string | undefined>;

export interface Cutoffs {
  readonly now: Instant;
  readonly content: Instant;
  readonly history: Instant;
  /** No process has had the tenant for so long that its waiting work will never be done. */
  readonly isAbandoned: boolean;
}

/** What takes rows out of a table, and when. */
interface Shrinking {
  /**
   * `content_days` and `history_days` are the tenant's retention. `age` is a fixed time. `use` is work that takes
   * its row with it. `settings` is a row for each thing that the operator sets up, so traffic adds none.
   */
  readonly by: "content_days" | "history_days" | "age" | "use" | "settings";
  readonly except?: string;
}

export type Tables = Readonly<Record<string, Shrinking>>;

export interface PersonalData {
  /** How each of its tables shrinks. */
  readonly tables: Tables;
  /** Lists of what it holds about the person, by name, each newest first and of up to `most` records. */
  export(store: StoreReads, person: Person, most: number): Promise<Record<string, readonly unknown[]>>;
  /** Removes what is stored under the person's ids. Their contact is locked, and `key` is who asked. */
  erase(tx: Transaction, person: Person, key: string): Promise<void> | void;
  /** Takes a number out of what was set through the API. For the file's settings, `join` asks `erasedIn`. */
  eraseFromSettings?(managed: ManagedSettings, isWanted: IsWanted): ManagedSettings;
  /** The core takes an erased number out of every sealed content. This comes first, where more has to go with it. */
  redact?(id: string, content: object, isWanted: IsWanted): object;
  /** Whether it may yet write contents from what it was given by then. The search for a number waits for that. */
  isStillReading?(sql: Sql, tenant: string, givenBy: Instant): Promise<boolean>;
  /** What deletes a tenant's data once it is past its time. The contents and history of `streams` need no step. */
  expire(tenant: string, cutoffs: Cutoffs): SweepStep[];
}

export interface StoreFeature extends SettingsFeature {
  readonly name: string;
  /** Replay, retention and webhooks work on each. */
  readonly streams?: readonly (Subject & { readonly projection: Projection })[];
  readonly personalData: PersonalData;
  /** The work that a change to a message makes for it, to be queued in the same commit. */
  followUps?(change: MessageChange, now: Instant): NewJob[];
  /** What it costs besides messages: a table with `tenant`, `id` and `cost_micros`, whose ids tell the time. */
  readonly charges?: { readonly table: string; readonly prefix: string };
  readonly troubles?: {
    /** Those that the core lacks. */
    readonly codes: readonly string[];
    /** A few small reads, however many tenants there are. */
    find(
      source: { sql: Sql; vault: Vault },
      tenants: readonly Tenant[],
      facts: CoreHealthFacts,
    ): Promise<FeatureTrouble[]>;
  };
}

export function projectionsOf(features: readonly StoreFeature[]): Projection[] {
  return features.flatMap(({ streams = [] }) => streams.map(({ projection }) => projection));
}

export function troubleCodesOf(features: readonly StoreFeature[]): string[] {
  return [...TROUBLE_CODES, ...features.flatMap(({ troubles }) => troubles?.codes ?? [])];
}
