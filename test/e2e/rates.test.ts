import { CALL_WINDOW_MS, JITTER_MS } from "@textrail/domain";
import { messageEvents } from "@textrail/test/log";
import { excessOver } from "@textrail/test/rate";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, test } from "vitest";

const LIMIT = { rate: 40, burst: 40 };

let stack;

beforeAll(async () => {
  stack = await startStack({
    processes: [["api", "ingester"], ["sender"], ["sender"], ["sender"]],
    tenants: {
      paced: { senders: [{ account: "tw", from: TWILIO_NUMBER, ...LIMIT }] },
      shared: {
        accounts: { tw: LIMIT },
        senders: [TWILIO_NUMBER, "+14155550101"].map((from) => ({ account: "tw", from, rate: 1000 })),
      },
      stalled: { senders: [{ account: "tw", from: TWILIO_NUMBER, rate: 1, burst: 1 }] },
      narrow: { accounts: { tw: { max_in_flight: 2 } } },
      busy: {
        senders: [
          { account: "tw", from: TWILIO_NUMBER, rate: 2, burst: 1 },
          { account: "tw", from: TELNYX_NUMBER, rate: 100, tier: 2 },
        ],
      },
    },
  });
});
afterAll(() => stack?.stop());

const many = (count, fields = (_index) => ({})) =>
  Array.from({ length: count }, (_, index) => ({ to: newPhone(), body: "Hi", ...fields(index) }));

/** A tenant's attempts, oldest first. */
async function startsOf(tenant) {
  const begun = await stack.sql`select id from messages where tenant = ${tenant} and status <> 'queued'`;
  const starts = await messageEvents(stack.sql, { type: "message.sending", of: begun.map(({ id }) => id) });
  return starts.sort((a, b) => a.at - b.at);
}

test.each(["paced", "shared"])("three sender processes keep to one bucket, and use it: %s", async (name) => {
  const tenant = stack.tenants[name];
  await tenant.sendMany(many(160, (index) => ({ body: "a".repeat([10, 200, 400][index % 3]) })));
  await until(() => tenant.texts().length === 160);
  const starts = await startsOf(name);
  const slotOf = (text) =>
    starts.find(({ stream }) => text.callbackUrl.includes(stream)).data.deadlineAt - CALL_WINDOW_MS;
  const texts = tenant
    .texts()
    .map((text) => ({ segments: text.segments, slot: slotOf(text), at: text.arrivedAt }));

  expect(
    excessOver(
      LIMIT,
      texts.map(({ segments, slot }) => ({ segments, at: slot })),
    ),
  ).toBeLessThanOrEqual(0);
  // A stall of the machine makes a few calls late. The rest must keep the rate as the provider sees it.
  const punctual = texts.filter(({ at, slot }) => at - slot <= JITTER_MS);
  expect(punctual.length).toBeGreaterThanOrEqual(0.75 * texts.length);
  expect(excessOver(LIMIT, punctual, 1)).toBeLessThanOrEqual(0);
  const afterBurst = texts.toSorted((a, b) => a.slot - b.slot).slice(LIMIT.burst / 2);
  const seconds = (afterBurst.at(-1).slot - afterBurst[0].slot) / 1000;
  expect(afterBurst.slice(1).reduce((sum, { segments }) => sum + segments, 0) / seconds).toBeGreaterThan(
    0.95 * LIMIT.rate,
  );
});

test("each process keeps to the account's max_in_flight", async () => {
  const { narrow } = stack.tenants;
  stack.simulator.setBehaviour(() => ({ latencyMs: 300 }));
  await narrow.sendMany(many(30));
  await until(() => narrow.texts().length === 30);
  stack.simulator.setBehaviour(null);
  const times = narrow.texts().map((text) => text.arrivedAt);
  expect(
    Math.max(...times.map((at) => times.filter((other) => other <= at && other > at - 280).length)),
  ).toBeLessThanOrEqual(3 * 2);
});

test("a claim that waited for its lock gives the token to a critical message that came meanwhile", async () => {
  const { stalled } = stack.tenants;
  const [first] = await stalled.sendMany(many(4, () => ({ priority: "bulk" })));
  await stalled.waitFor(first, "delivered");
  const started = () => startsOf("stalled");

  const { critical, before } = await stack.sql.begin(async (sql) => {
    const [{ tokenAt }] = await sql`
      select max((state #>> '{bucket,fullAt}')::float8) as "tokenAt"
      from (select state from lanes where id like '%:stalled-%' order by id for update) locked`;
    const waiting = () => stack.sql`
      select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await until(async () => Date.now() > tokenAt && (await waiting()).length > 0);
    const critical = await stalled.send({ priority: "critical" });
    await until(async () => (await sql`select from send_queue where message_id = ${critical.id}`).length);
    return { critical, before: (await started()).length };
  });

  await stalled.waitFor(critical, "delivered");
  expect((await started())[before].stream).toBe(critical.id);
});

test("behind 100,000 bulk messages, a critical one is its sender's next, and another sender does not wait", async () => {
  const { busy } = stack.tenants;
  await Promise.all([1, 2].map(() => busy.sendMany(many(50_000, () => ({ priority: "bulk" })))));
  await until(async () => (await stack.sql`select from outbox limit 1`).length === 0, { timeoutMs: 120_000 });
  expect((await busy.counts()).queued).toBeGreaterThan(99_000);

  const critical = await busy.send({ priority: "critical" });
  const beside = await busy.sendMany(many(20, () => ({ priority: "bulk", from: TELNYX_NUMBER })));
  await until(async () => (await stack.sql`select from outbox limit 1`).length === 0);
  const inLineAt = Date.now();
  const { attempts } = await busy.waitFor(critical, "delivered");
  await Promise.all(beside.map((message) => busy.waitFor(message, "delivered")));

  const overtaking = (await startsOf("busy")).filter(
    ({ at, data }) =>
      data.sender === attempts[0].sender && at > inLineAt && at < Date.parse(attempts[0].started_at),
  );
  expect(overtaking).toEqual([]);
  expect((await busy.counts()).queued).toBeGreaterThan(99_000);
}, 240_000);
