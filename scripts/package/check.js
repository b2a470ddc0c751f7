// Installs Textrail as a user would, from a tarball and from git, and tries what each gives.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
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
const node24 = npmInstall("node", NODE_24).then((folder) => join(folder, "node_modules/node/bin/node"));
const results = await Promise.allSettled([node24, fromTarball(), fromGit()]);
rmSync(scratch, { recursive: true, force: true });
for (const { reason } of results.filter(({ status }) => status === "rejected")) {
  console.error(reason.message);
  process.exitCode = 1;
}

async function fromTarball() {
  await run(root, "npm", ["pack", "--pack-destination", scratch]);
  const tarball = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  await tryPackage("tarball", join(scratch, tarball));
}

/** Takes the last commit, whatever the working tree holds. */
async function fromGit() {
  const commit = (await run(root, "git", ["rev-parse", "HEAD"])).trim();
  await tryPackage("git", `git+${pathToFileURL(join(root, "."))}#${commit}`);
}

async function tryPackage(name, source) {
  const folder = await npmInstall(name, source);
  await compile("usage.mts", folder);
  await installClientAlone(name, folder);
  for (const node of [process.execPath, await node24]) await tryInstalled(name, folder, node);
}

/** Takes it out of the installed package, as a user can. */
async function installClientAlone(name, folder) {
  await run(folder, "npm", ["pack", "./node_modules/textrail/packages/client/dist"]);
  const tarball = readdirSync(folder).find((each) => each.endsWith(".tgz"));
  const alone = await npmInstall(`${name}-client`, join(folder, tarball));
  const { packages } = JSON.parse(readFileSync(join(alone, "package-lock.json"), "utf8"));
  assert.deepEqual(
    Object.keys(packages),
    ["", "node_modules/@textrail/client"],
    "The client has dependencies",
  );
  await compile("client-usage.mts", alone);
}

async function compile(source, folder) {
  copyFileSync(join(import.meta.dirname, source), join(folder, "usage.mts"));
  await run(folder, join(root, "node_modules/.bin/tsc"), [...TSC_FLAGS.split(" "), "usage.mts"]);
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
  const output = await run(
    folder,
    node,
    [script, join(scratch, `${name}-client`)],
    `${dirname(node)}${delimiter}${PATH}`,
  );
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
