import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { zoneAt } from "@textrail/test/zones";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const senders = [
  { account: "tw", from: TWILIO_NUMBER, rate: 1000 },
  { account: "tx", from: TELNYX_NUMBER, rate: 1000 },
];
const onBoth = (count, to) =>
  Array.from({ length: count }, (_, index) => ({ to: to(index), body: "Hi", from: senders[index % 2].from }));

let stack;

beforeAll(async () => {
  stack = await startStack({
    processes: [["api", "ingester", "sender"], ["sender"], ["sender"]],
    tenants: {
      daily: { senders, limits: { daily_per_recipient: 3 } },
      spending: { senders, pricing: { segment: 0.01 }, limits: { daily_spend: 0.25 } },
      pumped: { senders, allowed_countries: ["US", "*"] },
      quiet: {},
    },
  });
});
afterAll(() => stack?.stop());

async function outcomes(tenant, total) {
  await until(async () => {
    const { delivered, suppressed } = await tenant.counts();
    return delivered + suppressed === total;
  });
  const { groups } = await tenant.get("/v1/stats?group_by=reason");
  return Object.fromEntries(
    groups.map(({ key, messages }) => [key ?? "delivered", messages.delivered + messages.suppressed]),
  );
}

test("daily limits are exact under concurrency, a number can have its own, and critical is exempt", async () => {
  const { daily } = stack.tenants;
  const [usual, special] = [newPhone(), newPhone()];
  const limit = `/v1/contacts/${encodeURIComponent(special)}/limit`;
  expect(await daily.put(limit, { daily_limit: 7 })).toMatchObject({
    daily_limit: 7,
    sent_today: 0,
    remaining: 7,
  });
  await Promise.all([...onBoth(30, () => usual), ...onBoth(30, () => special)].map(daily.send));
  expect(await outcomes(daily, 60)).toEqual({ delivered: 10, daily_limit: 50 });
  await daily.sendAndWait({ to: usual, priority: "critical" });
  expect(await daily.contact(usual)).toEqual({
    phone: usual,
    consent: "none",
    reachable: true,
    daily_limit: 3,
    sent_today: 3,
    remaining: 0,
  });
  expect(await daily.put(limit, { daily_limit: null })).toMatchObject({
    daily_limit: 3,
    sent_today: 7,
    remaining: 0,
  });
});

test("the daily spend cap is exact across providers and workers", async () => {
  const { spending } = stack.tenants;
  await Promise.all(onBoth(60, () => newPhone()).map(spending.send));
  expect(await outcomes(spending, 60)).toEqual({ delivered: 25, spend_limit: 35 });
});

test("a run of neighbouring numbers abroad is cut short, and one at home is not", async () => {
  const { pumped } = stack.tenants;
  await pumped.sendMany([
    ...onBoth(70, (index) => `+447400123${100 + index}`),
    ...onBoth(70, () => newPhone()),
  ]);
  const { delivered, velocity_limit } = await outcomes(pumped, 140);
  // The window is the clock's hour, which may turn during the run.
  expect(velocity_limit).toBeGreaterThanOrEqual(10);
  expect(delivered).toBeGreaterThanOrEqual(100);
});

test("marketing waits for the recipient's morning, and by day is valid only until the evening", async () => {
  const { quiet } = stack.tenants;
  const night = await quiet.send({ category: "marketing", time_zone: zoneAt(3) });
  const localHour = new Intl.DateTimeFormat("en-GB", { timeZone: night.time_zone, timeStyle: "short" });
  expect([night.status, localHour.format(new Date(night.next_attempt_at))]).toEqual(["queued", "08:00"]);
  const day = await quiet.sendAndWait({ category: "marketing", time_zone: zoneAt(18) });
  expect(stack.simulator.textsTo(day.to)[0].validitySeconds).toBeLessThanOrEqual(3 * 3600);
  expect(stack.simulator.textsTo(night.to)).toEqual([]);
});

test("quiet hours are checked again as a message is about to leave", async () => {
  const own = await startStack({ tenants: { quiet: {} } });
  onTestFinished(() => own.stop());
  const { quiet } = own.tenants;
  const [worker] = own.processes;
  const message = await quiet.send({
    category: "marketing",
    time_zone: zoneAt(18),
    send_at: new Date(Date.now() + 1500).toISOString(),
  });
  await worker.run.stop("SIGKILL");
  quiet.settings.quiet_hours = { allow_until: "17:00" };
  await worker.start();
  await until(async () => (await quiet.history(message)).at(-1).type === "message.deferred");
  expect(own.simulator.textsTo(message.to)).toEqual([]);
});
