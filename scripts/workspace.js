import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined);

const BUILD = ["turbo", "run", "build", "--output-logs=errors-only"];

/** npm hands its own flags down to scripts, and these would send our install elsewhere or skip it. */
const CALLERS_FLAGS = /^npm_config_(global|location|prefix|dry_run|json|omit|production|user_agent)$/i;

/** Exits if the command fails. Standard output stays clean. */
function run(command, ...args) {
  const inherited = Object.entries(process.env).filter(([name]) => !CALLERS_FLAGS.test(name));
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1" },
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs a command with the pinned pnpm on its PATH. */
function runWithPnpm(...command) {
  const { packageManager } = JSON.parse(read("package.json"));
  run("npx", "--yes", "--prefer-offline", `--package=${packageManager}`, "--", ...command);
}

/** Not a task of turbo's, since tsc and the tests need the client's source without a build. */
function generateClient() {
  run(process.execPath, "packages/client/build/generate.js");
}

/** pnpm keeps a copy of the lock file that it last installed, which makes a second call free. */
export function isInstalled() {
  const isCurrent = read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml");
  return isCurrent && existsSync(join(root, "node_modules/.bin/turbo"));
}

export function install() {
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  if (!isInstalled()) runWithPnpm("pnpm", "install", ...flags);
  generateClient();
}

export function build() {
  install();
  runWithPnpm(...BUILD);
}

/** Where npm has installed the root's tools, only what goes into the bundle is still needed. */
export function buildWithNpmsTools(tell) {
  tell("building from source. Step 1 of 3: fetching the libraries to bundle");
  const onlyBundled = [
    "--filter=@textrail/cli...",
    "--filter=!textrail",
    "--prod",
    "--no-optional",
    "--ignore-scripts",
  ];
  runWithPnpm("pnpm", "install", "--frozen-lockfile", ...onlyBundled);
  tell("step 2 of 3: bundling");
  generateClient();
  runWithPnpm(...BUILD);
  tell("step 3 of 3: npm packs and installs it");
}
