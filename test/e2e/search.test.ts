import { Textrail } from "@textrail/client";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { contactPath } from "@textrail/test/calls";
import { loseReplies, onCallTenant, sendMixedTraffic } from "@textrail/test/on-call";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { follow, postCampaign } from "@textrail/test/uploads";
import { afterAll, beforeAll, expect, test } from "vitest";

let gateway;
let stack;
let shop;

beforeAll(async () => {
  gateway = await startReceiver();
  const modem = {
    provider: "http",
    webhook_secret: "a-secret-for-the-webhooks",
    receipts: false,
    send: { url: gateway.url, json: { to: "{{to}}", text: "{{body}}" } },
  };
  stack = await startStack({
    tenants: {
      shop: onCallTenant("shop", { api_keys: [{ name: "billing", key: "the-billing-key" }] }),
      desk: onCallTenant("desk"),
      lossy: onCallTenant("lossy"),
      other: {},
      mixed: onCallTenant("mixed", { accounts: { modem } }),
    },
  });
  ({ shop } = stack.tenants);
});
afterAll(() => Promise.all([stack?.stop(), gateway?.stop()]));

async function idsOf(tenant, query) {
  const ids = [];
  const client = new Textrail({ url: stack.apiUrl, key: tenant.key });
  for await (const { id } of client.listMessages({ limit: 4, ...query })) ids.push(id);
  return ids;
}

test("one metadata value finds its messages, until they are erased, and is stored only sealed", async () => {
  const odd = { "a.b=c&": 'Zoë\'s 100% "x"; --', empty: "" };
  const first = await shop.sendAndWait({ metadata: { order: "17", ...odd } });
  const second = await shop.sendAndWait({ metadata: { order: "17" }, sensitive: true });
  await shop.sendAndWait({ metadata: { order: "170", invoice: "17" } });

  expect((await shop.get("/v1/messages?metadata.order=17")).data).toMatchObject([
    { id: second.id },
    { id: first.id },
  ]);
  for (const [name, value] of Object.entries(odd))
    expect(await idsOf(shop, { metadata: { [name]: value } })).toEqual([first.id]);
  expect(await idsOf(shop, { metadata: { order: "17" }, to: first.to })).toEqual([first.id]);
  expect(await idsOf(shop, { metadata: { order: "1" } })).toEqual([]);
  expect(
    JSON.stringify([
      await stack.sql`select * from message_events`,
      await stack.sql`select * from message_tags`,
      await stack.sql`select * from messages`,
    ]),
  ).not.toContain("Zoë");
  expect((await shop.history(first))[0].data).not.toHaveProperty("tags");

  const shown = await stack.cli(["show", "metadata.order=17"], {
    TEXTRAIL_URL: stack.apiUrl,
    API_KEY: shop.key,
  });
  expect(shown.stdout.match(/msg_\w+/g)).toEqual([first.id, second.id]);

  await shop.delete(contactPath(first.to));
  expect(await idsOf(shop, { metadata: { order: "17" } })).toEqual([second.id]);
});

test("a campaign's messages are found by its metadata", async () => {
  await follow(
    shop,
    await postCampaign(shop, {
      body: "Sale",
      metadata: { sale: "spring" },
      file: `phone\n${newPhone()}\n${newPhone()}`,
    }),
  );
  expect(await idsOf(shop, { metadata: { sale: "spring" } })).toHaveLength(2);
});

test("messages are found by reason, by key, and by their sender's id or number", async () => {
  const billing = shop.using("the-billing-key");
  const failed = await billing.sendAndWait({ to: MAGIC_NUMBERS.landline }, "undelivered");
  const spare = await billing.sendAndWait({ from: "shop-spare" });
  expect(await idsOf(shop, { reason: "landline" })).toEqual([failed.id]);
  expect(await idsOf(shop, { key: "billing" })).toEqual([spare.id, failed.id]);
  expect(await idsOf(shop, { key: "billing", sender: "shop-main" })).toEqual([failed.id]);
  expect(await idsOf(shop, { sender: TELNYX_NUMBER })).toEqual([spare.id]);
  expect(await idsOf(shop, { reason: "landline", until: failed.created_at })).toEqual([]);
  expect(await idsOf(shop, { account: "no-such-account" })).toEqual([]);
});

