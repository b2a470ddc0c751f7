import { MAGIC_NUMBERS } from "@textrail/simulator";
import { contactPath } from "@textrail/test/calls";
import { fallbackTenant, hasEnded, VOICE } from "@textrail/test/fallback";
import { SERVICES, startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { imported, manyRows } from "@textrail/test/uploads";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

let stack;
let acme;
const lookups = [];
const faults = new Map();

beforeAll(async () => {
  stack = await startStack({
    processes: [SERVICES, ["api"]],
    tenants: ({ simulator }) => {
      const looking = ["tw", "tx"].flatMap((via) =>
        ["counted", "landline", "failing", "hung"].map((use) => {
          const name = `${use}-${via}`;
          const lookup = { account: `${name}-${via}`, before_sending: true };
          return [name, { ...fallbackTenant(name, simulator), lookup }];
        }),
      );
      const capped = {
        lookup: { account: "capped-tw" },
        pricing: { lookup: 0.1 },
        limits: { daily_spend: 0.75 },
      };
      return { acme: {}, table: {}, capped, ...Object.fromEntries(looking) };
    },
  });
  ({ acme } = stack.tenants);
  stack.simulator.setCallBehaviour(() => ({ digits: [] }));
  stack.simulator.setLookupBehaviour((number) => {
    lookups.push(number);
    return faults.get(number);
  });
});

afterAll(() => stack?.stop());

const take = (phone, key = undefined, tenant = acme) =>
  tenant.request("POST", contactPath(phone, "/allowance"), undefined, key ? { "idempotency-key": key } : {});
const atEither = (index) => acme.using(acme.key, stack.processes[index % 2].url);
const lookupsOf = (phone) => lookups.filter((each) => each === phone).length;

describe.concurrent("the allowance", () => {
  test("is shared exactly among requests at two processes and texts", async () => {
    const phone = newPhone();
    await acme.put(contactPath(phone, "/limit"), { daily_limit: 40 });
    const texts = Array.from({ length: 10 }, () =>
      acme.sendAndWait({ to: phone }, ({ status }) => ["delivered", "suppressed"].includes(status)),
    );
    const answers = await Promise.all(
      Array.from({ length: 120 }, (_, index) => take(phone, undefined, atEither(index))),
    );
    const counts = answers.flatMap(({ body }) => (body.allowed ? body.sent_today : []));
    const delivered = (await Promise.all(texts)).filter(({ status }) => status === "delivered");
    expect([new Set(counts).size, counts.length + delivered.length]).toEqual([counts.length, 40]);
    expect((await take(phone)).body).toEqual({
      phone,
      allowed: false,
      reason: "daily_limit",
      daily_limit: 40,
      sent_today: 40,
      remaining: 0,
    });
  });

  test("is taken once for an idempotency key, which fits no other number", async () => {
    const phone = newPhone();
    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, index) => take(phone, "call 1", atEither(index))),
    );
    const first = { phone, allowed: true, reason: null, daily_limit: null, sent_today: 1, remaining: null };
    expect(answers.map(({ body }) => body)).toEqual(answers.map(() => first));
    expect((await acme.contact(phone)).sent_today).toBe(1);
    expect(await take(newPhone(), "call 1")).toMatchObject({
      status: 422,
      body: { code: "idempotency_key_reused" },
    });
  });

  test("is refused after STOP, and for what may not be texted", async () => {
    const phone = newPhone();
    await acme.receive(phone, "STOP");
    const answers = await Promise.all([phone, "+447400123456", "12"].map((each) => take(each)));
    expect(answers.map(({ body }) => body.reason ?? body.code)).toEqual([
      "opted_out",
      "country_not_allowed",
      "invalid_phone_number",
    ]);
  });

  test("shows in the table's totals, and a large table is not counted for each request", async () => {
    const { table } = stack.tenants;
    expect(await table.get("/v1/limits")).toMatchObject({
      total_numbers: 0,
      at_limit: 0,
      average_limit: null,
    });
    await imported(table, "type=limits", "phone,limit\n2023000001,0\n2023000002,1\n2023000003,4");
    for (const phone of ["2023000002", "2023000003", "2023000004"]) await take(phone, undefined, table);
    expect(await table.get("/v1/limits")).toMatchObject({
      total_numbers: 3,
      at_limit: 2,
      average_limit: 1.67,
    });

    await imported(
      table,
      "type=limits",
      manyRows("phone,limit", 10_001, 202, (phone) => `${phone},1`),
    );
    const large = await table.get("/v1/limits");
    expect(large).toMatchObject({ total_numbers: 10_001, at_limit: 3, average_limit: 1 });
    expect(await table.get("/v1/limits")).toEqual(large);
    await imported(table, "type=limits&mode=delta", "3033000001,0");
    expect(await table.get("/v1/limits")).toMatchObject({ total_numbers: 10_002, at_limit: 4 });
    // One that has had a text, and may now have none, counts once. One with room left does not count.
    await imported(table, "type=limits&mode=delta", "2023000002,0\n2023000003,2");
    expect(await table.get("/v1/limits")).toMatchObject({ total_numbers: 10_002, at_limit: 3 });
  });
});

