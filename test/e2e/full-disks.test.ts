import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdtempSync, openSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Cluster } from "@textrail/embedded-postgres";
import { builtCli } from "@textrail/test/built-cli";
import { freePort } from "@textrail/test/ports";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

const troublesOf = async (tenant) => (await tenant.get("/v1/overview")).troubles;

test.runIf(existsSync("/dev/full"))(
  "a process whose log is on a full disk carries on, and says so",
  async () => {
    const stack = await startStack();
    onTestFinished(() => stack.stop());
    const { acme } = stack.tenants;
    await stack.processes[0].run.stop();
    const full = openSync("/dev/full", "w");
    const child = spawn(process.execPath, [builtCli, "serve"], {
      cwd: stack.folder,
      env: { ...stack.env, PORT: new URL(stack.apiUrl).port, TEXTRAIL_CONFIG: "0.yaml" },
      stdio: ["ignore", full, full],
    });
    closeSync(full);
    const exited = once(child, "exit");
    onTestFinished(() => child.kill("SIGKILL"));

    await acme.waitFor(await until(() => acme.send()), "delivered");
    await until(async () => (await troublesOf(acme)).some(({ code }) => code === "log_unwritable"));
    child.kill("SIGTERM");
    expect(await exited).toEqual([0, null]);
  },
);

/** A small disk in memory, or null where this user may not mount one. */
function mountDisk() {
  const folder = mkdtempSync(join(tmpdir(), "textrail-disk-"));
  const isMounted = spawnSync("mount", ["-t", "tmpfs", "-o", "size=128m", "tmpfs", folder]).status === 0;
  onTestFinished(() => {
    if (isMounted) spawnSync("umount", ["--lazy", folder]);
    rmSync(folder, { recursive: true });
  });
  return isMounted ? folder : null;
}

test("Postgres's full disk is named to callers and on call, until it has room", async ({ skip }) => {
  const disk = mountDisk();
  if (!disk) skip("This user may not mount a tmpfs.");
  const cluster = new Cluster(disk);
  const databaseUrl = await cluster.start({ port: await freePort() });
  onTestFinished(() => cluster.kill());
  const stack = await startStack({ databaseUrl });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  await acme.sendAndWait();

  const ballast = join(disk, "ballast");
  const { bavail, bsize } = statfsSync(disk);
  expect(() => writeFileSync(ballast, Buffer.alloc((bavail + 1000) * bsize))).toThrow(/ENOSPC/);
  const refusal = await until(async () => {
    const answer = await acme.request("POST", "/v1/messages", { to: newPhone(), body: "Hi ".repeat(400) });
    return answer.status !== 202 && answer;
  });
  expect(refusal).toMatchObject({ status: 503, body: { detail: expect.stringContaining("disk is full") } });
  await until(() => stack.logs().includes("trouble: Postgres's disk is full"));
  expect((await troublesOf(acme))[0]).toMatchObject({ code: "postgres_unavailable", subject: "disk_full" });

  rmSync(ballast);
  await until(async () => !(await troublesOf(acme)).some(({ code }) => code === "postgres_unavailable"));
  await acme.sendAndWait();
});
