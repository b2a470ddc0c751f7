import {
  type CoreHealthFacts,
  type FeatureTrouble,
  type Instant,
  type MessageChange,
  TROUBLE_CODES,
} from "@textrail/domain";
import type { NewJob } from "@textrail/jobs";
import type { SettingsFeature, Tenant } from "@textrail/settings";
import type postgres from "postgres";
import type { z } from "zod";
import type { Reader, Sql } from "./database.ts";
import type { Projection } from "./log/projections.ts";
import type { Transaction } from "./log/transaction.ts";
import type { Vault } from "./vault.ts";

/** The part of the store that reading needs. */
export interface StoreReads {
  readonly vault: Vault;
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

/** Someone whose data is asked for. Their contact is locked. */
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
}

export interface PersonalData {
  /** Removes the person's number and words. `key` is who asked. */
  erase(tx: Transaction, person: Person, key: string): Promise<void> | void;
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
