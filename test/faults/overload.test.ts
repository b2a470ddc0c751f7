import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

test("while Postgres stalls, what cannot wait gets 503 at once, and all that got 202 is stored", async () => {
  const stack = await startStack({
    processes: [["api"]],
    env: { PUBLIC_URL: "http://127.0.0.1:1", NODE_OPTIONS: "--max-old-space-size=200" },
  });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  const blocker = await stack.sql.reserve();
  await blocker`begin`;
  await blocker`lock table message_events`;

  const answers = [];
  const batches = Array.from({ length: 60 }, async () => {
    const messages = Array.from({ length: 1000 }, () => ({ to: newPhone(), body: "Hi" }));
    answers.push(await acme.request("POST", "/v1/messages/batch", { messages }));
  });
  await until(() => answers.length >= 40);
  const refusals = answers.map(
    ({ status, body, headers }) => `${status} ${body.code} ${headers.get("retry-after")}`,
  );
  expect(new Set(refusals)).toEqual(new Set(["503 overloaded 1"]));
  await blocker`rollback`;
  blocker.release();

  await Promise.all(batches);
  const accepted = answers.flatMap(({ body }) => body.results ?? []).filter(({ status }) => status === 202);
  expect(accepted.length).toBeGreaterThan(1000);
  expect((await acme.counts()).queued).toBe(accepted.length);
});
