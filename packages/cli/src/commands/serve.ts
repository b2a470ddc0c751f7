import { createLogger, SettingsError } from "@textrail/runtime";
import { loadSettings, readEnvironment, settingsPath, settingsWarnings } from "@textrail/settings";
import { runUntilSignal } from "../lifetime.ts";
import { FEATURES } from "../product.ts";
import { noteOrigin } from "../reload.ts";
import { startServer } from "../server.ts";
import { SERVICE_NAMES, SIDE_SERVICES } from "../services.ts";

export async function serve(wanted: readonly string[], { uploads }: { uploads: boolean }): Promise<void> {
  const unknown = wanted.find((name) => !SERVICE_NAMES.includes(name));
  if (unknown)
    throw new SettingsError(
      `There is no service "${unknown}"; the services are ${SERVICE_NAMES.join(", ")}.`,
    );
  const isWanted = (name: string): boolean => wanted.length === 0 || wanted.includes(name);
  const names = SERVICE_NAMES.filter((name) =>
    SIDE_SERVICES.includes(name) ? uploads && (isWanted(name) || isWanted("api")) : isWanted(name),
  );
  const env = readEnvironment();
  const path = settingsPath(env);
  // The path is kept, so that a file that has gone is a mistake, and no turn to the variables.
  const origin = await noteOrigin(path, () =>
    loadSettings(FEATURES, { ...readEnvironment(), ...(path && { TEXTRAIL_CONFIG: path }) }),
  );
  process.on("SIGHUP", () => {
    origin.stamp = null;
  });
  const settings = loadSettings(FEATURES, env);
  const log = createLogger(settings.LOG_LEVEL);
  for (const { detail, remedy } of settingsWarnings(env)) log.warn({ remedy }, detail);
  if (!settings.DATABASE_URL)
    log.warn(
      { folder: settings.TEXTRAIL_DATA_DIR },
      "DATABASE_URL is not set, so the embedded Postgres is used",
    );
  await runUntilSignal(log, (lifetime) => startServer(settings, names, log, lifetime, { origin }));
}
