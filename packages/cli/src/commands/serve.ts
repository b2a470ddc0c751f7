import { createLogger, loadSettings, readEnvironment, SettingsError } from "@textrail/runtime";
import { runUntilSignal } from "../lifetime.ts";
import { startServer } from "../server.ts";
import { SERVICE_NAMES } from "../services.ts";

export async function serve(wanted: readonly string[]): Promise<void> {
  const unknown = wanted.find((name) => !(SERVICE_NAMES as string[]).includes(name));
  if (unknown)
    throw new SettingsError(
      `There is no service "${unknown}"; the services are ${SERVICE_NAMES.join(", ")}.`,
    );
  const names = SERVICE_NAMES.filter((name) => wanted.length === 0 || wanted.includes(name));
  const settings = loadSettings(readEnvironment());
  const log = createLogger(settings.LOG_LEVEL);
  await runUntilSignal(log, (defer) => startServer(settings, names, log, defer));
}
