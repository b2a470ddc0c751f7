import { Unavailable } from "@textrail/runtime";
import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";

/** A pool, or one transaction on it. */
export type Sql = postgres.ISql;
export type Statement = postgres.PendingQuery<postgres.Row[]>;
export type Reader = PostgresJsDatabase;

export interface Database {
  /** For state changes: prepared, set-based statements. */
  readonly writer: postgres.Sql;
  /** For searches and reports, on a pool of its own so that they cannot starve the pipeline. */
  readonly reader: Reader;
  close(): Promise<void>;
}

const READER_POOL_SIZE = 4;
/** How long a frozen worker can hold its locks. */
const IDLE_IN_TRANSACTION_MS = 10_000;

export function connect(url: string, poolSize: number): Database {
  const common = {
    connect_timeout: 3,
    queue_timeout: 3,
    query_timeout: 20,
    idle_timeout: 30,
    backoff: () => 0.2,
    onnotice: () => {},
  };
  const session = { application_name: "textrail", statement_timeout: 15_000, jit: "off" };
  const writer = postgres(url, {
    ...common,
    max: poolSize - READER_POOL_SIZE,
    connection: {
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
  });
  const reading = postgres(url, { ...common, max: READER_POOL_SIZE, connection: session });
  return {
    writer,
    reader: drizzle(reading),
    close: async () => void (await Promise.all([writer.end({ timeout: 2 }), reading.end({ timeout: 2 })])),
  };
}

/** SQLSTATE classes for connections, rollbacks, resources and operators, then the driver's and the socket's codes. */
const OUTAGE_CODES = /^(08|28|3D|40|53|57|58|25P03|25006|55P03|CONNECT|QUE(UE|RY)_TIMEOUT|E[A-Z_]+$)/;

export function errorCode(error: unknown): string {
  if (!(error instanceof Error)) return "";
  return "code" in error && typeof error.code === "string" ? error.code : errorCode(error.cause);
}

/** Tells an outage, which is worth waiting out, from a fault in the work itself. */
export function rethrow(error: unknown): never {
  const code = errorCode(error);
  if (error instanceof Unavailable || code.startsWith("ERR_") || !OUTAGE_CODES.test(code)) throw error;
  throw new Unavailable("database_unavailable", "Postgres is not answering. Try again shortly.", error);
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
