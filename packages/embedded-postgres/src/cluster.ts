import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { accountFor, handOver } from "./account.ts";
import { findBinaries } from "./binaries.ts";
import { readIfPresent } from "./files.ts";
import { type ClusterPaths, initialise, SUPERUSER } from "./initialise.ts";
import { failure, launch } from "./launch.ts";
import { choosePort, LOOPBACK } from "./port.ts";
import { commandOf, findProcesses, signal, waitUntil } from "./processes.ts";

/** Long, because a start may have to replay the write-ahead log. */
export const START_TIMEOUT_MS = 300_000;
export const STOP_TIMEOUT_MS = 10_000;

type Settings = Record<string, string | number>;

const homeIn = (dataDir: string): string => resolve(dataDir, "postgres");

export function hasCluster(dataDir: string): boolean {
  return existsSync(homeIn(dataDir));
}

/** One Postgres cluster, in `dataDir/postgres`. Callers take turns: see `startEmbeddedPostgres`. */
export class Cluster {
  readonly home: string;
  private readonly paths: ClusterPaths;
  /** Shown in the command line of each of the server's processes, which a pid alone cannot vouch for. */
  private readonly name: string;

  constructor(dataDir: string) {
    const home = homeIn(dataDir);
    mkdirSync(home, { recursive: true, mode: 0o700 });
    // An inode alone passes to other folders once this one is deleted; a path alone, to its replacement.
    const identity = `${realpathSync(home)}:${statSync(home).ino}`;
    this.home = home;
    this.name = `textrail-${createHash("sha256").update(identity).digest("hex").slice(0, 16)}`;
    this.paths = {
      home,
      data: join(home, "data"),
      password: join(home, "password"),
      log: join(home, "server.log"),
    };
  }

  /** The URL of the running server. If there is none, starts it, on its last port when that is free. */
  async start(settings: Settings = {}): Promise<string> {
    await waitUntil(() => !this.isRunning() || this.pidFile().ready, START_TIMEOUT_MS);
    if (!this.isRunning()) await this.startServer(settings);
    if (!this.pidFile().ready) throw failure("did not become ready", this.paths.log);
    const password = readFileSync(this.paths.password, "utf8").trim();
    return `postgres://${SUPERUSER}:${password}@${LOOPBACK}:${this.pidFile().port}/postgres`;
  }

  isRunning(): boolean {
    return this.commandPattern().test(commandOf(this.pidFile().pid));
  }

  /** Asks for a fast shutdown, which ends the sessions and writes a checkpoint. */
  requestStop(): void {
    if (this.isRunning()) signal(this.pidFile().pid, "SIGINT");
  }

  async stop(): Promise<void> {
    const { pid } = this.pidFile();
    this.requestStop();
    await waitUntil(() => !this.commandPattern().test(commandOf(pid)), STOP_TIMEOUT_MS);
    await this.kill();
  }

  /** Ends every process of the server at once. Commits are safe in the write-ahead log. */
  async kill(): Promise<void> {
    await waitUntil(() => {
      const pids = findProcesses(this.commandPattern());
      for (const pid of pids) signal(pid, "SIGKILL");
      return pids.length === 0;
    }, STOP_TIMEOUT_MS);
  }

  private async startServer(settings: Settings): Promise<void> {
    const { home, data, log } = this.paths;
    await this.clearRemains();
    if (existsSync(log)) renameSync(log, `${log}.1`);
    const account = accountFor(data);
    const binaries = findBinaries(account, home);
    if (!existsSync(data)) await initialise(this.paths, binaries, account);
    handOver(data, account);

    const portFile = join(home, "port");
    const options = Object.entries({
      port: await choosePort(Number(readIfPresent(portFile))),
      listen_addresses: LOOPBACK,
      unix_socket_directories: "",
      // The detail of an error quotes the row, and with it people's data.
      log_error_verbosity: "terse",
      ...settings,
      cluster_name: this.name,
    }).map(([name, value]) => `--${name}=${value}`);
    const args = (folder: string): string[] => ["-D", folder, ...options];
    const server = launch({ program: join(binaries, "postgres"), account, folder: data, args, log });
    server.unref();

    let ended = false;
    for (const event of ["exit", "error"]) server.once(event, () => (ended = true));
    const isReady = (): boolean => this.pidFile().pid === server.pid && this.pidFile().ready;
    await waitUntil(() => ended || isReady(), START_TIMEOUT_MS);
    if (!isReady()) throw failure("did not start", log);
    writeFileSync(portFile, String(this.pidFile().port));
  }

  /** Postgres will not start while a dead server's sessions live on, or another process has its pid. */
  private async clearRemains(): Promise<void> {
    await this.kill();
    const startedByHand = /(^|\/)postgres( (?!.*--cluster_name=textrail-)|$)/;
    if (startedByHand.test(commandOf(this.pidFile().pid))) return; // Postgres judges that case itself.
    rmSync(join(this.paths.data, "postmaster.pid"), { force: true });
  }

  private commandPattern(): RegExp {
    return new RegExp(`^postgres: ${this.name}: |/postgres -D .* --cluster_name=${this.name}$`);
  }

  private pidFile(): { pid: number; port: number; ready: boolean } {
    const lines = readIfPresent(join(this.paths.data, "postmaster.pid")).split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
  }
}
