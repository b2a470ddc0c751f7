import { setTimeout as sleep } from "node:timers/promises";
import { describeError, type Logger, type Settings, SettingsError, Unavailable } from "@textrail/runtime";
import { Store } from "@textrail/store";
import type { Defer } from "./cleanup.ts";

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
  return postgres.url;
}

/** Postgres may be starting beside us, so `patienceMs` may pass before we give up on it. */
export async function openStore(
  settings: Settings,
  log: Logger,
  defer: Defer,
  patienceMs = 0,
): Promise<Store> {
  const url = await databaseUrl(settings, defer);
  const giveUpAt = Date.now() + patienceMs;
  for (;;) {
    try {
      const store = await Store.open(url, settings, log);
      defer(() => store.close());
      return store;
    } catch (error) {
      const isRefusal = /^(28|3D)/.test(describeError(error).cause?.code ?? "");
      if (!(error instanceof Unavailable) || isRefusal || Date.now() >= giveUpAt) throw explainOutage(error);
      log.warn({ cause: describeError(error.cause).message }, "waiting for Postgres");
      await sleep(1000);
    }
  }
}

export function explainOutage(error: unknown): unknown {
  if (!(error instanceof Unavailable)) return error;
  const { message, code } = describeError(error.cause);
  return new SettingsError(
    `Postgres cannot be reached (${message || code}). Check DATABASE_URL, and that the server is up.`,
  );
}
