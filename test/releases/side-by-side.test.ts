import { readGate } from "@textrail/store";
import { builtCli } from "@textrail/test/built-cli";
import { canStartKafka } from "@textrail/test/kafka";
import { canBuildLastRelease } from "@textrail/test/last-release";
import { runCli } from "@textrail/test/process";
import { sharedServer } from "@textrail/test/shared-servers";
import { SERVICES, startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { runFaults } from "../faults/run.ts";

describe.runIf(canBuildLastRelease())("beside the last release", () => {
  let old;
  beforeAll(async () => {
    old = await sharedServer("last-release");
  }, 600_000);

  const replace = (each, command, signal) => Object.assign(each, { command }).restart(signal);

  /** Callers reach both processes in turn. Webhooks reach the first, which is each release for a time. */
  function roll({ stack }) {
    const [first, second] = stack.processes;
    for (const tenant of Object.values(stack.tenants)) {
      const doors = stack.processes.map(({ url }) => tenant.using(tenant.key, url));
      let turn = 0;
      tenant.request = (...args) => doors[turn++ % doors.length].request(...args);
    }
    const step = (each, command, signal) => ({ strike: () => replace(each, command, signal) });
    const together = {
      strike: async () => expect(await readGate(stack.sql)).toMatchObject({ isOpen: false }),
    };
    return {
      "migrate, and upgrade the first": step(first, builtCli),
      "the new one takes the webhooks": together,
      "go back": step(first, old),
      "upgrade the second, after a crash": step(second, builtCli, "SIGKILL"),
      "the old one takes the webhooks": together,
      "finish the upgrade": step(first, builtCli),
    };
  }

  test.each(canStartKafka ? ["postgres", "kafka"] : ["postgres"])(
    "every guarantee holds under load through an upgrade, a way back and another upgrade, on the %s bus",
    async (bus) => {
      const run = { seed: 3, bus, messages: 1200, longestMs: 4000, processes: [SERVICES, SERVICES] };
      const { counts, namings: _, ...result } = await runFaults({ ...run, command: old, inOrder: roll });
      expect(result).toEqual({ broken: {}, crashed: [], deadLetters: 0 });
      expect(Math.min(counts.delivered, counts.suppressed, counts.undelivered, counts.stops)).toBeGreaterThan(
        0,
      );
    },
    400_000,
  );

  test("a new form waits until the old process has gone, and then the old release cannot come back", async () => {
    const stack = await startStack({ command: old, processes: [SERVICES, SERVICES] });
    onTestFinished(() => stack.stop());
    const [first, second] = stack.processes;
    async function consentAfterStopAndStart(phone = newPhone()) {
      for (const body of ["STOP", "START"]) await stack.tenants.acme.receive(phone, body);
      return (await stack.tenants.acme.contact(phone)).consent;
    }
    const doctor = async () => (await stack.cli(["doctor"])).stdout;

    await replace(first, builtCli);
    expect(await consentAfterStopAndStart()).toBe("opted_in");
    const { acme } = stack.tenants;
    await acme.put("/v1/lists/ops", { members: [newPhone()] });
    for (const status of ["firing", "resolved"])
      await acme.post("/v1/lists/ops/alerts", {
        status,
        groupKey: "g",
        alerts: [{ status, fingerprint: "a" }],
      });
    const replayByOld = await runCli(["replay", "--check"], {
      cwd: stack.folder,
      env: { ...stack.env, TEXTRAIL_CONFIG: "0.yaml" },
      command: old,
    });
    expect(replayByOld.stdout).toContain(" 0 differences");
    expect(await doctor()).toContain("Processes of the last release are running (1)");
    await second.run.stop();
    expect(await doctor()).toContain("You can still go back");
    expect(await consentAfterStopAndStart()).toBe("none");

    // It may answer one look at its readiness before its first write is refused.
    await second.start().catch(() => {});
    await until(() => /has been upgraded|57P03/.test(second.run.stdout + second.run.stderr));
    await stack.tenants.acme.sendAndWait();
    expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  }, 180_000);
});