describe.each(["tw", "tx"])("a lookup at %s", (via) => {
  const tenantFor = (use) => stack.tenants[`${use}-${via}`];

  test("is made once for many requests, is counted in cost, and goes with an erasure", async () => {
    const [tenant, phone] = [tenantFor("counted"), newPhone()];
    const answers = await Promise.all([1, 2, 3].map(() => tenant.get(contactPath(phone, "/lookup"))));
    expect(answers[0]).toEqual({
      phone,
      line_type: "mobile",
      carrier: "Simulated Wireless",
      checked_at: expect.any(String),
    });
    await tenant.sendAndWait({ to: phone });
    expect([await tenant.get(contactPath(phone, "/lookup")), lookupsOf(phone)]).toEqual([answers[0], 1]);
    expect((await tenant.get("/v1/stats")).lookups).toEqual({
      count: 1,
      cost: { amount: "0.008", currency: "USD" },
    });
    await tenant.delete(contactPath(phone));
    expect(JSON.stringify(await tenant.get(contactPath(phone, "/events")))).not.toContain("Wireless");
  });

  test("sends a landline's first text straight to the fallback chain", async () => {
    const message = await tenantFor("landline").sendAndWait(
      { to: MAGIC_NUMBERS.landline, fallback: [VOICE] },
      hasEnded,
    );
    expect(message).toMatchObject({
      status: "suppressed",
      reason: { code: "unreachable" },
      attempts: [],
      fallback: [{ status: "succeeded" }],
    });
    expect(stack.simulator.textsTo(MAGIC_NUMBERS.landline)).toEqual([]);
  });

  test("that fails is told to a request, and stops no text", async () => {
    const [tenant, phone] = [tenantFor("failing"), newPhone()];
    faults.set(phone, { fault: "500" });
    await tenant.sendAndWait({ to: phone });
    expect(await tenant.request("GET", contactPath(phone, "/lookup"))).toMatchObject({
      status: 502,
      body: { code: "lookup_failed" },
    });
  });

  test("that hangs is not waited for", async () => {
    const [tenant, phone] = [tenantFor("hung"), newPhone()];
    faults.set(phone, { fault: "hang" });
    await tenant.sendAndWait({ to: phone });
    const [{ count }] =
      await stack.sql`select count(*)::int from jobs where queue like ${`number_lookup:${tenant.name}%`} and leased_until is not null`;
    expect([lookupsOf(phone), count]).toEqual([1, 1]);
  });
});

test("lookups keep under daily_spend, need their setting, and are made for no text without before_sending", async () => {
  const { capped } = stack.tenants;
  const lookUp = (tenant) => tenant.request("GET", contactPath(newPhone(), "/lookup"));
  expect(lookupsOf((await capped.sendAndWait()).to)).toBe(0);
  expect((await lookUp(capped)).status).toBe(200);
  expect(await lookUp(capped)).toMatchObject({ status: 409, body: { code: "spend_limit" } });
  expect(await lookUp(acme)).toMatchObject({ status: 409, body: { code: "lookup_not_configured" } });
});
