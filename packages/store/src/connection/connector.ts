import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { connect, isIP, type Socket } from "node:net";
import { SECOND } from "@textrail/domain";
import { parseDatabaseUrl } from "@textrail/settings";
import postgres from "postgres";
import { ask, coded, type DriverOptions, type Login, logIn, logOut } from "./driver.ts";
import { TLS_PARAMETERS, type Tls, tlsChoices } from "./tls.ts";

/** Settings by name. One with `instead` is changed only from that value. */
export type Session = Readonly<
  Record<string, string | number | { readonly instead: string; readonly set: string }>
>;
type PoolOptions = postgres.Options<Record<string, never>>;

/** What is asked of each new connection, and again by the monitor. `server` changes with a restart or a failover. */
export const SERVER_STATE = `
  not pg_is_in_recovery() and current_setting('transaction_read_only') = 'off' as "isWritable",
  extract(epoch from pg_postmaster_start_time())::text as server`;

export interface ServerState {
  readonly isWritable: boolean;
  readonly server: string;
}

/** Other clients' parameters, which a server would refuse as unknown settings. */
const CLIENT_PARAMETERS =
  /^(?:keepalives\w*|tcp_user_timeout|gssencmode|sslcompression|sslsni|load_balance_hosts|fallback_application_name|target_session_attrs|pgbouncer|connection_limit|pool_timeout)$/;
const SCHEMA_PARAMETERS = ["search_path", "schema", "currentSchema"];
const SCHEMA_IN_OPTIONS = /(?:-c\s*|--)search_path=(\S+)/;
/** The server was not reached at all, so asking it in another way is no use. */
const UNREACHED = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|ETIMEDOUT|CONNECT_TIMEOUT)$/;

/** Under the time for which a query waits its offset, so that this cause is the one reported. */
const POOLER_PATIENCE_MS = 2 * SECOND;
const POOLER_FULL =
  "The pooler gave no connection in time: its server is down, or its pool size is too small";

export function notWritable(): Error {
  return coded("25006", "The server is a standby, or is read-only");
}

/** Makes pools whose every connection goes to the primary among a URL's hosts, with our settings in force. */
export class Connector {
  /** The schemas that the URL names, as a `search_path`. */
  readonly searchPath: string | undefined;
  readonly #url: string;
  readonly #tls: readonly Tls[];
  readonly #servers = new Map<Socket, string>();
  #lastHost = 0;
  #isPooled = false;

  constructor(url: string) {
    const { base, parameters } = parseDatabaseUrl(url);
    this.#tls = tlsChoices(parameters);
    const options = parameters.get("options") ?? "";
    this.searchPath =
      SCHEMA_PARAMETERS.map((name) => parameters.get(name)).find(Boolean) ??
      SCHEMA_IN_OPTIONS.exec(options)?.[1];
    parameters.set("options", options.replace(SCHEMA_IN_OPTIONS, "").trim());
    const kept = [...parameters].filter(
      ([name, value]) =>
        value && ![...TLS_PARAMETERS, ...SCHEMA_PARAMETERS].includes(name) && !CLIENT_PARAMETERS.test(name),
    );
    this.#url = `${base}?${new URLSearchParams(kept)}`;
  }

  /** Whether a connection has gone through a pooler, which makes up its own process ids. */
  get isPooled(): boolean {
    return this.#isPooled;
  }

