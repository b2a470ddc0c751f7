import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { FEATURES } from "@textrail/cli";
import { loadSettings } from "@textrail/settings";
import { builtCli } from "@textrail/test/built-cli";
import { startCli } from "@textrail/test/process";
import { canRun } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import { Webhook } from "standardwebhooks";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { PAGES, ROOT } from "./pages.ts";

/** The blocks that are not run here: the page, how the block begins, and why. */
const SKIPPED = [
  ["README.md", "npm start", "It builds, and runs `textrail dev`, as this suite has done"],
  ["README.md", "npx textrail doctor\nnpx textrail serve", "It would call Twilio"],
  ["docs/architecture.md", "callers", "It is a diagram"],
  ["docs/contributing.md", "npm run check", "It would run this suite again"],
  ["docs/gateways.md", "group = core", "test/e2e/kannel.test.ts runs it in a real Kannel"],
  ["docs/operations.md", "cp .env.example", "It needs Docker"],
  ["docs/operations.md", "npm run build && npm install -g", "It needs root and systemd"],
  ["docs/operations.md", "pg_dump", "It needs a pg_dump as new as the embedded Postgres"],
];

const skips = (block, [path, start]) => block.path === path && block.code.startsWith(start);
const ALL = PAGES.flatMap(({ blocks }) => blocks);
const CHECKED = ALL.filter((block) => !SKIPPED.some((entry) => skips(block, entry)));

function kindOf({ language, code }) {
  if (language === "sh") return code.startsWith("cat > .env") ? "environment" : "shell";
  if (language === "yaml") return code.startsWith("# alertmanager.yml") ? "alertmanager" : "settings";
  return ["js", "ts"].includes(language) ? "program" : null;
}

const blocksOf = (kind) => CHECKED.filter((block) => kindOf(block) === kind);

const folder = mkdtempSync(join(tmpdir(), "textrail-manual-"));
let dev;
let state;

beforeAll(async () => {
  dev = startCli(["dev"], { cwd: folder, env: { PORT: "0" } });
  await until(() => dev.stdout.includes("API key"));
  state = JSON.parse(readFileSync(join(folder, ".textrail/dev/state.json"), "utf8"));
});

afterAll(async () => {
  await dev?.stop();
  rmSync(folder, { recursive: true, force: true });
});

/** Resolves to what the command printed, and rejects with it too. */
function run(command, args, cwd) {
  const env = { PATH: process.env.PATH, URL: state.url, KEY: state.apiKey, OPERATOR_KEY: state.operatorKey };
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout + stderr),
    );
  });
}

/** An HTTP error fails the script unless it is what is being shown. `npx textrail` is the built command. */
function shell(script, { cwd = folder, isRefused = false } = {}) {
  const prelude = `
    curl() { command curl --silent --show-error ${isRefused ? "" : "--fail-with-body"} "$@"; }
    npx() { test "$1" = textrail; "${process.execPath}" "${builtCli}" "\${@:2}"; }`;
  return run("bash", ["--norc", "-euo", "pipefail", "-c", `${prelude}\n${script}`], cwd);
}

function subfolder(name) {
  mkdirSync(join(folder, name), { recursive: true });
  return join(folder, name);
}

/** Fills in what a page tells its reader to fill in. */
async function filledIn(script) {
  const filled = script.replace("http://127.0.0.1:8080", state.url).replace("dev_...", state.apiKey);
  const [, phone, example] = /"to": "(.+?)", "code": "(\d+)"/.exec(script) ?? [];
  if (!phone) return filled;
  const code = await until(async () => {
    const { entries } = await (await fetch(`${state.simulatorUrl}/handset/phones/${phone}`)).json();
    return /\d{6}/.exec(entries[0].body)[0];
  });
  return filled.replace(example, code);
}

/** `…` stands for anything, and the amount of white space does not matter. */
function patternOf(output) {
  const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+");
  const parts = output.split("…").map((part) => literal(part.trim()));
  return new RegExp(parts.filter(Boolean).join("[^]*?"));
}

test("every code block is checked, or skipped for a stated reason", () => {
  expect(CHECKED.filter((block) => !kindOf(block)).map(({ place }) => place)).toEqual([]);
  expect(SKIPPED.filter((entry) => ALL.filter((block) => skips(block, entry)).length !== 1)).toEqual([]);
  const silent = blocksOf("shell").filter(({ code, output }) => !output && !code.startsWith("export "));
  expect(
    silent.map(({ place }) => place),
    "these show no output to compare",
  ).toEqual([]);
});

