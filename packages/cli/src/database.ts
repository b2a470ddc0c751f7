import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Feature } from "@textrail/features";
import { describeError, type Logger, SettingsError, Unavailable } from "@textrail/runtime";
import type { Settings } from "@textrail/settings";
import { adoptFile, mergeUnreadAddresses, Store } from "@textrail/store";
import type { Defer } from "./lifetime.ts";

/** A login, a database or a certificate that is refused will not mend itself. */
const REFUSAL = /^(28|3D)|SSL|TLS|CERT|SIGNATURE/;

type Location = Pick<Settings, "DATABASE_URL" | "TEXTRAIL_DATA_DIR">;

/** `DATABASE_URL`, or else the embedded Postgres, which is started if it is not running. */
export async function databaseUrl(
  { DATABASE_URL, TEXTRAIL_DATA_DIR }: Location,
  defer: Defer,
): Promise<string> {
  if (DATABASE_URL) return DATABASE_URL;
  const { startEmbeddedPostgres } = await import("@textrail/embedded-postgres");
  const postgres = await startEmbeddedPostgres(TEXTRAIL_DATA_DIR);
  defer(() => postgres.stop());
  // Or a PGSSLMODE that is meant for another server would apply.
  return `${postgres.url}?sslmode=disable`;
}

interface Waiting {
  /** Postgres may be starting beside us, so this long may pass before we give up on it. */
  readonly patienceMs: number;
  readonly stopping: AbortSignal;
}

export async function openStore(
  settings: Settings<Feature>,
  log: Logger,
  defer: Defer,
  waiting?: Waiting,
): Promise<Store> {
  const { patienceMs = 0, stopping = new AbortController().signal } = waiting ?? {};
  const url = await databaseUrl(settings, defer);
  const giveUpAt = performance.now() + patienceMs;
  const stopped = once(stopping, "abort").then(() => null);
  while (!stopping.aborted) {
    try {
      const store = await Promise.race([open(url, settings, log), stopped]);
      if (!store) break;
      defer(() => store.close());

      return store;
    } catch (error) {
      const isRefusal = REFUSAL.test(describeError(error).cause?.code ?? "");
      if (!(error instanceof Unavailable) || isRefusal || performance.now() >= giveUpAt)
        throw explainOutage(error);
      log.warn({ cause: describeError(error.cause).message }, "waiting for Postgres");
      await Promise.race([sleep(1000), stopped]);
    }
  }
  throw stopping.reason;
}

async function open(url: string, settings: Settings<Feature>, log: Logger): Promise<Store> {
  const store = await Store.open(url, settings, log);
  try {
    await adoptFile(store, settings);
    await mergeUnreadAddresses(store);
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}

export function explainOutage(error: unknown): unknown {
  if (!(error instanceof Unavailable)) return error;
  const { message, code } = describeError(error.cause);
  return new SettingsError(
    `Postgres cannot be reached (${message || code}). ${remedyFor(`${code} ${message}`)}`,
  );
}

export function remedyFor(cause: string): string {
  if (/standby/.test(cause))
    return "Point DATABASE_URL at the primary, or list every host in it, with commas between.";
  return /SSL|TLS|CERT|encryption/i.test(cause)
    ? "Check DATABASE_URL's sslmode, and its sslrootcert, sslcert and sslkey."
    : "Check DATABASE_URL, and that the server is up.";
}
