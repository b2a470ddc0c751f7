import { SettingsError } from "@textrail/runtime";

interface DatabaseUrl {
  /** All before the query. It holds the password. */
  readonly base: string;
  readonly parameters: URLSearchParams;
}

const PARTS = /^postgres(?:ql)?:\/\/(?:[^/?]*@)?([^/?]*)([^?]*)(?:\?(.*))?$/s;
const HOST = /^(?:\[[\da-f:.%\w]+\]|[\p{L}\p{N}_.%~-]*)(?::(\d{0,5}))?$/iu;
const MAY_HOLD_AT_SIGN = [
  "user",
  "password",
  "sslpassword",
  "application_name",
  "options",
  "sslrootcert",
  "sslcert",
  "sslkey",
];
const ESCAPE_IT = "in a user name or password, write # as %23, / as %2F, ? as %3F and @ as %40";

/**
 * A mark that was left unescaped in a password would turn part of it into a host, which would then be looked up
 * and logged. So what is doubtful is refused here, and no message repeats any of the URL.
 */
export function parseDatabaseUrl(url: string): DatabaseUrl {
  const fault = databaseUrlFault(url);
  if (fault) throw new SettingsError(`DATABASE_URL ${fault}.`);
  const [base = "", query] = url.split(/\?(.*)/s);
  return { base, parameters: new URLSearchParams(query) };
}

export function databaseUrlFault(url: string): string | null {
  const [, hosts, path = "", query] = PARTS.exec(url) ?? [];
  if (hosts === undefined) return "must be a URL such as postgres://user:password@host:5432/database";
  if (url.includes("#")) return `has a #; ${ESCAPE_IT}`;
  const hasStrayAt = [...new URLSearchParams(query)].some(
    ([name, value]) => name.includes("@") || (value.includes("@") && !MAY_HOLD_AT_SIGN.includes(name)),
  );
  if (path.includes("@") || hasStrayAt) return `has an @ after its host; ${ESCAPE_IT}`;
  const isSound = (host: string): boolean => HOST.test(host) && Number(HOST.exec(host)?.[1] ?? 0) <= 65_535;
  return hosts.split(",").every(isSound) ? null : `has a host or port that cannot be read; ${ESCAPE_IT}`;
}
