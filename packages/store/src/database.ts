import { Stalled, Unavailable } from "@textrail/runtime";
import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import type postgres from "postgres";
import { Connector, type Session } from "./connection/connector.ts";
import { isDiskFull, noteErrorCode } from "./connection/full-disk.ts";
import { locateSchema } from "./connection/locate.ts";
import { Monitor } from "./connection/monitor.ts";
import { FORMAT } from "./upgrade-gate.ts";

/** A pool, or one transaction on it. */
export type Sql = postgres.ISql;
export type Statement = postgres.PendingQuery<postgres.Row[]>;
export type Reader = PostgresJsDatabase & { readonly $client: postgres.Sql };

export interface Database {
  /** For state changes: prepared, set-based statements. */
  readonly writer: postgres.Sql;
  /** For searches and reports, on a pool of its own so that they cannot starve the pipeline. */
  readonly reader: Reader;
  readonly monitor: Monitor;
  close(): Promise<void>;
}

/** A server, and the schema in it that is ours. */
export interface Site {
  readonly connector: Connector;
  readonly schema: string;
}

export async function locate(url: string): Promise<Site> {
  const connector = new Connector(url);
  return { connector, schema: await locateSchema(connector).catch(rethrow) };
}

/** All that our statements rely on, whatever the server, the database or the role has for its defaults. */
export function sessionIn({ schema }: Site): Session {
  return {
    search_path: `"${schema.replaceAll('"', '""')}"`,
    DateStyle: "ISO, MDY",
    IntervalStyle: "postgres",
    TimeZone: "UTC",
    bytea_output: "hex",
    extra_float_digits: 1,
    array_nulls: "on",
    standard_conforming_strings: "on",
    transform_null_equals: "off",
    default_transaction_isolation: "read committed",
    statement_timeout: 0,
    lock_timeout: 0,
    transaction_timeout: 0,
    idle_session_timeout: 0,
    idle_in_transaction_session_timeout: 0,
    enable_indexscan: "on",
    enable_nestloop: "on",
    jit: "off",
    "textrail.format": FORMAT,
    // Any other value waits for the disk, and may wait for a standby too.
    synchronous_commit: { instead: "off", set: "on" },
  };
}

const READER_POOL_SIZE = 4;
const MONITOR_POOL_SIZE = 1;
/** How long a frozen worker can hold its locks. */
const IDLE_IN_TRANSACTION_MS = 10_000;

export function connect(site: Site, poolSize: number): Database {
  const { connector } = site;
  const common = { queue_timeout: 3, query_timeout: 20, idle_timeout: 30, backoff: () => 0.2 };
  const session = { ...sessionIn(site), statement_timeout: 15_000 };
  const writer = connector.pool(
    {
      ...session,
      idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
      // Work tables swing between empty and millions of rows faster than their statistics follow.
      // Every statement here goes by key, so one plan with index lookups is right at any size.
      plan_cache_mode: "force_generic_plan",
      enable_seqscan: "off",
      enable_bitmapscan: "off",
      enable_hashjoin: "off",
      enable_mergejoin: "off",
    },
    { ...common, max: poolSize - READER_POOL_SIZE - MONITOR_POOL_SIZE },
  );
  const reading = connector.pool(session, { ...common, max: READER_POOL_SIZE });
  const monitor = new Monitor(connector);
  return {
    writer,
    reader: drizzle(reading),
    monitor,
    close: async () =>
      void (await Promise.all([writer.end({ timeout: 2 }), reading.end({ timeout: 2 }), monitor.close()])),
  };
}

export const DEADLOCK = "40P01";
export const LOCK_NOT_AVAILABLE = "55P03";

/** Rollbacks, and the limits on one statement's memory, wait for a lock and time. */
const STALL_CODES = /^(40|53200|55P03|57014)/;
/** SQLSTATE classes for connections, resources and operators, then the driver's and the socket's codes. */
const OUTAGE_CODES =
  /^(08|28|3D|53|57|58|25P03|25006|CONNECT|QUE(UE|RY)_TIMEOUT|E[A-Z_]+$|(ERR_)?(SSL|TLS)_|\w*(CERT|SIGNATURE))/;

export function errorCode(error: unknown): string {
  if (!(error instanceof Error)) return "";
  return "code" in error && typeof error.code === "string" ? error.code : errorCode(error.cause);
}

/** Tells an outage, which is worth waiting out, from a fault in the work itself. */
export function rethrow(error: unknown): never {
  const code = errorCode(error);
  if (error instanceof Unavailable) throw error;
  if (STALL_CODES.test(code)) throw new Stalled(error);
  if (/^ERR_(?!TLS|SSL)/.test(code) || !OUTAGE_CODES.test(code)) throw error;
  noteErrorCode(code);
  // A server that cannot write its log says so once, and then stops.
  const detail = isDiskFull()
    ? "Postgres's disk is full. Try again once it has room."
    : "Postgres is not answering. Try again shortly.";
  throw new Unavailable("database_unavailable", detail, error);
}

/** One JSON parameter, so that a batch of any size is one prepared statement. Cast it `::text::json`. */
export const asJson: (value: unknown) => string = JSON.stringify;

/**
 * A column of JSON values, one to a line, for `string_to_array(…, chr(10))::json[]`. On the busiest statements this
 * beats `asJson`, which has Postgres parse each value three times, and an array, which has both sides escape it.
 */
export function asJsonLines(values: readonly unknown[]): string {
  return values.map((value) => JSON.stringify(value)).join("\n");
}
