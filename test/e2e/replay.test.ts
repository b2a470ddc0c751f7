import { MAGIC_NUMBERS } from "@textrail/simulator";
import { startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, test } from "vitest";

let stack;
let everything;
let before;

beforeAll(async () => {
  stack = await startStack({ processes: [["api"], ["sender", "ingester"]] });
  const { acme } = stack.tenants;
  const { to, attempts } = await acme.sendAndWait({ metadata: { order: "17" } });
  await acme.sendAndWait({ to: MAGIC_NUMBERS.landline }, "undelivered");
  await acme.receive(to, "STOP");
  await acme.send({ to });
  await until(async () => (await stack.sql`select from message_events`).length === 13);
  // Or it would look up the prices, and change the messages between two readings.
  await stack.running("sender")[0].run.stop();
  await until(async () => (await stack.sql`select from rollup_deltas`).length === 0);
  everything = () =>
    Promise.all([
      acme.get("/v1/messages"),
      acme.get(`/v1/messages?provider_id=${attempts[0].provider_id}`),
      acme.get("/v1/messages?status=delivered"),
      acme.get("/v1/messages?country=US&metadata.order=17"),
      acme.contact(to),
      acme.counts(),
      acme.get("/v1/overview?range=7d").then(({ totals }) => totals),
    ]);
  before = await everything();
});
afterAll(() => stack?.stop());

test.each([
  ["a message's status", "update messages set status = 'sent' where status = 'delivered'"],
  ["what a message is searched by", "update messages set country = 'FR'"],
  ["consent", "update contacts set consent = 'none', state = null"],
  ["delivery counts", "update rollups set messages = messages + 1"],
  ["daily counts", "update rollups set segments = segments + 1 where grain = 86400000"],
  [
    "every projection",
    "truncate messages, message_tags, provider_messages, rollups, rollup_deltas; update contacts set state = null",
  ],
])("--check finds damage to %s and writes nothing, and replay mends it", async (_name, damage) => {
  await stack.sql.unsafe(damage);
  expect((await stack.cli(["replay", "--check"])).code).toBe(1);
  expect(await everything()).not.toEqual(before);
  expect((await stack.cli(["replay"])).code).toBe(0);
  expect(await everything()).toEqual(before);
  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  await until(async () => (await stack.sql`select from rollup_deltas`).length === 0);
});

test.each(
  ["events", "message_events"].flatMap((log) => [
    `update ${log} set seq = 0`,
    `delete from ${log}`,
    `truncate ${log}`,
  ]),
)("the log refuses: %s", async (statement) => {
  await expect(stack.sql.unsafe(statement)).rejects.toThrow("append-only");
});
