import { createHmac, hash, randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "@textrail/runtime";

/** What `textrail dev` keeps between runs. Other commands read it to work on the same installation. */
export interface DevState {
  readonly url: string;
  readonly simulatorUrl: string;
  readonly smtpPort: number;
  /** The absolute path that `--config` named. */
  readonly config?: string | undefined;
  readonly apiKey: string;
  readonly operatorKey: string;
  readonly encryptionKey: string;
}

/** A folder of its own, so that simulated traffic never shares a database with `textrail serve`. */
function devFolder(env: Environment): string {
  return join(env.TEXTRAIL_DATA_DIR || ".textrail", "dev");
}

/** Each settings file has tenants of its own, and so a database and a handset of its own. */
export function dataFolder(env: Environment, config: string | undefined): string {
  return join(devFolder(env), config ? `config-${hash("sha256", config).slice(0, 12)}` : "");
}

export function readDevState(env: Environment): DevState | null {
  const path = join(devFolder(env), "state.json");
  return existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as DevState) : null;
}

export function saveDevState(env: Environment, state: DevState): void {
  const path = join(devFolder(env), "state.json");
  mkdirSync(devFolder(env), { recursive: true });
  writeFileSync(`${path}.new`, JSON.stringify(state, null, 2), { mode: 0o600 });
  renameSync(`${path}.new`, path);
}

export function generateDevKeys(): Pick<DevState, "apiKey" | "operatorKey" | "encryptionKey"> {
  const hex = (): string => randomBytes(16).toString("hex");
  return {
    apiKey: `dev_${hex()}`,
    operatorKey: `op_${hex()}`,
    encryptionKey: randomBytes(32).toString("base64"),
  };
}

/** The same on every run, with nothing more to keep. */
export function derivedSecret({ encryptionKey }: DevState, purpose: string): string {
  return createHmac("sha256", encryptionKey).update(purpose).digest("hex").slice(0, 32);
}
