import { MAGIC_NUMBERS } from "@textrail/simulator";
import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

describe.each(BUSES)("the pipeline on the %s bus", (bus) => {
  let stack;
  let acme;
  let simulator;

  beforeAll(async () => {
    stack = await startStack({
      bus,
      tenants: { acme: {}, telco: { senders: [{ account: "tx", from: TELNYX_NUMBER, rate: 1000 }] } },
    });
    ({ simulator } = stack);
    ({ acme } = stack.tenants);
  });
  afterEach(() => simulator.setBehaviour(null));
  afterAll(() => stack && expectLogToReplayAndNothingWrong().finally(stack.stop));

  async function expectLogToReplayAndNothingWrong() {
    expect(await stack.cli(["replay", "--check"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(" 0 differences"),
    });
    const lines = stack
      .logs()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(
      lines.filter((line) => line.level === "error" && !/^(consumer|outbox|bus)/.test(line.loop)),
    ).toEqual([]);
    expect(await stack.sql`select * from dead_letters`).toHaveLength(0);
  }

  const types = async (tenant, message) => (await tenant.history(message)).map((event) => event.type);

  describe.each([
    ["acme", "twilio", TWILIO_NUMBER, "30005", "tw"],
    ["telco", "telnyx", TELNYX_NUMBER, "40008", "tx"],
  ])("as %s, through %s", (name, provider, from, failureCode, via) => {
    let tenant;
    beforeAll(() => {
      tenant = stack.tenants[name];
    });

    test("a message reaches the handset exactly as given, and reads delivered", async () => {
      const to = newPhone();
      const body = ` <b>Tom & "Jerry"</b> + 100% 'off'; 😎\n`;
      const message = await tenant.sendAndWait({ to, body });
      expect(simulator.textsTo(to)).toMatchObject([{ provider, from, body, reachedHandset: true }]);
      expect(message).toMatchObject({ to, from, body, reason: null, encoding: "ucs2", segments: 1 });
      expect(message.attempts).toMatchObject([{ provider, provider_id: simulator.textsTo(to)[0].id }]);
      const history = await types(tenant, message);
      expect(history.slice(0, 2)).toEqual(["message.accepted", "message.sending"]);
      expect(history).toContain("message.delivered");
    });

    test("delivered, then sent, and both again, is delivered once", async () => {
      const receipts = ["delivered", "sent", "delivered", "sent"].map((status) => ({ status }));
      simulator.setBehaviour(() => ({ receipts, receiptsBeforeReply: true }));
      const message = await tenant.send();
      await until(async () => (await tenant.history(message)).length === 5);
      expect((await types(tenant, message)).slice(2)).toEqual([
        "message.delivered",
        "message.receipt_noted",
        "message.receipt_noted",
      ]);
      expect(await tenant.get(`/v1/messages/${message.id}`)).toMatchObject({ status: "delivered" });
      expect(simulator.textsTo(message.to)).toHaveLength(1);
    });

    test("a late delivered outranks a failure, and clears its reason", async () => {
      simulator.setBehaviour(() => ({ receipts: [{ status: "undelivered", code: failureCode }] }));
      const failed = await tenant.sendAndWait({}, "undelivered");
      expect(failed.reason.provider_code).toBe(failureCode);
      await simulator.postReceipt(simulator.textsTo(failed.to)[0], { status: "delivered" });
      expect(await tenant.get(`/v1/messages/${failed.id}`)).toMatchObject({
        status: "delivered",
        reason: null,
      });
      expect(await types(tenant, failed)).toEqual(
        expect.arrayContaining(["message.undelivered", "message.delivered"]),
      );
    });

    test("a status that we have never seen is recorded, and changes nothing", async () => {
      simulator.setBehaviour(() => ({ receipts: [] }));
      const before = await tenant.sendAndWait({}, "submitted");
      const answer = await simulator.postReceipt(simulator.textsTo(before.to)[0], { status: "teleported" });
      expect(answer.status).toBe(200);
      expect(await tenant.get(`/v1/messages/${before.id}`)).toEqual(before);
      expect((await tenant.history(before)).at(-1).data).toMatchObject({
        status: "unrecognized",
        label: "teleported",
      });
    });

    test.each(["reset", "500"])(
      "a text that is taken and answered with a %s is unknown until its receipt comes",
      async (fault) => {
        simulator.setBehaviour(() => ({ fault, receipts: [] }));
        const message = await tenant.sendAndWait({}, "unknown");
        await simulator.postReceipt(simulator.textsTo(message.to)[0], { status: "delivered" });
        await tenant.waitFor(message, "delivered");
        expect(simulator.textsTo(message.to)).toHaveLength(1);
      },
    );

    test("receipts that name no attempt and beat the provider's reply are joined later", async () => {
      simulator.setBehaviour(() => ({
        dropCallbackQuery: provider === "telnyx",
        receipts: [],
        latencyMs: 1000,
      }));
      const message = await tenant.send();
      const text = await until(() => simulator.textsTo(message.to)[0]);
      await simulator.postReceipt(text, { status: "delivered", url: tenant[via].inboundUrl });
      await tenant.waitFor(message, "delivered");
    });

    test("a number that the provider refuses fails, with its code", async () => {
      const message = await tenant.sendAndWait({ to: MAGIC_NUMBERS.invalid }, "failed");
      expect(message.reason).toMatchObject({
        code: "invalid_number",
        provider_code: expect.stringMatching(/21211|40310/),
      });
    });

    test("STOP suppresses the next message, and START lets the one after through", async () => {
      const { to } = await tenant.sendAndWait();
      expect((await tenant.receive(to, "STOP", { via })).status).toBe(200);
      expect(await tenant.send({ to })).toMatchObject({
        status: "suppressed",
        reason: { code: "opted_out" },
      });
      await tenant.receive(to, "START", { via });
      await tenant.sendAndWait({ to });
      expect(simulator.textsTo(to)).toHaveLength(2);
    });
  });

  test("HELP is answered in TwiML", async () => {
    const answer = await acme.receive(newPhone(), "HELP");
    expect(answer.body).toMatch(/<Response><Message>.*Msg &amp; data rates.*<\/Message><\/Response>/);
  });

  test("a batch of a thousand goes out once each", async () => {
    const messages = await acme.sendMany(
      Array.from({ length: 1000 }, () => ({ to: newPhone(), body: "Batch", priority: "bulk" })),
    );
    await until(() => messages.every(({ to }) => simulator.textsTo(to).length > 0));
    await acme.waitFor(messages.at(-1), "delivered");
    expect(messages.filter(({ to }) => simulator.textsTo(to).length !== 1)).toEqual([]);
  });

  test("SIGTERM drains a call in flight, and everything is there after a restart", async () => {
    simulator.setBehaviour(() => ({ latencyMs: 700, receipts: [] }));
    const message = await acme.sendAndWait({}, "sending");
    const [sender] = stack.running("sender");
    expect(await sender.run.stop()).toBe(0);
    await sender.start();
    expect(await acme.get(`/v1/messages/${message.id}`)).toMatchObject({
      status: "submitted",
      body: "Hello",
    });
    expect(simulator.textsTo(message.to)).toHaveLength(1);
  });
});
