import { exec } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { freePort } from "@textrail/test/ports";
import { runCli, startCli } from "@textrail/test/process";
import { canRun } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

async function emptyFolder() {
  const folder = await mkdtemp(join(tmpdir(), "textrail-dev-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

async function startDev(cwd, port) {
  const run = startCli(["dev"], { cwd, env: { PORT: String(port) } });
  onTestFinished(() => run.stop());
  const key = await until(() => /API key +(\S+)/.exec(run.stdout)?.[1]);
  const handset = /Handset +(\S+)/.exec(run.stdout)[1];
  const json = async (url, init) => (await fetch(url, init)).json();
  const get = (path) =>
    json(`http://127.0.0.1:${port}${path}`, { headers: { authorization: `Bearer ${key}` } });
  return {
    run,
    curl: async () => JSON.parse((await promisify(exec)(/curl .*/.exec(run.stdout)[0])).stdout),
    get,
    message: ({ id }) => get(`/v1/messages/${id}`),
    onHandset: async (phone) =>
      (await json(`${handset}handset/phones/${phone}`)).entries.map(({ body }) => body),
    reply: (phone, body) =>
      json(`${handset}handset/replies`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ phone, body }),
      }),
  };
}

test.runIf(canRun("curl"))(
  "dev delivers its curl line's text, obeys STOP, and keeps it all through a SIGKILL",
  async () => {
    const [folder, port] = [await emptyFolder(), await freePort()];
    const first = await startDev(folder, port);
    const message = await first.curl();
    await until(async () => (await first.message(message)).status === "delivered");
    expect(await first.onHandset(message.to)).toEqual([message.body]);
    await first.reply(message.to, "STOP");
    expect((await runCli(["replay", "--check"], { cwd: folder })).stdout).toContain(
      "1 messages and 1 contacts: 0 differences",
    );

    expect(await first.run.stop("SIGINT")).toBe(0);
    await (await startDev(folder, port)).run.stop("SIGKILL");
    const again = await startDev(folder, port);
    expect((await again.message(message)).status).toBe("delivered");
    expect((await again.onHandset(message.to)).slice(0, 2)).toEqual([message.body, "STOP"]);
    expect((await again.curl()).status).toBe("suppressed");
    expect((await again.get("/v1/actions")).data).toEqual([]);
  },
  120_000,
);

test("serve needs only a .env: it starts its own Postgres, and names what is missing", async () => {
  const [cwd, port] = [await emptyFolder(), await freePort()];
  const lines = [
    `PORT=${port}`,
    `PUBLIC_URL=http://127.0.0.1:${port}`,
    `ENCRYPTION_KEY=${Buffer.alloc(32, 7).toString("base64")}`,
    "API_KEY=key",
    "TWILIO_ACCOUNT_SID=AC1",
    `TWILIO_BASE_URL=http://127.0.0.1:${await freePort()}`,
    "TWILIO_FROM_NUMBER=+14155550100",
  ];
  await writeFile(join(cwd, ".env"), lines.join("\n"));
  expect(await runCli(["serve"], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("TWILIO_AUTH_TOKEN is missing"),
  });

  const run = startCli(["serve"], { cwd, env: { TWILIO_AUTH_TOKEN: "token" } });
  onTestFinished(() => run.stop());
  await until(async () => (await fetch(`http://127.0.0.1:${port}/readyz`)).ok);
  expect(await run.stop()).toBe(0);
  expect(
    run.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).msg),
  ).toEqual([
    "DATABASE_URL is not set, so the embedded Postgres is used",
    "listening",
    "draining",
    "stopped",
  ]);
}, 120_000);
