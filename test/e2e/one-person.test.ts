import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { imported } from "@textrail/test/uploads";
import { afterAll, beforeAll, expect, test } from "vitest";

let stack;
let acme;

beforeAll(async () => {
  const senders = [
    { account: "tw", from: TWILIO_NUMBER, rate: 1000 },
    { account: "tx", from: TELNYX_NUMBER, rate: 1000, tier: 2 },
  ];
  const simulated = { tw: { handlesKeywords: false }, tx: { handlesKeywords: false } };
  stack = await startStack({
    tenants: { acme: { allowed_countries: ["*"], senders, simulated }, plain: {} },
  });
  acme = stack.tenants.acme;
});
afterAll(() => stack?.stop());

const inboundFrom = async (phone) => (await acme.get(`/v1/inbound?from=${encodeURIComponent(phone)}`)).data;

test.each([
  ["tw", "+5215541230009", "+525541230009"],
  ["tx", "+525541230010", "+5215541230010"],
  ["tw", "+5491155550009", "+541155550009"],
  ["tx", "+541155550010", "+5491155550010"],
  ["tw", "+551177770009", "+5511977770009"],
  ["tx", "+5521988880009", "+552188880009"],
  ["tw", "rcs:+14155550131", "+14155550131"],
  ["tw", "whatsapp:+5215541230011", "+525541230011"],
])("through %s, a STOP from %s stops what waits for %s, and what follows", async (via, from, to) => {
  const waiting = await acme.send({ to, send_at: new Date(Date.now() + 3_600_000).toISOString() });
  await acme.receive(from, "STOP", { via });
  expect((await acme.get(`/v1/messages/${waiting.id}`)).status).toBe("suppressed");
  expect((await acme.send({ to })).status).toBe("suppressed");
  expect(await inboundFrom(to)).toMatchObject([{ intent: "stop" }]);
});

test("a Brazilian landline is not the mobile that has its digits after a 9", async () => {
  await acme.receive("+551133330009", "STOP");
  await acme.sendAndWait({ to: "+5511933330009" });
});

test("lists and limits know every spelling", async () => {
  const list = await imported(
    acme,
    "type=opt_outs",
    "phone\n+5215541230020\n+525541230020\nwhatsapp:+14155550132\n",
  );
  expect(list).toMatchObject({ rows: { accepted: 3 }, duplicates: 1 });
  for (const to of ["+525541230020", "+14155550132"])
    expect((await acme.send({ to })).status).toBe("suppressed");
  await imported(acme, "type=limits&mode=delta", "phone,limit\n+541155550020,1\n");
  await acme.sendAndWait({ to: "+5491155550020" });
  expect((await acme.sendAndWait({ to: "+541155550020" }, "suppressed")).reason.code).toBe("daily_limit");
});

test("a request to stop from a sender that is no number is flagged, and opts no stranger out", async () => {
  await acme.receive("messenger:4155550133", "STOP");
  expect((await acme.get("/v1/inbound?review=pending&limit=1")).data).toMatchObject([
    { from: "messenger:4155550133" },
  ]);
  expect((await acme.contact("+14155550133")).consent).toBe("none");
});

test("by default a US tenant texts its territories, and not the rest of +1", async () => {
  const { plain } = stack.tenants;
  await plain.sendAndWait({ to: "(787) 555-0142" });
  const refused = await plain.request("POST", "/v1/messages", { to: "(876) 555-0142", body: "Hello" });
  expect(refused.body.code).toBe("country_not_allowed");
});

test.each([
  [["please take me ", "off your list"], /off your list$/],
  [["please take me off y", "our list"], /^please take me off y ?our list$/],
])("a reply in the parts %j is an opt-out", async (parts, evidence) => {
  const phone = newPhone();
  for (const part of parts) await acme.receive(phone, part);
  const { data } = await acme.get(`/v1/contacts/${encodeURIComponent(phone)}/events`);
  expect(data).toMatchObject([
    { type: "consent.opted_out", evidence: { body: expect.stringMatching(evidence) } },
  ]);
});

test.each([
  ["BAJA", /^Se ha dado de baja/],
  ["AYUDA", /^Le enviamos avisos/],
  ["AIDE", /^Ce numéro/],
])("%s is answered in its language", async (keyword, answer) => {
  const phone = newPhone();
  await acme.receive(phone, keyword);
  expect(await until(() => stack.simulator.textsTo(phone)[0]?.body)).toMatch(answer);
});

test("a STOP reads only the latest of a long history, and the rest still never leaves", async () => {
  const to = newPhone();
  await acme.post(`/v1/senders/${(await acme.get("/v1/senders")).data[0].id}/pause`);
  const messages = await acme.sendMany(
    Array.from({ length: 700 }, () => ({ to, body: "Old", from: TWILIO_NUMBER })),
  );
  await stack.sql.begin(async (sql) => {
    // A STOP that touched the oldest message would wait here for ever.
    await sql`select from messages where id = ${messages[0].id} for update`;
    await acme.receive(to, "STOP");
  });
  await acme.receive(to, "START");
  await acme.post(`/v1/senders/${(await acme.get("/v1/senders")).data[0].id}/resume`);
  const suppressed = () =>
    stack.sql`select from messages where id in ${stack.sql(messages.map(({ id }) => id))} and status = 'suppressed'`;
  await until(async () => (await suppressed()).length === 700);
  await acme.sendAndWait({ to, body: "New" });
  expect(stack.simulator.textsTo(to).filter(({ body }) => body === "Old")).toEqual([]);
});

test("a STOP that waits for a lock holds up no other", async () => {
  const [held, ...others] = Array.from({ length: 30 }, () => newPhone());
  await acme.receive(held, "hello");
  const [{ id }] = await stack.sql`select contact_id as id from inbound order by inbound.id desc limit 1`;
  let late;
  await stack.sql.begin(async (sql) => {
    await sql`select from contacts where id = ${id} for update`;
    const early = others.slice(0, 15).map((phone) => acme.receive(phone, "STOP"));
    late = acme.receive(held, "STOP");
    await Promise.all([...early, ...others.slice(15).map((phone) => acme.receive(phone, "STOP"))]);
    for (const phone of others) expect((await acme.contact(phone)).consent).toBe("opted_out");
  });
  await late;
  expect((await acme.contact(held)).consent).toBe("opted_out");
  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
});
