import { afterAll, beforeAll, expect, test } from "vitest";
import { startReceiver } from "../support/receiver.ts";
import { startStack } from "../support/stack.ts";
import { newPhone, TELNYX_NUMBER } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { follow, postCampaign } from "../support/uploads.ts";
import { operationsOf } from "./operations.ts";

let stack;
let receiver;
let operations;
/** One of each thing that acme has, by the collection that it is in. */
const owned = {};
const phone = newPhone();

const BODIES = {
  setConsent: { consent: "opted_in" },
  setDailyLimit: { daily_limit: 7 },
  updateKey: { expires_at: "2020-01-01T00:00:00Z" },
  putList: { members: [newPhone()] },
  sendAlert: { title: "Theirs" },
  putTemplate: { body: "Theirs" },
  updateSender: { rate: 1 },
  putWebhook: { url: "http://127.0.0.1:1/theirs", events: ["contact.unreachable"] },
};

/** These make or change the caller's own thing of that name. */
const OWN_TO_ALL = /^\/v1\/contacts|^PUT /;

beforeAll(async () => {
  receiver = await startReceiver(() => ({ status: 500 }));
  stack = await startStack({
    tenants: {
      acme: { lookup: { account: "acme-tw" } },
      other: { lookup: { account: "other-tw" } },
      shop: {},
    },
    env: { WEBHOOK_ALLOWED_NETWORKS: "127.0.0.1" },
  });
  const { acme } = stack.tenants;
  const first = async (path) => until(async () => (await acme.get(path)).data[0].id);
  operations = operationsOf(await acme.get("/openapi.json")).filter(({ path }) => path.startsWith("/v1/"));

  await acme.put("/v1/webhooks/acmes-hook", {
    url: receiver.url,
    events: ["inbound.*"],
    retry_seconds: 0.01,
  });
  await acme.receive(phone, "wrong number");
  await acme.put(`/v1/contacts/${encodeURIComponent(phone)}/consent`, {
    consent: "opted_out",
    evidence: { said: "acmes-secret" },
  });
  await stack.sql`insert into dead_letters (id, tenant, topic, error) values ('dlq_acmes', 'acme', 'events', 'Bad')`;
  await stack.sql`insert into paused_prefixes values ('acme', '+1646200', now() + interval '1 hour')`;
  await acme.get(`/v1/contacts/${encodeURIComponent(phone)}/lookup`);
  await acme.put("/v1/call-rules", { inbound: [{ say: "acmes-secret" }] });
  stack.simulator.ring({ account: acme.tw, from: phone, to: TELNYX_NUMBER });
  const csv = { "content-type": "text/csv" };
  Object.assign(owned, {
    contacts: phone,
    prefixes: "+1646200",
    keys: (await acme.post("/v1/keys", { name: "acmes-key" })).name,
    templates: (await acme.put("/v1/templates/acmes-template", { body: "Hello" })).name,
    senders: (
      await acme.post("/v1/senders", {
        name: "acmes-sender",
        account: "acme-tx",
        from: TELNYX_NUMBER,
        tier: 2,
      })
    ).id,
    webhooks: "acmes-hook",
    lists: (await acme.put("/v1/lists/acmes-list", { members: [phone] })).name,
    alerts: (await acme.post("/v1/lists/acmes-list/alerts", { title: "Down" })).id,
    verifications: (await acme.post("/v1/verifications", { to: phone })).id,
    messages: (await acme.send({ send_at: new Date(Date.now() + 3_600_000).toISOString() })).id,
    campaigns: (await follow(acme, await postCampaign(acme, { file: phone, body: "Sale" }))).id,
    imports: (await follow(acme, await acme.request("POST", "/v1/imports?type=opt_outs", newPhone(), csv)))
      .id,
    inbound: await first("/v1/inbound"),
    calls: await until(async () => (await acme.get("/v1/calls")).data.find((call) => call.ended_at).id),
    "webhook-failures": await first("/v1/webhook-failures"),
    "dead-letters": "dlq_acmes",
  });
});
afterAll(() => Promise.all([stack?.stop(), receiver?.stop()]));

