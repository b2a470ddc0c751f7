import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import postgres from "postgres";
import { onTestFinished } from "vitest";
import { Cluster } from "./cluster.ts";

const packageFolder = fileURLToPath(new URL("..", import.meta.url));

/** A folder of mode 0700 with a space in its name, whose server is killed when the test ends. */
export function privateFolder() {
  const folder = mkdtempSync(join(tmpdir(), "textrail home "));
  const dataDir = join(folder, "my data");
  onTestFinished(async () => {
    if (existsSync(dataDir)) await new Cluster(dataDir).kill();
    rmSync(folder, { recursive: true, force: true });
  });
  return { folder, dataDir };
}

export async function bundleApp(folder) {
  const outfile = join(folder, "app.mjs");
  const entryPoints = [join(packageFolder, "src/app.fixtures.ts")];
  await build({ entryPoints, outfile, bundle: true, format: "esm", platform: "node" });
  return outfile;
}

/** Runs the app at the head of its own process group, as a shell would. */
export async function runApp(app, dataDir, options = {}) {
  const child = spawn(process.execPath, [app, dataDir], {
    env: { NODE_PATH: join(packageFolder, "node_modules") },
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
    ...options,
  });
  const exited = once(child, "exit").then(([code]) => code);
  onTestFinished(() => void child.kill("SIGKILL"));
  const { value: url } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  if (!url) throw new Error(`The app exited with ${await exited}`);
  const signalGroup = (signal) => process.kill(-child.pid, signal) && exited;
  return { url, signalGroup };
}

export async function query(url, statement) {
  const sql = postgres(url, { max: 1, connect_timeout: 2 });
  return [...(await sql.unsafe(statement).finally(() => sql.end({ timeout: 0 })))];
}

export const pidFile = (dataDir) => join(dataDir, "postgres/data/postmaster.pid");
export const serverPid = (dataDir) => Number.parseInt(readFileSync(pidFile(dataDir), "utf8"), 10);
