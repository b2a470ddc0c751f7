import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { type Service, SettingsError, startLoop, together } from "@textrail/runtime";
import type { Instruments } from "@textrail/runtime/metrics";
import { type Settings, templateWarnings } from "@textrail/settings";
import { adoptFile, type Store } from "@textrail/store";

/** Half of a file can be valid settings, so a change is read only once two looks this far apart agree. */
const LOOK_EVERY_MS = 400;
const NOT_A_FILE = "not a file";

/** Where the tenants are read from. */
export interface SettingsOrigin {
  /** Undefined where the environment describes them. */
  readonly path: string | undefined;
  /** The state of the file when it was last read. Null once SIGHUP asks for another reading. */
  stamp: string | null;
  read(): Settings;
}

/** Call it before the first reading, so that no change is missed. */
export async function noteOrigin(path: string | undefined, read: () => Settings): Promise<SettingsOrigin> {
  return { path, stamp: await stampOf(path), read };
}

interface Reloading {
  readonly store: Store;
  readonly instruments: Instruments;
  /** Those of the first reading. */
  readonly warnings: readonly string[];
  /** Readies whatever must be there before the tenants are in force. */
  prepare(tenants: Settings["tenants"]): Promise<void>;
}

/** Reads the tenants again on SIGHUP, and when their file changes. Bad settings change nothing. */
export function startReloader(
  origin: SettingsOrigin | null,
  { store, instruments, warnings, prepare }: Reloading,
): Service {
  const isOk = instruments.gauge("settings_reload_ok", "0 while the settings file is refused.", []);
  isOk.set(1);
  const warn = (ofFile: readonly string[]): void => {
    for (const warning of [...ofFile, ...templateWarnings(store.tenants)]) store.log.warn(warning);
  };
  warn(warnings);
  if (!origin) return together([]);
  const { path, read } = origin;
  let problems: readonly string[] = [];

  async function reload(stamp: string): Promise<void> {
    if (stamp === NOT_A_FILE)
      throw new SettingsError(`${path} is no regular file, so it cannot be read again.`);
    const { tenants, standIns, warnings } = read();
    const changed = !isDeepStrictEqual(tenants, store.directory.sources.file);
    if (changed) await prepare(tenants).then(() => adoptFile(store, { tenants, standIns }));
    warn(warnings);
    store.log.info({ changed }, "settings reloaded");
  }

  const loop = startLoop("settings file", store.log, async () => {
    const stamp = await stampOf(path);
    if (stamp === origin.stamp) return LOOK_EVERY_MS;
    await sleep(LOOK_EVERY_MS);
    if (stamp !== (await stampOf(path))) return 0;

    origin.stamp = stamp;
    try {
      await reload(stamp);
      problems = [];
    } catch (error) {
      if (!(error instanceof SettingsError)) {
        origin.stamp = null;
        throw error;
      }
      problems = error.problems;
      store.log.error({ problems }, "settings not reloaded");
    }
    isOk.set(problems.length > 0 ? 0 : 1);
    return LOOK_EVERY_MS;
  });

  return {
    stop: loop.stop,
    report() {
      const names = problems.length > 0 ? [...store.tenants.keys()] : [];
      return {
        settingsFaults: Object.fromEntries(
          names.map((name) => [name, causeFor(name, names, problems, path)]),
        ),
      };
    },
  };
}

/** `stat` follows links, and so sees the swap by which Kubernetes updates a mounted file. */
function stampOf(path = ""): Promise<string> {
  return stat(path).then(
    (stats) => (stats.isFile() ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : NOT_A_FILE),
    () => "missing",
  );
}

/** Every tenant sees its troubles, so it is told only of mistakes in its own part. */
function causeFor(
  tenant: string,
  all: readonly string[],
  problems: readonly string[],
  path = "settings",
): string {
  const isAbout = (name: string, problem: string): boolean => problem.startsWith(`${path}: tenants.${name}.`);
  const longer = all.filter((name) => name.startsWith(`${tenant}.`));
  const own = problems.find(
    (problem) =>
      problem.startsWith(`${path} `) ||
      (isAbout(tenant, problem) && !longer.some((name) => isAbout(name, problem))),
  );
  const cause = own ?? (all.length === 1 ? problems[0] : undefined);
  return (
    cause
      ?.replaceAll(path, "the file")
      .replace(/^the file: /, "")
      .slice(0, 300) ?? "the mistake is outside this tenant's settings."
  );
}