  /** A setting that the server is too old to have is left out. */
  pool(session: Session, options: PoolOptions, onSocket?: (socket: Socket) => void): postgres.Sql {
    const quote = (value: unknown): string => `E'${String(value).replace(/['\\]/g, "\\$&")}'`;
    const settings = Object.entries(session).map(([name, value]) => {
      // The server knows a setting of our own only once it has been set.
      if (name.includes(".")) return `set_config(${quote(name)}, ${quote(value)}, false)`;
      const [wanted, test] =
        typeof value === "object" ? [value.set, `= ${quote(value.instead)}`] : [value, "is not null"];
      return `set_config(${quote(name)}, ${quote(wanted)}, false) where current_setting(${quote(name)}, true) ${test}`;
    });
    const setUp = `${settings.map((each) => `select ${each};`).join("")}
      select to_json(state) from (select ${SERVER_STATE}, pg_backend_pid() as pid) state`;
    const open = async (driver: DriverOptions, signal: unknown): Promise<Login> => {
      const login = await this.#openPrimary(driver, signal, setUp);
      onSocket?.(login.socket.raw);
      return login;
    };
    const usual = { connect_timeout: 3, onnotice: () => {}, connection: { application_name: "textrail" } };
    return postgres(this.#url, { ...usual, ...options, ssl: false, open } as PoolOptions);
  }

  /** Closes the connections to any server but this one: they would hang, or refuse to write. */
  keepOnly(server: string | null): void {
    for (const [socket, own] of this.#servers) if (own !== server) socket.destroy();
  }

  async #openPrimary(driver: DriverOptions, signal: unknown, setUp: string): Promise<Login> {
    const errors: unknown[] = [];
    const first = this.#lastHost;
    for (let offset = 0; offset < driver.host.length; offset++) {
      const index = (first + offset) % driver.host.length;
      for await (const target of targetsOf(driver, index, errors)) {
        try {
          const login = await this.#openWritable(target, signal, setUp);
          this.#lastHost = index;
          return login;
        } catch (error) {
          errors.push(error);
        }
      }
    }
    // What a server said tells more than another's silence.
    throw errors.find((error) => !UNREACHED.test(codeOf(error))) ?? errors[0];
  }

  async #openWritable(target: DriverOptions, signal: unknown, setUp: string): Promise<Login> {
    const login = await this.#logIn(target, signal);
    const patienceMs = Math.min(
      target.connect_timeout * SECOND,
      this.#isPooled ? POOLER_PATIENCE_MS : Infinity,
    );
    const state = await ask<ServerState & { pid: number }>(login, setUp, patienceMs).catch((error) => {
      // A pooler lets a client log in, and then keeps it waiting for a connection to the server.
      throw this.#isPooled && codeOf(error) === "CONNECT_TIMEOUT"
        ? coded("CONNECT_TIMEOUT", POOLER_FULL)
        : error;
    });
    if (!state.isWritable) {
      logOut(login);
      throw notWritable();
    }
    this.#isPooled ||= state.pid !== login.backend.pid;
    const { raw } = login.socket;
    this.#servers.set(
      raw.once("close", () => this.#servers.delete(raw)),
      state.server,
    );
    return login;
  }

  async #logIn(target: DriverOptions, signal: unknown): Promise<Login> {
    const [ssl = false, otherwise] = target.path ? [] : this.#tls;
    try {
      return await logIn({ ...target, ssl }, signal);
    } catch (error) {
      if (otherwise === undefined || UNREACHED.test(codeOf(error))) throw error;
      return logIn({ ...target, ssl: otherwise }, signal).catch((second) => {
        throw codeOf(error) === "SSL_NOT_SUPPORTED" ? second : error;
      });
    }
  }
}

/** A host, and then, if a standby answered, each address of its name: the primary may have another of them. */
async function* targetsOf(
  driver: DriverOptions,
  index: number,
  errors: readonly unknown[],
): AsyncGenerator<DriverOptions> {
  const [host = "", port = driver.port[0] ?? 0] = [driver.host[index], driver.port[index]];
  const target = { ...driver, host: [host], port: [port] };
  yield target;
  if (driver.path || isIP(host) || codeOf(errors.at(-1)) !== "25006") return;
  const addresses = await lookup(host, { all: true });
  for (const { address } of addresses.length > 1 ? addresses : []) {
    const socket = async (): Promise<Socket> => {
      const opening = connect({ host: address, port, noDelay: true });
      await once(opening, "connect");
      return opening;
    };
    yield { ...target, socket };
  }
}

function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
