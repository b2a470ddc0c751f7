import { MAGIC_NUMBERS } from "@textrail/simulator";
import { messageEvents } from "@textrail/test/log";
import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

const quick = {
  tw: { timeout_seconds: 1, lookups_per_second: 100 },
  tx: { timeout_seconds: 1, lookups_per_second: 100 },
};
const tenant = (on_unknown, more = {}) => ({
  accounts: quick,
  delivery: { on_unknown, unknown_after_seconds: 1, poll_after_seconds: 1 },
  ...more,
});
const onTelnyx = { senders: [{ account: "tx", from: TELNYX_NUMBER, rate: 1000 }] };
const FAULTS = ["hang", "reset", "500", "garbage"];

describe.each(BUSES)("lost replies on the %s bus", (bus) => {
  let stack;
  let simulator;

  beforeAll(async () => {
    const tenants = { resending: tenant("resend"), holding: tenant("hold"), telco: tenant("hold", onTelnyx) };
    stack = await startStack({ bus, tenants, simulator: { maxPageSize: 2 } });
    simulator = stack.simulator;
  });
  afterEach(() => simulator.setBehaviour(null));
  afterAll(() => stack?.stop());

  /** The first call for each body in the table goes as it says. Every other call succeeds. */
  function firstCalls(behaviours) {
    const left = new Map(Object.entries(behaviours));
    simulator.setBehaviour(({ body }) => {
      const behaviour = left.get(body);
      left.delete(body);
      return behaviour;
    });
  }
  const counts = (messages) => messages.map(({ to }) => simulator.textsTo(to).length);
  const isHeld = async (as, message) =>
    (await as.history(message)).some(({ type }) => type === "message.held");

  test("on Twilio with resend, every text arrives exactly once, whether or not the provider took it", async () => {
    const { resending } = stack.tenants;
    const cases = FAULTS.flatMap((fault) =>
      [true, false].map((accept) => [`${fault} ${accept}`, { fault, accept, receipts: [] }]),
    );
    firstCalls(Object.fromEntries(cases));
    const messages = await resending.sendMany(cases.map(([body]) => ({ to: newPhone(), body })));
    const settled = await Promise.all(messages.map((message) => resending.waitFor(message, "delivered")));
    expect(counts(messages)).toEqual(Array(8).fill(1));
    expect(settled.map(({ attempts }) => attempts.length)).toEqual([1, 2, 1, 2, 1, 2, 1, 2]);
  });

  test("the same words sent earlier are no evidence, however many pages they fill", async () => {
    const { resending } = stack.tenants;
    const same = { to: newPhone(), body: "Same words" };
    for (let sent = 0; sent < 5; sent++) await resending.sendAndWait(same);
    firstCalls({ [same.body]: { fault: "reset", accept: false } });
    expect((await resending.sendAndWait(same)).attempts).toHaveLength(2);
    firstCalls({ [same.body]: { fault: "reset", receipts: [] } });
    expect((await resending.sendAndWait(same)).attempts).toHaveLength(1);
    expect(counts([same])).toEqual([7]);
  });

  test("under hold, a text that nobody has stays unknown until an operator resends it", async () => {
    const { holding } = stack.tenants;
    firstCalls({ Lost: { fault: "500", accept: false } });
    const message = await holding.send({ body: "Lost" });
    await until(() => isHeld(holding, message));
    expect((await holding.get("/v1/messages?status=unknown")).data).toMatchObject([{ id: message.id }]);
    expect(counts([message])).toEqual([0]);
    await holding.post(`/v1/messages/${message.id}/resend`);
    await holding.waitFor(message, "delivered");
    expect(counts([message])).toEqual([1]);
  });

  test("on Telnyx, which has no search, a taken text is called for once, held until a receipt, and then polled for", async () => {
    const { telco } = stack.tenants;
    firstCalls(
      Object.fromEntries(FAULTS.map((fault) => [fault, { fault, receipts: [], dropCallbackQuery: true }])),
    );
    const messages = await telco.sendMany(FAULTS.map((body) => ({ to: newPhone(), body })));
    for (const message of messages) {
      await until(() => isHeld(telco, message));
      await simulator.postReceipt(simulator.textsTo(message.to)[0], {
        status: "sent",
        url: telco.tx.inboundUrl,
      });
      await telco.waitFor(message, "delivered");
    }
    expect(counts(messages)).toEqual([1, 1, 1, 1]);
  });

  test("a receipt that never comes is polled for, which brings the price too", async () => {
    const { holding } = stack.tenants;
    const [silent, told] = [await holding.send({ to: MAGIC_NUMBERS.noReceipt }), await holding.send()];
    for (const message of [silent, told]) {
      const priced = await holding.waitFor(
        message,
        ({ status, cost }) => status === "delivered" && !cost.estimated,
      );
      expect(priced.cost).toEqual({ amount: "0.0083", currency: "USD", estimated: false });
    }
  });

  test("SIGKILL around the calls doubles no text on either provider, and on Twilio loses none", async () => {
    const { resending, telco } = stack.tenants;
    simulator.setBehaviour(() => ({ latencyMs: 400, receipts: [] }));
    const backlog = () => Array.from({ length: 120 }, () => ({ to: newPhone(), body: "Killed" }));
    const taken = simulator.texts.length;
    const [viaTwilio, viaTelnyx] = await Promise.all([
      resending.sendMany(backlog()),
      telco.sendMany(backlog()),
    ]);
    await until(() => simulator.texts.length > taken + 20, { everyMs: 1 });
    await stack.running("sender")[0].restart("SIGKILL");
    simulator.setBehaviour(null);

    for (const message of viaTwilio) await resending.waitFor(message, "delivered");
    for (const message of viaTelnyx)
      await telco.waitFor(message, ({ status }) => status === "delivered" || status === "unknown");
    expect(counts(viaTwilio)).toEqual(Array(120).fill(1));
    expect(Math.max(...counts(viaTelnyx))).toBe(1);
    const ids = [...viaTwilio, ...viaTelnyx].map(({ id }) => id);
    expect((await messageEvents(stack.sql, { type: "message.unknown", of: ids })).length).toBeGreaterThan(0);
  });
});
