import { buildWithout } from "@textrail/test/weakened";
import { expect, test } from "vitest";
import { runFaults } from "./run.ts";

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
    const { command, remove } = await buildWithout({ [name]: result });
    context.onTestFinished(remove);
    const { broken } = await runFaults({ ...RUN, ...run, command });
    expect(Object.keys(broken)).toContain(guarantee);
  },
);
