import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { builtCli } from "@textrail/test/built-cli";
import { expect, test } from "vitest";
import { runFaults } from "./run.ts";

/** A copy of the bundle in which one function returns at once. The product itself has no such switch. */
async function buildWithout(name, result, { onTestFinished }) {
  const cache = join(dirname(builtCli), "..", ".cache");
  await mkdir(cache, { recursive: true });
  const folder = await mkdtemp(join(cache, "weakened-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await cp(dirname(builtCli), folder, { recursive: true });
  const head = new RegExp(`^((async )?function ${name}\\(.*\\) \\{)$`, "m");
  let changed = 0;
  for (const file of (await readdir(folder)).filter((each) => each.endsWith(".js"))) {
    const code = await readFile(join(folder, file), "utf8");
    if (!head.test(code)) continue;
    await writeFile(
      join(folder, file),
      code.replace(head, (line) => `${line} return ${result};`),
    );
    changed += 1;
  }
  expect(changed, `functions named ${name}`).toBe(1);
  return join(folder, basename(builtCli));
}

const RUN = {
  seed: 3,
  bus: "postgres",
  oneProcess: true,
  messages: 240,
  faults: 1,
  only: /reorder/,
  longestMs: 600,
  mischief: 0.3,
  kinds: ["drop", "reorder", "reset"],
  slowShare: 0.45,
  stalledAfterMs: 20_000,
};

test.concurrent("with every protection on, this run breaks nothing", { timeout: 360_000 }, async () => {
  expect((await runFaults(RUN)).broken).toEqual({});
});

test.concurrent.for([
  ["Nothing lost", "the watch on calls", "watchCalls", "arguments[2].map(() => null)"],
  ["No double text", "idempotency keys", "claimKeys", "new Map()"],
  ["No double text", "the search before a resend", "adoptEvidence", '"none"'],
  ["STOP wins", "the consent check", "consentRefusal", "null"],
  ["Only forward", "the order of statuses", "furthest", "arguments[1]"],
  ["Rate holds", "the token bucket", "take", "arguments[0]"],
  [
    "Urgent first",
    "priority",
    "headOf",
    "((item) => item && { line, item, at: slotAt(line.sender, item, now) })(line.queues.normal[0] ?? line.queues.bulk[0] ?? line.queues.critical[0])",
  ],
  ["The log is the truth", "writing the counts", "appendStatDeltas", "arguments[0]`select`"],
  ["Never quietly wrong", "the model of health", "findTroubles", "[]", { only: /crash Postgres/ }],
])(
  "the checker finds “%s” broken without %s",
  { timeout: 360_000 },
  async ([guarantee, _protection, name, result, run], context) => {
    const command = await buildWithout(name, result, context);
    const { broken } = await runFaults({ ...RUN, ...run, command });
    expect(Object.keys(broken)).toContain(guarantee);
  },
);