test("the list behind each figure of the overview has that many messages", async () => {
  const { mixed } = stack.tenants;
  await sendMixedTraffic(stack.simulator, mixed);
  await mixed.post("/v1/senders", { name: "modem", account: "mixed-modem", from: "+14155550150", tier: 3 });
  await mixed.sendAndWait({ from: "modem" }, ({ unconfirmed }) => unconfirmed);
  await mixed.delete("/v1/senders/modem");

  const { since, until, totals, reasons, splits, accounts, backlog, time_to_delivery } =
    await mixed.get("/v1/overview");
  const byOutcome = (search, { messages, counts, unconfirmed }) => [
    [search, messages],
    [{ ...search, reason: "unconfirmed" }, unconfirmed],
    ...Object.entries(counts).map(([outcome, amount]) => [{ ...search, outcome }, amount]),
  ];
  const figures = [
    ...byOutcome({}, totals),
    [{ outcome: "pending", reason: "-" }, totals.counts.pending - totals.unconfirmed],
    [{ outcome: "unknown" }, (await mixed.get("/v1/tenants")).data[0].unknown],
    ...reasons.map(({ code, outcome, messages }) => [{ reason: code, outcome }, messages]),
    ...Object.entries(splits).flatMap(([by, rows]) =>
      rows.flatMap((row) => byOutcome({ [by]: row.key ?? "-" }, row)),
    ),
    ...accounts.flatMap((row) => byOutcome({ provider: row.provider, account: row.account ?? "-" }, row)),
    ...backlog.map(({ priority, messages }) => [{ outcome: "waiting", priority }, messages]),
    ...time_to_delivery.map(({ within_seconds, messages }) => [
      { delivery_band: within_seconds ?? "longer" },
      messages,
    ]),
  ];
  expect([totals.messages, totals.unconfirmed, accounts.length]).toEqual([19, 1, 3]);
  const listed = [];
  for (const [search] of figures)
    listed.push([search, (await idsOf(mixed, { ...search, since, until })).length]);
  expect(listed).toEqual(figures);
});

test("a sender's backlog and the counts of codes lead to their messages", async () => {
  const { desk } = stack.tenants;
  await desk.post("/v1/senders/desk-spare/pause");
  const due = await desk.send({ from: "desk-spare" });
  await desk.send({ from: "desk-spare", send_at: new Date(Date.now() + 3_600_000).toISOString() });
  await until(async () => (await stack.sql`select from send_queue where sender = 'desk-spare'`).length === 2);
  expect(await idsOf(desk, { due_for: "desk-spare" })).toEqual([due.id]);
  expect(await idsOf(stack.tenants.mixed, { due_for: "desk-spare" })).toEqual([]);

  const to = "+16465550123";
  const approved = await desk.post("/v1/verifications", { to });
  const ignored = await desk.post("/v1/verifications", { to: newPhone() });
  const { body } = await until(() => stack.simulator.textsTo(to)[0]);
  await desk.post("/v1/verifications/check", { to, code: body.match(/\d{6}/)[0] });
  expect(await idsOf(desk, { codes: "started", country: "us" })).toEqual([ignored.message, approved.message]);
  expect(await idsOf(desk, { codes: "approved" })).toEqual([approved.message]);
  expect(await idsOf(desk, { code_prefix: "+1646555" })).toEqual([approved.message]);
});

test.each([
  ["metadata.a=1&metadata.b=2", "one name and value at a time"],
  ["metadata.a=1&metadata.a=2", "expected string"],
  ["metadata=17", "metadata.order=17"],
  ["metadata.=17", "a name after the dot"],
  ["metadata.a=%00", "NUL"],
  ["outcome=lost", "outcome"],
  ["order=17", "order is not a known field"],
])("the search %s is refused, with its cause", async (query, cause) => {
  expect(await shop.request("GET", `/v1/messages?${query}`)).toMatchObject({
    status: 422,
    body: { detail: expect.stringContaining(cause) },
  });
});

test("a search that runs out of time is refused, and not answered in part", async () => {
  const { message } = await shop.post("/v1/verifications", { to: newPhone() });
  const answer = await stack.sql.begin(async (sql) => {
    await sql`lock table verifications`;
    return shop.request("GET", "/v1/messages?codes=started");
  });
  expect(answer).toMatchObject({ status: 422, body: { code: "search_too_broad" } });
  expect(await idsOf(shop, { codes: "started" })).toEqual([message]);
});

test("another tenant's searches find none of a tenant's messages, and its settlements change none", async () => {
  const { lossy: shop, other } = stack.tenants;
  const [lost] = await loseReplies(stack.simulator, shop, [{ metadata: { order: "17" } }]);
  const staging = shop.using((await shop.post("/v1/keys", { name: "trial", mode: "test" })).key);
  const finds = async (caller, search) =>
    (await caller.get(`/v1/messages?${search}`)).data.some(({ id }) => id === lost.id);
  for (const search of [
    "metadata.order=17",
    "key=main",
    `sender=${lost.attempts[0].sender}`,
    "account=lossy-tw",
    "outcome=unknown",
    "reason=-",
  ])
    expect(
      [await finds(shop, search), await finds(other, search), await finds(staging, search)],
      search,
    ).toEqual([true, false, false]);

  for (const action of ["resend", "fallback", "close"]) {
    expect((await other.post("/v1/messages/settle", { action })).count).toBe(0);
    expect((await staging.request("POST", "/v1/messages/settle", { action })).status).toBe(403);
  }
  expect(await shop.get(`/v1/messages/${lost.id}`)).toEqual(lost);
});
