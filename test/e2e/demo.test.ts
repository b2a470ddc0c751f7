import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "@textrail/test/ports";
import { startCli } from "@textrail/test/process";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

test("dev --demo gives each of the console's screens something to show, and keeps sending", async () => {
  const folder = await mkdtemp(join(tmpdir(), "textrail-demo-"));
  const port = await freePort();
  const run = startCli(["dev", "--demo"], { cwd: folder, env: { PORT: String(port) } });
  onTestFinished(async () => {
    await run.stop();
    await rm(folder, { recursive: true });
  });
  const key = await until(() => /Bearer (\w+)/.exec(run.stdout)?.[1]);
  const get = async (path) =>
    (
      await fetch(`http://127.0.0.1:${port}/v1/${path}`, { headers: { authorization: `Bearer ${key}` } })
    ).json();

  const { totals } = await until(async () => {
    const overview = await get("overview");
    expect(overview.totals.counts.delivered).toBeGreaterThan(20);
    expect(overview.reasons.map(({ code }) => code)).toContain("landline");
    expect(overview.splits.country.length).toBeGreaterThan(2);
    expect((await get("messages?status=unknown")).data).toHaveLength(1);
    expect((await get("inbound?review=pending")).data).toHaveLength(1);
    expect((await get("alerts")).data).toMatchObject([{ status: "firing", title: "CheckoutErrors" }]);
    expect((await get("verifications/stats")).countries.some(({ approved }) => approved > 0)).toBe(true);
    return overview;
  });
  await until(async () => (await get("overview")).totals.messages > totals.messages);
  expect(await run.stop()).toBe(0);
}, 120_000);
