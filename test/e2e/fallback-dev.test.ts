import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { freePort } from "@textrail/test/ports";
import { startCli } from "@textrail/test/process";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

test("under textrail dev, a text to the landline turns into a call and an e-mail", {
  timeout: 120_000,
}, async () => {
  const cwd = await mkdtemp(join(tmpdir(), "textrail-dev-"));
  const port = await freePort();
  const dev = startCli(["dev"], { cwd, env: { PORT: String(port) } });
  onTestFinished(() => dev.stop().then(() => rm(cwd, { recursive: true })));
  const printed = (label) => until(() => new RegExp(`${label} +(\\S+)\n`).exec(dev.stdout)?.[1]);
  const [handset, key] = [await printed("Handset"), await printed("API key")];
  const shown = async (path) => (await fetch(`${handset}handset/${path}`)).json();
  expect(dev.stdout).toContain(MAGIC_NUMBERS.landline);

  await fetch(`http://127.0.0.1:${port}/v1/messages`, {
    method: "POST",
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
    body: JSON.stringify({ to: MAGIC_NUMBERS.landline, body: "Your job is here" }),
  });
  expect(await until(async () => (await shown("mails")).mails[0])).toMatchObject({
    text: "Your job is here",
  });
  expect((await shown(`phones/${encodeURIComponent(MAGIC_NUMBERS.landline)}`)).entries).toMatchObject([
    { kind: "lost" },
    { kind: "call", body: expect.stringContaining("Your job is here") },
  ]);
});
