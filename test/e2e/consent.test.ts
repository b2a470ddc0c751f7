import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const senders = [
  { account: "tw", from: TWILIO_NUMBER, rate: 1000 },
  { account: "tx", from: TELNYX_NUMBER, rate: 1000, tier: 2 },
];
const path = (phone, rest = "") => `/v1/contacts/${encodeURIComponent(phone)}${rest}`;

describe.each(BUSES)("consent and replies on the %s bus", (bus) => {
  let stack;
  let acme;

  beforeAll(async () => {
    const always = { allow_from: "00:00", allow_until: "24:00" };
    stack = await startStack({
      bus,
      tenants: {
        acme: {
          senders,
          keywords: { stop: ["BASTA"], commands: ["ACK"] },
          replies: { help: "Acme <help> & more" },
        },
        advanced: { senders, simulated: { tw: { advancedOptOut: true } } },
        strict: { consent: { require_opt_in_for_marketing: true }, quiet_hours: always },
      },
    });
    acme = stack.tenants.acme;
  });
  afterAll(() => stack?.stop());

  const consentOf = async (phone, tenant = acme) => (await tenant.contact(phone)).consent;
  const inboundFrom = async (phone) => (await acme.get(`/v1/inbound?from=${encodeURIComponent(phone)}`)).data;
  const messagesTo = async (phone, tenant = acme) =>
    (await tenant.get(`/v1/messages?to=${encodeURIComponent(phone)}`)).data;

  describe.each(["tw", "tx"])("through %s", (via) => {
    /** Our answers: in TwiML, or as messages of their own. */
    async function answersTo(phone, tenant = acme) {
      await Promise.all(
        (await messagesTo(phone, tenant)).map((message) =>
          tenant.waitFor(message, ({ status }) => /delivered|failed/.test(status)),
        ),
      );
      return stack.simulator.textsTo(phone).map(({ body }) => body);
    }

    test.each([
      [" Stop. ", "opted_out", /^You are unsubscribed/],
      ["please stop texting me", "opted_out", /^You are unsubscribed/],
      ["ARRÊT", "opted_out", /^Vous ne recevrez plus/],
      ["basta!", "opted_out", /^You are unsubscribed/],
      ["AIDE", "none", /^Ce numéro/],
      ["help?", "none", /^Acme <help> & more$/],
    ])(
      "%j leaves consent %s, and is answered once however often its webhook comes",
      async (body, consent, answer) => {
        const phone = newPhone();
        await (await acme.receive(phone, body, { via })).redeliver();
        expect(await consentOf(phone)).toBe(consent);
        expect(await answersTo(phone)).toEqual([expect.stringMatching(answer)]);
        expect(await inboundFrom(phone)).toHaveLength(1);
      },
    );

    test("what the provider has answered, we do not", async () => {
      const [first, second] = [newPhone(), newPhone()];
      const { advanced } = stack.tenants;
      expect((await acme.receive(first, "STOP", { via })).autoReply).not.toBeNull();
      await advanced.receive(second, "HELP", { via });
      expect([await messagesTo(first), await answersTo(first), await answersTo(second, advanced)]).toEqual([
        [],
        [],
        [],
      ]);
    });

    test("HELP is answered after an opt-out, and an auto-responder gets five answers at most", async () => {
      const phone = newPhone();
      await acme.put(path(phone, "/consent"), { consent: "opted_out" });
      for (let turn = 0; turn < 8; turn++) await acme.receive(phone, "help!", { via });
      expect(await answersTo(phone)).toHaveLength(5);
    });

    test("START, STOP, and that START again is still opted out", async () => {
      const phone = newPhone();
      const start = await acme.receive(phone, "START", { via });
      await acme.receive(phone, "STOP", { via });
      await start.redeliver();
      expect(await consentOf(phone)).toBe("opted_out");
    });

    test("a START that was sent before a STOP and arrives after it changes nothing", async () => {
      const phone = newPhone();
      await acme.receive(phone, "STOP", { via });
      await acme.receive(phone, "START", { via, receivedAt: Date.now() - 5000 });
      expect(await consentOf(phone)).toBe("opted_out");
    });

    test("YES opts in only someone who had left", async () => {
      const phone = newPhone();
      await acme.receive(phone, "YES", { via });
      expect(await consentOf(phone)).toBe("none");
      await acme.receive(phone, "STOP", { via });
      await acme.receive(phone, "yes", { via });
      // Telnyx keeps its own block after a YES, and its refusal of our answer then adds a third entry.
      const ledger = (await acme.get(path(phone, "/events"))).data.filter(
        ({ data }) => data.source === "text",
      );
      expect(ledger.toSorted((a, b) => a.sequence - b.sequence).map(({ type }) => type)).toEqual([
        "consent.opted_out",
        "consent.opted_in",
      ]);
    });
  });

  test("a STOP on one provider ends a scheduled message on the other, for good, and for this tenant only", async () => {
    const scheduled = await acme.send({ send_at: new Date(Date.now() + 3_600_000).toISOString() });
    await acme.receive(scheduled.to, "STOP", { via: "tx" });
    expect(await consentOf(scheduled.to, stack.tenants.strict)).toBe("none");
    await acme.receive(scheduled.to, "START", { via: "tx" });
    expect(await acme.get(`/v1/messages/${scheduled.id}`)).toMatchObject({
      status: "suppressed",
      reason: { code: "opted_out" },
    });
  });

  test("a text that might be an opt-out waits for a person, whose verdict is on record", async () => {
    const [leaving, staying] = [newPhone(), newPhone()];
    await acme.receive(leaving, "we must STOP this bill");
    await acme.receive(staying, "can I cancel my order?");
    const [second, first] = (await acme.get("/v1/inbound?review=pending")).data;
    expect(await consentOf(leaving)).toBe("none");
    await acme.post(`/v1/inbound/${first.id}/confirm`);
    await acme.post(`/v1/inbound/${second.id}/dismiss`);
    expect([await consentOf(leaving), await consentOf(staying)]).toEqual(["opted_out", "none"]);
    expect((await acme.get(path(leaving, "/events"))).data).toMatchObject([
      { data: { source: "review", key: "main", inbound_id: first.id } },
    ]);
    expect((await acme.request("POST", `/v1/inbound/${first.id}/dismiss`)).status).toBe(409);
  });

  test("a tenant's keyword is an event, tied to the last message", async () => {
    const page = await acme.sendAndWait({ body: "Disk full. Reply ACK 2048." });
    await acme.receive(page.to, "ack 2048");
    const [text] = await inboundFrom(page.to);
    expect(text).toMatchObject({
      intent: "command",
      keyword: "ACK",
      arguments: ["2048"],
      in_reply_to: page.id,
    });
    expect([...(await stack.sql`select type, data from events where stream = ${text.id}`)]).toMatchObject([
      { type: "inbound.received", data: { keyword: "ACK" } },
    ]);
  });

  test("START lifts a STOP, and gives back marketing only to those who had opted in", async () => {
    const { strict } = stack.tenants;
    const [stranger, member] = [newPhone(), newPhone()];
    await strict.put(path(member, "/consent"), { consent: "opted_in" });
    for (const to of [stranger, member]) for (const body of ["STOP", "START"]) await strict.receive(to, body);
    expect((await strict.send({ to: stranger, category: "marketing" })).reason.code).toBe("opt_in_required");
    await Promise.all([
      strict.sendAndWait({ to: stranger }),
      strict.sendAndWait({ to: member, category: "marketing" }),
    ]);
    expect((await strict.get(path(stranger, "/events"))).data[1]).toMatchObject({
      type: "consent.opted_in",
      data: { restores: "none" },
    });
  });

  test("marketing can need an opt-in, and the ledger shows when, from where and on what evidence", async () => {
    const { strict } = stack.tenants;
    const promotion = { to: newPhone(), category: "marketing" };
    const evidence = { ip: "203.0.113.7", user_agent: "Firefox" };
    expect((await strict.send(promotion)).reason.code).toBe("opt_in_required");
    await strict.put(path(promotion.to, "/consent"), { consent: "opted_in", evidence });
    await strict.sendAndWait(promotion);
    await strict.receive(promotion.to, "STOP");
    const stale = await strict.request("PUT", path(promotion.to, "/consent"), {
      consent: "opted_in",
      given_at: "2020-01-01T00:00:00Z",
    });
    expect(stale.body).toMatchObject({ status: 409, code: "newer_opt_out" });
    expect((await strict.get(path(promotion.to, "/events"))).data).toMatchObject([
      { type: "consent.opted_in", data: { source: "api", key: "main" }, evidence },
      { type: "consent.opted_out", data: { source: "text" }, evidence: { body: "STOP" } },
    ]);
    expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  });
});
