import { MAGIC_NUMBERS } from "@textrail/simulator";
import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

const tiers = (rate) => [
  { account: "tw", from: TWILIO_NUMBER, rate },
  { account: "tx", from: TELNYX_NUMBER, rate: 1000, tier: 2 },
];
const many = (count, fields = {}) =>
  Array.from({ length: count }, () => ({ to: newPhone(312), body: "Hi", ...fields }));

describe.each(BUSES)("routing and failover on the %s bus", (bus) => {
  let stack;
  let simulator;
  let twilioDoor;

  beforeAll(async () => {
    stack = await startStack({
      bus,
      async tenants({ simulator }) {
        twilioDoor = await simulator.openListener();
        const pool = [
          { account: "tw", from: TWILIO_NUMBER, rate: 50 },
          { account: "tw", from: "+12125550100", rate: 50 },
          { account: "tw", messaging_service_sid: "MG1", rate: 50, countries: ["GB"] },
          { account: "tx", messaging_profile_id: "profile-1", rate: 50, countries: ["FR"] },
        ];
        return {
          outage: { senders: tiers(10), accounts: { tw: { base_url: twilioDoor.url } } },
          tiered: { senders: tiers(1000) },
          // Each of these leaves a mark on its sender's breaker or bucket.
          ...Object.fromEntries(
            ["filtered", "unregistered", "pinned", "throttled"].map((name) => [
              name,
              { senders: tiers(1000) },
            ]),
          ),
          lockedOut: { accounts: { tw: { max_in_flight: 5 } } },
          pooled: {
            allowed_countries: ["US", "GB", "FR"],
            senders: pool.map((sender) => ({ countries: ["US"], ...sender })),
          },
          growing: {},
          moving: { senders: [{ account: "tw", from: TWILIO_NUMBER, rate: 0.01 }] },
        };
      },
    });
    simulator = stack.simulator;
  });
  afterEach(() => simulator.setBehaviour(null));
  afterAll(() => stack?.stop());

  const providersOf = ({ attempts }) => attempts.map(({ provider }) => provider);
  const onTwilio = (behaviour) =>
    simulator.setBehaviour(({ provider }) => (provider === "twilio" ? behaviour : undefined));

  test("when a provider goes down mid-run the rest arrives through the other, and traffic returns", async () => {
    const { outage } = stack.tenants;
    const messages = await outage.sendMany(many(400));
    await until(() => outage.texts().length >= 15);
    await twilioDoor.close();
    await until(async () => {
      const { delivered, unknown } = await outage.counts();
      return delivered + unknown === 400;
    });
    const lost = (await outage.get("/v1/messages?status=unknown")).data;
    expect(lost.length).toBeLessThanOrEqual(2);
    const arrivals = messages
      .filter(({ id }) => !lost.some((each) => each.id === id))
      .map(({ to }) => simulator.textsTo(to).length);
    expect(new Set(arrivals)).toEqual(new Set([1]));
    expect(outage.texts().filter(({ provider }) => provider === "telnyx").length).toBeGreaterThan(300);

    await twilioDoor.reopen();
    await until(async () => providersOf(await outage.sendAndWait()).join() === "twilio", { everyMs: 200 });
    await until(
      async () =>
        (
          await stack.sql`select from lanes where id like '%:outage-%' and state->'breaker'->>'open' is not null`
        ).length === 0,
    );
    expect(providersOf(await outage.sendAndWait())).toEqual(["twilio"]);
  });

  test("wrong credentials do not burn the backlog", async () => {
    const { lockedOut } = stack.tenants;
    simulator.addAccount({ ...lockedOut.tw, authToken: "changed" });
    await lockedOut.sendMany(many(500));
    const limiter = async () =>
      (await stack.sql`select state from lanes where id = 'account:lockedOut-tw'`)[0].state;
    await until(async () => (await limiter()).breaker.open?.probes >= 1);
    const { queued, sending } = await lockedOut.counts();
    expect([queued + sending, queued > 300]).toEqual([500, true]);
    simulator.addAccount(lockedOut.tw);
    await until(async () => (await lockedOut.counts()).delivered === 500);
    expect(lockedOut.texts()).toHaveLength(500);
  });

  test("a sender whose texts carriers filter is left for the next tier", async () => {
    const { filtered } = stack.tenants;
    onTwilio({ outcome: { status: "undelivered", code: 30007 } });
    await filtered.sendMany(many(25));
    await until(
      async () =>
        providersOf(await filtered.sendAndWait({}, ({ status }) => /delivered$/.test(status))).join() ===
        "telnyx",
    );
  });

  test.each([
    [
      "an unregistered sender fails over",
      "unregistered",
      { outcome: { status: "undelivered", code: 30034 } },
      "delivered",
      ["twilio", "telnyx"],
    ],
    ["an opt-out error never does", "tiered", { refuse: { status: 400, code: 21610 } }, "failed", ["twilio"]],
    [
      "nor does a code that we have never seen",
      "tiered",
      { outcome: { status: "undelivered", code: 39999 } },
      "undelivered",
      ["twilio"],
    ],
  ])("%s", async (_title, name, behaviour, status, providers) => {
    const tenant = stack.tenants[name];
    onTwilio(behaviour);
    const message = await tenant.sendAndWait({}, status);
    expect(providersOf(message)).toEqual(providers);
    expect((await tenant.contact(message.to)).consent).toBe(status === "failed" ? "opted_out" : "none");
  });

  test("a pinned sender that is rejected leaves nowhere to go", async () => {
    onTwilio({ refuse: { status: 400, code: 21606 } });
    const message = await stack.tenants.pinned.sendAndWait({ from: TWILIO_NUMBER }, "failed");
    expect(message).toMatchObject({
      reason: { code: "sender_rejected", provider_code: "21606" },
      attempts: { length: 1 },
    });
  });

  test("a 429 is retried on the same sender, and slows its bucket", async () => {
    let refusals = 1;
    simulator.setBehaviour(() => (refusals-- > 0 ? { refuse: { status: 429, code: 20429 } } : undefined));
    const message = await stack.tenants.throttled.sendAndWait();
    expect(providersOf(message)).toEqual(["twilio", "twilio"]);
    const [{ state }] =
      await stack.sql`select state from lanes where id = ${`sender:${message.attempts[0].sender}`}`;
    expect(state.bucket.halvings).toBe(1);
  });

  test("a refused MMS goes again as a text with the links", async () => {
    const media_urls = ["https://example.com/a.png"];
    await stack.tenants.tiered.sendAndWait({ to: MAGIC_NUMBERS.mmsRefused, media_urls });
    expect(simulator.textsTo(MAGIC_NUMBERS.mmsRefused)).toMatchObject([
      { body: "Hello", media: media_urls, reachedHandset: false },
      { body: "Hello\nhttps://example.com/a.png", media: [], reachedHandset: true },
    ]);
  });

  test.each([
    ["a landline is unreachable at once", MAGIC_NUMBERS.landline, 1],
    ["an unknown handset is after three in a row", MAGIC_NUMBERS.unknownHandset, 3],
  ])("%s, until it texts us", async (_name, to, failures) => {
    const { tiered } = stack.tenants;
    for (let failed = 0; failed < failures; failed++) await tiered.sendAndWait({ to }, "undelivered");
    expect(await tiered.send({ to })).toMatchObject({
      status: "suppressed",
      reason: { code: "unreachable" },
    });
    await tiered.receive(to, "I am here");
    expect((await tiered.contact(to)).reachable).toBe(true);
  });

  test("a late delivered lifts the mark that the text's failure had set", async () => {
    const { tiered } = stack.tenants;
    simulator.setBehaviour(() => ({
      receipts: [{ status: "undelivered", code: 30006 }, { status: "delivered" }],
    }));
    const { to } = await tiered.sendAndWait();
    const ledger = await tiered.get(`/v1/contacts/${encodeURIComponent(to)}/events`);
    expect(ledger.data.map(({ type }) => type)).toEqual(["contact.unreachable", "contact.reachable"]);
    expect((await tiered.contact(to)).reachable).toBe(true);
  });

  test("a pool matches country and area code, spreads the rest, and each recipient keeps its sender", async () => {
    const { pooled } = stack.tenants;
    const people = many(20);
    const abroad = [
      { to: "+447400123456" },
      { to: "+33612345678" },
      { to: newPhone(212) },
      { to: newPhone(415) },
    ];
    const [twice] = many(1);
    const { data: senders } = await pooled.get("/v1/senders");
    const tellSenders = (action) =>
      Promise.all(senders.map(({ id }) => pooled.post(`/v1/senders/${encodeURIComponent(id)}/${action}`)));
    // The shortest line gets the next person, so the split is exact only while no line drains.
    await tellSenders("pause");
    await pooled.sendMany(people);
    await until(async () => (await stack.sql`select from send_queue where tenant = 'pooled'`).length === 20);
    await tellSenders("resume");
    await pooled.sendMany([
      ...people.toReversed(),
      twice,
      twice,
      ...abroad.map((each) => ({ ...each, body: "Hi" })),
    ]);
    await until(async () => (await pooled.counts()).delivered === 46);
    const fromsOf = ({ to }) => [
      ...new Set(
        simulator
          .textsTo(to)
          .filter(({ account }) => account.startsWith("pooled"))
          .map((text) => text.pool ?? text.from),
      ),
    ];
    expect(abroad.map(fromsOf)).toEqual([["MG1"], ["profile-1"], ["+12125550100"], [TWILIO_NUMBER]]);
    expect([...people, twice].map((person) => fromsOf(person).length)).toEqual(Array(21).fill(1));
    expect(people.filter((person) => fromsOf(person)[0] === TWILIO_NUMBER)).toHaveLength(10);
  });

  test("a message for a sender that only newer settings have waits for a worker that has them too", async () => {
    const { growing } = stack.tenants;
    growing.settings.senders = [
      ...growing.settings.senders,
      { account: "growing-tx", from: "+18445550102", tier: 2 },
    ];
    const [api, sender] = ["api", "sender"].map((service) => stack.running(service)[0]);
    await api.restart();
    const message = await growing.send({ from: "+18445550102" });
    if (sender !== api) {
      await until(
        async () =>
          (await stack.sql`select from send_queue where displaced_from = 'unrouted:growing'`).length === 1,
      );
      await sender.restart();
    }
    expect((await growing.waitFor(message, "delivered")).attempts).toHaveLength(1);
  });

  test("a waiting message expires, and the backlog follows a tenant that changes provider in its settings", async () => {
    const { moving } = stack.tenants;
    await moving.sendAndWait();
    const waiting = await moving.send();
    expect((await moving.sendAndWait({ ttl_seconds: 1 }, "expired")).attempts).toEqual([]);
    moving.settings.senders = [{ account: "moving-tx", from: TELNYX_NUMBER }];
    await stack.running("sender")[0].restart();
    expect(await moving.waitFor(waiting, "delivered")).toMatchObject({
      attempts: [{ provider: "telnyx" }],
      cost: { estimated: false },
    });
  });
});
