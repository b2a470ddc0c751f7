import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Account, handOver } from "./account.ts";
import { failure, launch } from "./launch.ts";

export const SUPERUSER = "textrail";

const DRAFT_PREFIX = "draft-";

export interface ClusterPaths {
  home: string;
  data: string;
  password: string;
  log: string;
}

/** Creates a cluster aside and moves it into place, so that an interrupted first start leaves no half. */
export async function initialise(paths: ClusterPaths, binaries: string, account: Account): Promise<void> {
  const password = randomBytes(24).toString("hex");
  const draft = mkdtempSync(join(paths.home, DRAFT_PREFIX));
  for (const file of [paths.password, join(draft, "password")]) {
    writeFileSync(file, password, { mode: 0o600, flush: true });
  }
  handOver(draft, account);

  const initdb = launch({
    program: join(binaries, "initdb"),
    account,
    folder: draft,
    log: paths.log,
    args: (folder) => [
      `--pgdata=${folder}/data`,
      `--pwfile=${folder}/password`,
      `--username=${SUPERUSER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      "--no-instructions",
    ],
  });
  const [exitCode] = await once(initdb, "exit");
  if (exitCode === 0) renameSync(join(draft, "data"), paths.data);
  for (const name of readdirSync(paths.home).filter((entry) => entry.startsWith(DRAFT_PREFIX))) {
    rmSync(join(paths.home, name), { recursive: true, force: true, maxRetries: 5 });
  }
  if (exitCode !== 0) throw failure("could not be created", paths.log);
}
