import { messageEvents } from "@textrail/test/log";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";

const twilio = { name: "first", account: "tw", from: TWILIO_NUMBER, rate: 1000 };
const telnyx = { name: "second", account: "tx", from: TELNYX_NUMBER, rate: 1000, tier: 2 };
const named = (prefix, senders) => ({
  senders: senders.map((each) => ({ ...each, name: `${prefix}-${each.name}` })),
});

let stack;

beforeAll(async () => {
  stack = await startStack({
    tenants: {
      holding: { delivery: { unknown_after_seconds: 0.2 } },
      lone: {},
      21609: named("a", [twilio, telnyx]),
      29999: named("b", [twilio, telnyx]),
      waiting: {},
      capped: named("c", [twilio, telnyx]),
      short: named("d", [{ ...twilio, from: "36180", type: "short_code" }, telnyx]),
      profiles: named("e", [
        { ...telnyx, name: "spent", tier: 1, messaging_profile_id: "spent" },
        { ...telnyx, name: "funded", from: "+18445550102", messaging_profile_id: "funded" },
      ]),
    },
  });
});
afterEach(() => stack.simulator.setBehaviour(null));
afterAll(() => stack?.stop());

const backlog = (tenant, length) =>
  tenant.sendMany(Array.from({ length }, () => ({ to: newPhone(), body: "Hello" })));
const allDelivered = (tenant, messages) =>
  Promise.all(messages.map((each) => tenant.waitFor(each, "delivered")));
const healthsOf = async (tenant) => (await tenant.get("/v1/senders")).data.map(({ health }) => health);

test.each([21611, 29999])(
  "the search after a lost reply does not adopt an attempt refused with %i",
  async (code) => {
    const fates = [{ refuse: { status: 400, code } }, { fault: "reset", receipts: [] }];
    stack.simulator.setBehaviour(() => fates.shift());
    const message = await stack.tenants.holding.sendAndWait();
    expect(message.attempts).toHaveLength(2);
    expect(stack.simulator.textsTo(message.to)).toHaveLength(1);
  },
);

test("when only the refused attempt is listed, the message is held", async () => {
  const fates = [{ refuse: { status: 400, code: 21611 } }, { fault: "reset", accept: false }];
  stack.simulator.setBehaviour(() => fates.shift());
  const { holding } = stack.tenants;
  const message = await holding.send();
  await until(async () => (await holding.history(message)).some(({ type }) => type === "message.held"));
  expect(await holding.get(`/v1/messages/${message.id}`)).toMatchObject({
    status: "unknown",
    attempts: [{}, {}],
  });
});

test.each([21609, 29999])(
  "when every send is refused with %i, the breaker opens and all fail over",
  async (code) => {
    const tenant = stack.tenants[code];
    stack.simulator.setBehaviour(({ provider }) =>
      provider === "twilio" ? { refuse: { status: 400, code } } : {},
    );
    await allDelivered(tenant, await backlog(tenant, 30));
    expect(await healthsOf(tenant)).toEqual(["down", "healthy"]);
  },
);

test("with nowhere to go, the backlog outlasts several probes and is sent once the route is mended", async () => {
  const { waiting } = stack.tenants;
  stack.simulator.setBehaviour(() => ({ refuse: { status: 403, code: 29998 } }));
  const messages = await backlog(waiting, 4);
  const probes = async () =>
    (await messageEvents(stack.sql, { of: messages.map(({ id }) => id) })).filter(({ data }) => data.probe);
  await until(async () => (await probes()).length >= 2);
  stack.simulator.setBehaviour(null);
  await allDelivered(waiting, messages);
});

test("one person's unexplained refusals end their messages, and open nothing", async () => {
  const { lone } = stack.tenants;
  const to = newPhone();
  stack.simulator.setBehaviour((text) => (text.to === to ? { refuse: { status: 400, code: 29999 } } : {}));
  const messages = await lone.sendMany([1, 2, 3, 4].map((body) => ({ to, body: `${body}` })));
  for (const message of messages)
    expect((await lone.waitFor(message, "failed")).reason).toMatchObject({
      code: "unclassified",
      provider_code: "29999",
    });
  expect(await healthsOf(lone)).not.toContain("down");
});

test("a daily cap is tried on one other sender, and then waits for midnight Pacific", async () => {
  const { capped } = stack.tenants;
  const codes = { twilio: 30023, telnyx: 40016 };
  stack.simulator.setBehaviour(({ provider }) => ({ outcome: { status: "failed", code: codes[provider] } }));
  const message = await capped.send();
  const retries = async () =>
    (await capped.history(message)).filter(({ type }) => type === "message.retry_scheduled");
  const dueAt = new Date((await until(async () => (await retries())[1])).data.due_at);
  expect(dueAt.toLocaleTimeString("en-GB", { timeZone: "America/Los_Angeles" })).toMatch(/^00:00:/);
  expect(stack.simulator.textsTo(message.to).map(({ provider }) => provider)).toEqual(["twilio", "telnyx"]);
});

test("30006 from a short code fails over, and marks nobody", async () => {
  const { short } = stack.tenants;
  stack.simulator.setBehaviour(({ from }) =>
    from === "36180" ? { outcome: { status: "undelivered", code: 30006 } } : {},
  );
  const { to } = await short.sendAndWait();
  expect(
    (await stack.sql`select from events where tenant = 'short' and type = 'contact.unreachable'`).length,
  ).toBe(0);
  expect(stack.simulator.textsTo(to).map(({ from }) => from)).toEqual(["36180", TELNYX_NUMBER]);
});

test("a profile's spend cap stops only that profile's sender", async () => {
  const { profiles } = stack.tenants;
  stack.simulator.setBehaviour(({ pool }) =>
    pool === "spent" ? { refuse: { status: 429, code: 40333 } } : {},
  );
  await allDelivered(profiles, await backlog(profiles, 10));
  expect(await healthsOf(profiles)).toEqual(["down", "healthy"]);
});
