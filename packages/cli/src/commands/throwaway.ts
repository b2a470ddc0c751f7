import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createLogger, type Environment, SettingsError } from "@textrail/runtime";
import { readEnvironment } from "@textrail/settings";
import { startDev } from "../dev/start.ts";
import { runUntilSignal } from "../lifetime.ts";
import type { ThrowawayReport } from "../testing/report.ts";

/** A `dev` that lasts as long as its channel to the process that called `startTextrail`, however that one ends. */
export async function throwaway({ config }: { config?: string }): Promise<void> {
  if (!process.send) throw new SettingsError("This command is for startTextrail(); run `textrail dev`.");
  const report = (message: ThrowawayReport): void => void process.send?.(message, () => {});
  const folder = mkdtempSync(join(tmpdir(), "textrail-testing-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  process.once("exit", remove);
  report({ folder });

  const readEnv = (): Environment => ({
    // A test's own receiver is on loopback.
    WEBHOOK_ALLOWED_NETWORKS: "127.0.0.0/8,::1/128",
    ...readEnvironment(),
    PORT: "0",
    TEXTRAIL_DATA_DIR: folder,
  });
  const log = createLogger(process.env.LOG_LEVEL || "error");
  try {
    await runUntilSignal(log, async (lifetime) => {
      const stop = (): boolean => process.emit("SIGTERM", "SIGTERM");
      if (!process.connected) return void stop();
      process.once("disconnect", stop);
      const { state } = await startDev(readEnv, config, log, lifetime);
      report({ ready: { url: state.url, key: state.apiKey, handsetUrl: state.simulatorUrl } });
    });
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    report({ failure: error.message });
  }
}
