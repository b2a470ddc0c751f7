import { SECOND } from "@textrail/domain";
import { hasCluster } from "@textrail/embedded-postgres";
import { Keyring, type Settings, SettingsError } from "@textrail/runtime";
import { Inspector, type ServerFacts } from "@textrail/store";
import { withCleanup } from "../cleanup.ts";
import { databaseUrl } from "../database.ts";
import { attempt, error, type Finding, ok, unchecked, warning } from "./findings.ts";

const OLDEST_MAJOR = 15;
const SKEW_WARNING_MS = SECOND;
const SKEW_ERROR_MS = 5 * SECOND;
const GRANT = "Give DATABASE_URL's user the right to read Textrail's tables.";

export async function checkPostgres(settings: Partial<Settings>): Promise<Finding[]> {
  const { DATABASE_URL, TEXTRAIL_DATA_DIR, ENCRYPTION_KEY, tenants } = settings;
  if (!("DATABASE_URL" in settings) || !TEXTRAIL_DATA_DIR) return [unchecked("connection", "DATABASE_URL")];
  if (!DATABASE_URL && !hasCluster(TEXTRAIL_DATA_DIR)) {
    const detail = `DATABASE_URL is not set, so the first start will make a new database in ${TEXTRAIL_DATA_DIR}.`;
    return [
      warning("connection", detail, "Set DATABASE_URL, or keep that folder on a disk that is backed up."),
    ];
  }
  return attempt("connection", "Check DATABASE_URL, and that the server is up.", () =>
    withCleanup(async (defer) => {
      const inspector = new Inspector(await databaseUrl({ DATABASE_URL, TEXTRAIL_DATA_DIR }, defer));
      defer(() => inspector.close());
      return [
        ...judgeServer(await inspector.server()),
        judgeClock(await inspector.clockSkewMs()),
        ...(await attempt("migrations", GRANT, async () => [judgeMigrations(await inspector.migrations())])),
        ...(await attempt("ENCRYPTION_KEY", GRANT, async () => [await checkKey(inspector, ENCRYPTION_KEY)])),
        ...(await attempt("tenants", GRANT, () => checkTenants(inspector, [...(tenants?.keys() ?? [])]))),
      ];
    }),
  );
}

export function judgeServer({ major, isStandby, settings }: ServerFacts): Finding[] {
  const version =
    major >= OLDEST_MAJOR
      ? ok("version", `Postgres ${major}.`)
      : error("version", `Postgres ${major} is too old.`, `Upgrade to ${OLDEST_MAJOR} or later.`);
  const standby = error("connection", "This server is a standby.", "Point DATABASE_URL at the primary.");
  const risks = Object.entries(settings)
    .filter(([, value]) => value === "off")
    .map(([name]) => {
      const detail = `${name} is off, so a crash can lose accepted messages and send texts twice.`;
      const remedy = `Set ${name} = on, for the server and wherever the database or the role overrides it.`;
      // Safe on a file system that never tears a page, such as ZFS.
      return (name === "full_page_writes" ? warning : error)("durability", detail, remedy);
    });
  const durability = risks.length > 0 ? risks : [ok("durability", "fsync and synchronous_commit are on.")];
  return [version, ...(isStandby ? [standby] : []), ...durability];
}

export function judgeClock(skewMs: number): Finding {
  const size = Math.abs(skewMs);
  if (size < SKEW_WARNING_MS) return ok("clock", "It agrees with this host's.");
  const detail = `It is ${(size / SECOND).toFixed(1)} s ${skewMs > 0 ? "ahead of" : "behind"} this host's, which shifts deadlines and schedules.`;
  return (size < SKEW_ERROR_MS ? warning : error)("clock", detail, "Run NTP on both hosts.");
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

async function checkKey(
  inspector: Inspector,
  keys: Settings["ENCRYPTION_KEY"] | undefined,
): Promise<Finding> {
  const subject = "ENCRYPTION_KEY";
  if (!keys) return unchecked(subject, "a valid key");
  try {
    const hasData = await inspector.opensWith(new Keyring(keys));
    return ok(subject, hasData ? "It opens the data." : "Nothing is sealed yet.");
  } catch (thrown) {
    if (!(thrown instanceof SettingsError)) throw thrown;
    return error(subject, "It does not open this database.", thrown.message);
  }
}

async function checkTenants(inspector: Inspector, names: readonly string[]): Promise<Finding[]> {
  try {
    await inspector.checkTenantNames(names);
    return [];
  } catch (thrown) {
    if (!(thrown instanceof SettingsError)) throw thrown;
    return [error("tenants", "One seems to have been renamed.", thrown.message)];
  }
}
