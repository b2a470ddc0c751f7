import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Addresses, ThrowawayReport } from "./report.ts";

/** The build puts the command beside this module. */
const COMMAND = fileURLToPath(new URL("textrail.js", import.meta.url));
const STDERR = 2;

/** Runs a throwaway `dev` in a process of its own, which a test's fake timers and mocks do not reach. */
export async function startThrowaway(
  config: string | undefined,
  env: Readonly<Record<string, string | undefined>>,
): Promise<Addresses & { close(): Promise<void> }> {
  const child = spawn(
    process.execPath,
    [COMMAND, "throwaway", ...(config === undefined ? [] : ["--config", config])],
    {
      // NODE_OPTIONS is for the test runner: its loaders, debugger and coverage.
      env: { ...process.env, NODE_OPTIONS: undefined, ...env },
      // A runner may kill its whole process group, and this process has to live to stop Postgres.
      detached: true,
      stdio: ["ignore", STDERR, STDERR, "ipc"],
    },
  );
  const told: ThrowawayReport = {};
  const ended = new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.once("close", (code, signal) => resolve(signal ?? `exit code ${code}`));
  }).finally(() => {
    // In case it was killed. Postgres stops itself once it finds its files gone.
    if (told.folder) rmSync(told.folder, { recursive: true, force: true, maxRetries: 5 });
  });
  const addresses = await new Promise<Addresses>((resolve, reject) => {
    child.on("message", (report: ThrowawayReport) => {
      Object.assign(told, report);
      if (report.ready) resolve(report.ready);
    });
    ended.then(
      (cause) => reject(new Error(`Textrail did not start. ${told.failure ?? `It ended with ${cause}.`}`)),
      reject,
    );
  });

  // A test that forgets to close must still end.
  child.unref();
  child.channel?.unref();
  return {
    ...addresses,
    async close() {
      child.ref();
      child.channel?.ref();
      child.kill("SIGTERM");
      await ended;
    },
  };
}
