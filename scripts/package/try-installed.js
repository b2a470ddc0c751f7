// Runs in a folder where the package is installed, on the Node that is being tried. Its argument is the
// folder where the client is installed alone.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";

const TEXTRAIL = "node_modules/.bin/textrail";
const TIMEOUT_MS = 120_000;

const env = { PATH: process.env.PATH, TEXTRAIL_DATA_DIR: `data-${process.version}` };
const dev = spawn(TEXTRAIL, ["dev"], { env: { ...env, PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] });
const closed = once(dev, "close");
process.on("exit", () => dev.kill());
setTimeout(() => assert.fail(`Not done after ${TIMEOUT_MS} ms`), TIMEOUT_MS).unref();

try {
  const { url, key } = await readWelcome();
  const sent = execFileSync(TEXTRAIL, ["send", "+14155550124", "From the command", "--wait", "--json"], {
    env,
  });
  assert.equal(JSON.parse(sent).status, "delivered");
  const { deliver, deliverInTest } = await import(pathToFileURL("usage.mjs"));
  assert.equal((await deliver(url, key)).body, "From the client");
  assert.equal((await deliverInTest())[0].body, "From a test");
  const alone = await import(pathToFileURL(`${process.argv[2]}/usage.mjs`));
  assert.equal((await alone.deliver(url, key)).body, "From the lone client");
  for (const page of ["console", "docs"]) await checkPage(`${url}/${page}`);
} finally {
  dev.kill();
  await closed;
}
assert.equal(dev.exitCode, 0, "textrail dev did not stop cleanly");
console.log(
  `Node ${process.version}: the command, both clients and textrail/testing deliver, and the pages are served.`,
);

async function readWelcome() {
  let output = "";
  for await (const chunk of dev.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    const found = /curl (?<url>\S+)\/v1\/messages .*Bearer (?<key>\w+)'/.exec(output);
    if (!found) continue;
    dev.stdout.resume();
    return found.groups;
  }
  assert.fail(`textrail dev ended before it was ready:\n${output}`);
}

async function checkPage(url) {
  const html = await download(url);
  const assets = [...html.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)="([^"]+)"/g)];
  assert.ok(assets.length > 0, `${url} loads no script or style`);
  for (const [, path] of assets) await download(new URL(path, url));
}

async function download(url) {
  const response = await fetch(url);
  assert.equal(response.status, 200, `${url} answered ${response.status}`);
  return response.text();
}
