// Installs Textrail as a user would, from a tarball and from git, and tries what each gives.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../workspace.js";

const NODE_24 = "node@24.9.0";
const TSC_FLAGS = "--strict --module nodenext --target es2022 --lib es2022,dom --skipLibCheck false";

/** Without what `npm run` adds, so that nothing is found in the checkout by accident. */
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);

const scratch = mkdtempSync(join(tmpdir(), "textrail-package-"));
// Under root, Postgres runs as another user, who has to reach its files.
chmodSync(scratch, 0o755);
const results = await Promise.allSettled([fromTarball(), fromGit()]);
rmSync(scratch, { recursive: true, force: true });
for (const { reason } of results.filter(({ status }) => status === "rejected")) {
  console.error(reason.message);
  process.exitCode = 1;
}

async function fromTarball() {
  await run(root, "npm", ["pack", "--pack-destination", scratch]);
  const tarball = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  const folder = await install("tarball", join(scratch, tarball));
  await tryInstalled("tarball", folder, process.execPath);
  const node24 = join(await npmInstall("node", NODE_24), "node_modules/node/bin/node");
  await tryInstalled("tarball", folder, node24);
}

/** Takes the last commit, whatever the working tree holds. */
async function fromGit() {
  const commit = (await run(root, "git", ["rev-parse", "HEAD"])).trim();
  const folder = await install("git", `git+${pathToFileURL(join(root, "."))}#${commit}`);
  await tryInstalled("git", folder, process.execPath);
}

async function install(name, source) {
  const folder = await npmInstall(name, source);
  copyFileSync(join(import.meta.dirname, "usage.mts"), join(folder, "usage.mts"));
  await run(folder, join(root, "node_modules/.bin/tsc"), [...TSC_FLAGS.split(" "), "usage.mts"]);
  return folder;
}

async function npmInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  await run(folder, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  return folder;
}

async function tryInstalled(name, folder, node) {
  const script = join(import.meta.dirname, "try-installed.js");
  const output = await run(folder, node, [script], `${dirname(node)}${delimiter}${PATH}`);
  console.log(`From ${name}, after ${Math.round(process.uptime())} s. ${output.trim()}`);
}

async function run(cwd, command, args, path = PATH) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, PATH: path },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed in ${cwd}:\n${output}`);
  return output;
}
