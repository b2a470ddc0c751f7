import { findTroubles, type ProcessReport, SECOND } from "@textrail/domain";
import { hasCluster } from "@textrail/embedded-postgres";
import { Keyring } from "@textrail/runtime";
import type { Settings, TenantDirectory } from "@textrail/settings";
import {
  type GateState,
  type HealthSource,
  Inspector,
  locate,
  managedOf,
  readGate,
  readHealth,
  readStoredSettings,
  type ServerFacts,
} from "@textrail/store";
import { databaseUrl, remedyFor } from "../database.ts";
import { withCleanup } from "../lifetime.ts";
import { FEATURES } from "../product.ts";
import { attempt, causeOf, error, type Finding, ok, unchecked, warning } from "./findings.ts";

const OLDEST_MAJOR = 15;
const SKEW_WARNING_MS = SECOND;
const GRANT = "Give DATABASE_URL's user the right to read Textrail's tables.";

/** Tells `directory` of what has been set through the API. */
export async function checkPostgres(
  settings: Partial<Settings>,
  directory: TenantDirectory,
): Promise<Finding[]> {
  const { DATABASE_URL, TEXTRAIL_DATA_DIR, ENCRYPTION_KEY, tenants } = settings;
  if (!("DATABASE_URL" in settings) || !TEXTRAIL_DATA_DIR) return [unchecked("connection", "DATABASE_URL")];
  if (!DATABASE_URL && !hasCluster(TEXTRAIL_DATA_DIR)) {
    const detail = `DATABASE_URL is not set, so the first start will make a new database in ${TEXTRAIL_DATA_DIR}.`;
    return [
      warning("connection", detail, "Set DATABASE_URL, or keep that folder on a disk that is backed up."),
    ];
  }
  return withCleanup(async (defer) => {
    const inspector = new Inspector(
      await locate(await databaseUrl({ DATABASE_URL, TEXTRAIL_DATA_DIR }, defer)),
    );
    defer(() => inspector.close());
    let source: HealthSource | null = null;
    const checkKey = async (): Promise<Finding[]> => {
      if (!ENCRYPTION_KEY) return [unchecked("ENCRYPTION_KEY", "a valid key")];
      source = await inspector.openWith(new Keyring(ENCRYPTION_KEY), FEATURES);
      return [ok("ENCRYPTION_KEY", source ? "It opens the data." : "Nothing is sealed yet.")];
    };
    const checkNames = (): Promise<Finding[]> =>
      inspector.checkTenantNames([...(tenants?.keys() ?? [])]).then(() => []);
    const server = [...judgeServer(await inspector.server()), judgeClock(await inspector.clockSkewMs())];
    const data = [
      ...(await attempt("migrations", GRANT, async () => [judgeMigrations(await inspector.migrations())])),
      ...(await attempt("ENCRYPTION_KEY", GRANT, checkKey, "It does not open this database.")),
    ];
    const findings = [
      ...server,
      ...data,
      ...(await attempt("tenants", GRANT, checkNames, "One seems to have been renamed.")),
    ];
    if (!tenants || data.some(({ level }) => level !== "ok")) return findings;
    return [
      ...findings,
      ...(await attempt("upgrade", GRANT, async () =>
        source ? judgeGate(await source.query(readGate)) : [],
      )),
      ...(await attempt("troubles", GRANT, () => checkTroubles(source, directory))),
    ];
  }).catch((thrown) => {
    const cause = causeOf(thrown);
    return [error("connection", `The check failed (${cause}).`, remedyFor(cause))];
  });
}

/** The console's own list. Before the first start, that nothing runs is no fault. */
async function checkTroubles(source: HealthSource | null, directory: TenantDirectory): Promise<Finding[]> {
  if (source) directory.update({ managed: managedOf(await source.query(readStoredSettings, source.vault)) });
  const tenants = [...directory.current().values()];
  const facts = source && (await readHealth(source, tenants));
  const findings = tenants.flatMap((tenant) =>
    (facts ? findTroubles(tenant, facts) : [])
      .filter(({ code }) => facts?.processes.length || code === "settings_damaged")
      .map(({ severity, code, message, advice }) =>
        (severity === "critical" ? error : warning)(`trouble ${code} of ${tenant.name}`, message, advice),
      ),
  );
  if (!facts?.processes.length)
    return [
      ...findings,
      warning("troubles", "No process is running, so no text leaves.", "Start `textrail serve`."),
    ];
  return [
    judgePath(facts.processes),
    ...(findings.length > 0 ? findings : [ok("troubles", "There are none.")]),
  ];
}

/** Which way a new text gets from `api` to `sender`, in the processes that now run. */
export function judgePath(processes: readonly Pick<ProcessReport, "services">[]): Finding {
  const apis = processes.filter(({ services }) => services.includes("api"));
  const direct = apis.filter(({ services }) => services.includes("sender")).length;
  if (direct === 0) return ok("path", "Texts go from api to sender by the bus.");
  const where = `${direct} of ${apis.length} api processes`;
  return ok(
    "path",
    `In ${where}, texts go to the sender in memory, unless they must wait. Others go by the bus.`,
  );
}

/** Textrail turns synchronous_commit on for itself. These two are the server's. */
export function judgeServer({ major, settings }: ServerFacts): Finding[] {
  const version =
    major >= OLDEST_MAJOR
      ? ok("version", `Postgres ${major}.`)
      : error("version", `Postgres ${major} is too old.`, `Upgrade to ${OLDEST_MAJOR} or later.`);
  const risks = Object.entries(settings)
    .filter(([, value]) => value === "off")
    .map(([name]) => {
      const detail = `${name} is off, so a crash can lose accepted messages and send texts twice.`;
      return warning(
        "durability",
        detail,
        `Set ${name} = on, unless the storage makes it needless, as Neon's does.`,
      );
    });
  return [version, ...(risks.length > 0 ? risks : [ok("durability", "fsync is on.")])];
}

export function judgeClock(skewMs: number): Finding {
  const size = Math.abs(skewMs);
  if (size < SKEW_WARNING_MS) return ok("clock", "It agrees with this host's.");
  const detail = `It is ${(size / SECOND).toFixed(1)} s ${skewMs > 0 ? "ahead of" : "behind"} this host's. Textrail follows Postgres's.`;
  return warning("clock", detail, "Run NTP on both hosts.");
}

function judgeMigrations({ pending, newer }: { pending: number; newer: number }): Finding {
  if (newer > 0)
    return warning(
      "migrations",
      "A later version of Textrail has migrated this database.",
      "Upgrade this one.",
    );
  if (pending === 0) return ok("migrations", "All are applied.");
  return warning("migrations", `${pending} pending.`, "Run `textrail migrate`, or start `textrail serve`.");
}

function judgeGate({ isOpen, oldProcesses }: GateState): Finding[] {
  if (isOpen) return [ok("upgrade", "Only this release or a later one can use the database.")];
  if (oldProcesses === 0) return [ok("upgrade", "You can still go back to the last release.")];
  const detail = `Processes of the last release are running (${oldProcesses}), so what is new in this one waits.`;
  return [warning("upgrade", detail, "Replace them with this release.")];
}