describe.runIf(canRun("curl"))("commands", () => {
  const pages = PAGES.filter(({ blocks }) => blocksOf("shell").some((block) => blocks.includes(block)));

  test.concurrent.for(pages)("$path", async ({ path }, { expect }) => {
    for (const { place, code, output } of blocksOf("shell").filter((block) => block.path === path)) {
      const check = async () => {
        const printed = await shell(await filledIn(code), { isRefused: /"status":4\d\d/.test(output) });
        expect(printed, place).toMatch(output ? patternOf(output) : /^$/);
        return true;
      };
      // A reader takes a moment before looking, and by then the receipt has come.
      await (code.startsWith("npx textrail show") ? until(check, { timeoutMs: 15_000 }) : check());
    }
  });
});

describe("settings", () => {
  const SECRET = Buffer.alloc(32, "secret").toString("base64");
  const PROCESS = { PUBLIC_URL: "https://sms.example.com", ENCRYPTION_KEY: SECRET };
  /** What the reader's tenant has already. */
  const TENANT = {
    api_keys: [{ name: "shop", key: "key" }],
    accounts: {
      tw: { provider: "twilio", account_sid: "AC1", auth_token: "token" },
      tx: { provider: "telnyx", api_key: "key", public_key: SECRET, connection_id: "1" },
    },
    senders: [{ account: "tw", from: "+14155550100" }],
  };

  test.for(blocksOf("settings"))("$place loads", ({ code }) => {
    const given = parse(code);
    const tenant = { ...TENANT, ...given, accounts: { ...TENANT.accounts, ...given.accounts } };
    const path = join(subfolder("settings"), "textrail.yaml");
    writeFileSync(path, given.tenants ? code : JSON.stringify({ tenants: { default: tenant } }));
    const variables = [...code.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => [
      name,
      name.endsWith("_SID") ? "AC1" : SECRET,
    ]);
    const { tenants } = loadSettings(FEATURES, {
      ...PROCESS,
      ...Object.fromEntries(variables),
      TEXTRAIL_CONFIG: path,
    });
    expect([...tenants.keys()]).toEqual(["default"]);
  });

  test.runIf(canRun("openssl")).for(blocksOf("environment"))(
    "$place writes a .env that loads",
    async ({ code }) => {
      await shell(code, { cwd: subfolder("environment") });
      const { tenants } = loadSettings(
        FEATURES,
        parseEnv(readFileSync(join(folder, "environment/.env"), "utf8")),
      );
      expect(tenants.get("default").senders).toMatchObject([{ account: "twilio" }]);
    },
  );

  test.runIf(canRun("amtool")).for(blocksOf("alertmanager"))(
    "$place suits Alertmanager",
    async ({ code }) => {
      writeFileSync(join(folder, "alertmanager.yml"), code);
      expect(await run("amtool", ["check-config", "alertmanager.yml"], folder)).toContain("SUCCESS");
    },
  );
});

describe.concurrent("programs, in a project that has the package installed", () => {
  const project = subfolder("project");
  const tool = (name) => join(ROOT, "node_modules/.bin", name);
  // A block may name its file in its first line.
  const files = blocksOf("program").map(({ code, language }, index) => ({
    name: /^\/\/ (\S+)\n/.exec(code)?.[1] ?? `example-${index}.m${language}`,
    code,
  }));

  beforeAll(() => {
    symlinkSync(ROOT, join(subfolder("project/node_modules"), "textrail"));
    symlinkSync(join(ROOT, "node_modules/@types"), join(project, "node_modules/@types"));
    for (const { name, code } of files) writeFileSync(join(project, name), code);
  });

  test("the TypeScript compiles against the package's types", async ({ expect }) => {
    const typed = files.map(({ name }) => name).filter((name) => name.endsWith(".mts"));
    const options = "--noEmit --strict --module nodenext --target es2023 --types node".split(" ");
    expect(await run(tool("tsc"), [...options, ...typed], project)).toBe("");
  });

  test.for(files)("$name runs", async ({ name }, { expect }) => {
    const isTest = name.includes(".test.");
    const running = isTest
      ? run(process.execPath, ["--test", "--test-reporter=tap", name], project)
      : run(tool("tsx"), [name], project);
    await expect(running).resolves.toMatch(isTest ? /^# pass [1-9]/m : /^$/);
  });

  test("the webhook's receiver takes a signed event, and no other", async ({ expect }) => {
    const { name } = files.find(({ code }) => code.includes("verifyWebhook"));
    const { receive } = await import(join(project, name));
    const secret = Buffer.alloc(32, "secret").toString("base64");
    const [body, now] = [JSON.stringify({ type: "webhook.test", data: {} }), new Date()];
    const headers = {
      "webhook-id": "evt_1",
      "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
      "webhook-signature": new Webhook(secret).sign("evt_1", now, body),
    };
    const post = (sent) =>
      receive(new Request("http://127.0.0.1/", { method: "POST", headers, body: sent }), secret);
    expect((await post(body)).status).toBe(200);
    await expect(post(`${body} `)).rejects.toMatchObject({ code: "bad_signature" });
  });
});
