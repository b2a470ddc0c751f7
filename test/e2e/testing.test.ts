import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Textrail } from "@textrail/client";
import { builtCli } from "@textrail/test/built-cli";
import { startReceiver } from "@textrail/test/receiver";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

const MODULE = new URL("testing.js", pathToFileURL(builtCli)).href;
const { startTextrail } = await import(MODULE);
const PHONE = "+14155550123";

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), "textrail-tmp-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Each living process, with its parent. */
function processes() {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" }).trim().split("\n");
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

function descendants(of, all = processes()) {
  return all.filter(({ parent }) => parent === of).flatMap(({ pid }) => [pid, ...descendants(pid, all)]);
}

const living = (pids) => processes().filter(({ pid }) => pids.includes(pid));

test("two at once share nothing, and each is gone once it is closed", async () => {
  const [env, config] = [{ TMPDIR: emptyFolder(), WHO: "Acme" }, join(emptyFolder(), "textrail.yaml")];
  const shop = {
    accounts: { vn: { provider: "vonage" } },
    senders: [{ account: "vn", from: "+14155550177" }],
    templates: { hello: `Hello from \${WHO}` },
  };
  writeFileSync(config, JSON.stringify({ tenants: { shop } }));
  const before = descendants(process.pid);
  const [plain, own] = await Promise.all([
    startTextrail({ env }),
    startTextrail({ config: pathToFileURL(config), env }),
  ]);
  onTestFinished(() => Promise.all([plain.close(), own.close()]));

  await new Textrail(own).sendMessage({ to: PHONE, template: "hello" });
  expect(await own.textsTo(PHONE)).toEqual([
    { from: "+14155550177", to: PHONE, body: "Hello from Acme", mediaUrls: [] },
  ]);
  expect(await plain.textsTo(PHONE, { atLeast: 0 })).toEqual([]);
  await expect(plain.textsTo(PHONE, { timeoutMs: 50 })).rejects.toThrow(`0 of 1 texts have reached ${PHONE}`);
  await expect(plain.textsTo("415 555 0123")).rejects.toThrow("E.164");
  await expect(plain.reply(PHONE, "STOP")).rejects.toThrow("Nobody has texted this phone");

  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  receiver.secret = (await new Textrail(own).putWebhook("mine", { url: receiver.url })).secret;
  await own.reply(PHONE, "STOP");
  expect((await new Textrail(own).getContact(PHONE)).consent).toBe("opted_out");
  await until(() => receiver.events().length > 0);

  const started = descendants(process.pid).filter((pid) => !before.includes(pid));
  expect(started.length).toBeGreaterThan(4);
  expect(readdirSync(env.TMPDIR)).toHaveLength(2);
  await Promise.all([plain.close(), own.close()]);
  expect(living(started)).toEqual([]);
  expect(readdirSync(env.TMPDIR)).toEqual([]);
  await expect(own.textsTo(PHONE)).rejects.toThrow("has been closed");
});

test("a bad settings file is named in the error, and leaves nothing", async () => {
  const env = { TMPDIR: emptyFolder() };
  await expect(startTextrail({ config: "missing.yaml", env })).rejects.toThrow(
    /missing\.yaml cannot be read/,
  );
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});

const killGroup = (child) => process.kill(-child.pid, "SIGKILL");

test.each([
  ["ends without closing", "await", (child) => child.stdin.end()],
  ["is killed, with its group", "await", killGroup],
  ["is killed during the start", "", killGroup],
])("nothing is left when the test's process %s", async (_how, wait, end) => {
  const folder = emptyFolder();
  const script = `import { startTextrail } from "${MODULE}"; ${wait} startTextrail(); console.log("."); process.stdin.resume();`;
  const child = spawn(process.execPath, ["--input-type=module", "--eval", script], {
    env: { PATH: process.env.PATH, TMPDIR: folder },
    detached: true,
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => child.kill("SIGKILL"));
  await once(child.stdout, "data");
  // By then Postgres, or the program that creates its files, is running.
  const started = await until(() => descendants(child.pid).length > 1 && descendants(child.pid));
  expect(readdirSync(folder)).toHaveLength(1);

  end(child);
  await once(child, "exit");
  await until(() => living(started).length === 0);
  expect(readdirSync(folder)).toEqual([]);
});