/** Calls every route that reads, or that names one of acme's things. */
async function callAll(caller, keep = () => true) {
  const answers = [];
  for (const { method, path, route, operationId } of operations.filter(keep)) {
    const isNamed = path.includes("{");
    if (!isNamed && method !== "GET") continue;
    const thing = owned[path.includes("{prefix}") ? "prefixes" : path.split("/")[2]];
    expect(isNamed && !thing, `${route} has nothing to be tried on`).toBe(false);
    const { status, body } = await caller.request(
      method,
      path.replace(/\{\w+\}/, encodeURIComponent(thing)),
      BODIES[operationId],
    );
    // It moves with the clock.
    delete body.counted_at;
    answers.push({ route, path, isNamed, status, body, text: JSON.stringify(body) });
  }
  return answers;
}

/** All that acme can read, but for the figures that move with the clock. */
async function acmesView() {
  const answers = await callAll(
    stack.tenants.acme,
    ({ method, path }) => method === "GET" && !/overview|stats|tenants/.test(path),
  );
  expect(answers.filter(({ status }) => status !== 200)).toEqual([]);
  return answers;
}

const shows =
  (things) =>
  ({ text }) =>
    things.some((thing) => text.includes(thing));

test("another tenant finds none of a tenant's things on any route, and changes none", async () => {
  const before = await acmesView();
  const isOwnToAll = ({ route, path }) => OWN_TO_ALL.test(route) || OWN_TO_ALL.test(path);
  const answers = await callAll(stack.tenants.other, (operation) => !isOwnToAll(operation));
  expect(answers.filter(({ isNamed, status }) => status !== (isNamed ? 404 : 200))).toEqual([]);
  expect(answers.filter(shows(["acme", ...Object.values(owned)]))).toEqual([]);

  const own = await callAll(stack.tenants.other, isOwnToAll);
  expect(own.filter(({ status, text }) => status !== 200 || /acmes-secret|opted_out/.test(text))).toEqual([]);
  expect(await acmesView()).toEqual(before);
});

test("a test key, whatever its scopes, finds nothing live on any route, and changes nothing", async () => {
  const { acme } = stack.tenants;
  const staging = acme.using(
    (await acme.post("/v1/keys", { name: "staging", mode: "test", scopes: ["send", "read", "admin"] })).key,
  );
  const before = await acmesView();
  const answers = await callAll(staging);
  // It needs to know the templates, the lists and the senders, and the number is its own question.
  const { lists: ____, templates: _, senders: __, contacts: ___, ...live } = owned;
  expect(answers.filter(shows([...Object.values(live), "acmes-secret", 'opted_out"']))).toEqual([]);
  expect(
    answers.filter(
      ({ route, status }) =>
        !route.startsWith("GET") && !route.endsWith("/alerts") && status !== 403 && status !== 404,
    ),
  ).toEqual([]);
  expect(answers.find(({ path }) => path === "/v1/overview").body).toMatchObject({ totals: { messages: 0 } });

  for (const path of ["/v1/keys", "/v1/senders", "/v1/imports?type=opt_outs"])
    expect(await staging.request("POST", path, {})).toMatchObject({
      status: 403,
      body: { code: "test_key" },
    });
  const { id } = await staging.sendAndWait({ to: phone });
  expect((await acme.request("GET", `/v1/messages/${id}`)).status).toBe(404);
  expect(await acmesView()).toEqual(before);
});

test("another tenant's searches find none of a tenant's messages, and its settlements change none", async () => {
  // Not acme, whose view would go on changing after a lost reply.
  const { shop, other } = stack.tenants;
  stack.simulator.setBehaviour(() => ({ fault: "reset", accept: false }));
  const lost = await shop.sendAndWait({ metadata: { order: "17" } }, "unknown");
  stack.simulator.setBehaviour(null);
  const staging = shop.using((await shop.post("/v1/keys", { name: "trial", mode: "test" })).key);
  const finds = async (caller, search) =>
    (await caller.get(`/v1/messages?${search}`)).data.some(({ id }) => id === lost.id);
  for (const search of [
    "metadata.order=17",
    "key=main",
    `sender=${lost.attempts[0].sender}`,
    "account=shop-tw",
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
