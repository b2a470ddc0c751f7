import { hasBrowser, launchBrowser } from "@textrail/test/browser";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const SECRET = "a-secret-for-the-webhooks";
const KEY = "hush-hush";
const [OLD, NEW] = ["+14155550150", "+14155550151"];

let gateway;
let stack;
let acme;

const accept = () => ({ body: `{"data":{"id":${gateway.requests.length}}}` });
const textsTo = (to) => gateway.requests.map(({ body }) => JSON.parse(body)).filter((text) => text.to === to);
const hook = (query, account = "acme-gw") => `${stack.publicUrl}/webhooks/${account}?${query}`;
const statusOf = async (url, options = undefined) => (await fetch(url, options)).status;
const troublesOf = async (tenant) => (await tenant.get("/v1/overview")).troubles.map(({ code }) => code);

beforeAll(async () => {
  gateway = await startReceiver(accept);
  const json = {
    to: "{{to}}",
    from: "{{from}}",
    text: "{{body}}",
    callback_url: "{{callback_url}}",
    who: `\${GW_KEY}`,
  };
  const account = (more) => ({
    provider: "http",
    webhook_secret: SECRET,
    timeout_seconds: 1,
    send: { url: `${gateway.url}/sms`, json, id: "data.id" },
    receipt: { id: "id", status: "state", statuses: { DELIVRD: "delivered" }, per_part: { id: "part" } },
    inbound: { id: "id", from: "msisdn", to: "to", body: "text" },
    ...more,
  });
  stack = await startStack({
    env: { GW_KEY: KEY },
    tenants: {
      acme: {
        allowed_countries: ["US", "NO"],
        accounts: { gw: account() },
        senders: [
          { account: "gw", from: OLD, rate: 100 },
          { account: "tx", from: NEW, rate: 100, tier: 2 },
        ],
      },
      mover: {
        accounts: { modem: account({ receipts: false, price: { segment: 0.002, currency: "USD" } }) },
        senders: [{ account: "tx", from: OLD, rate: 100, weight: 1 }],
      },
    },
  });
  ({ acme } = stack.tenants);
});
afterAll(async () => {
  await stack?.stop();
  gateway?.stop();
});

async function submit(fields = {}) {
  const message = await acme.sendAndWait(fields, "submitted");
  return {
    ...message,
    gatewayId: message.attempts.at(-1).provider_id,
    url: textsTo(message.to).at(-1).callback_url,
  };
}

test("a callback URL settles its own text, and no other", async () => {
  const [own, other] = [await submit(), await submit()];
  expect(await statusOf(`${own.url}&state=DELIVRD&id=${other.gatewayId}`)).toBe(403);
  expect(await statusOf(`${own.url}&state=DELIVRD`)).toBe(200);
  expect((await acme.waitFor(own, "delivered")).attempts[0].provider_id).toBe(own.gatewayId);
  expect((await acme.get(`/v1/messages/${other.id}`)).status).toBe("submitted");
  expect(await stack.sql`select id from jobs where queue = 'orphan_receipts'`).toEqual([]);

  const body = JSON.stringify([{ id: Number(other.gatewayId), state: "DELIVRD" }]);
  expect(
    await statusOf(hook(""), { method: "POST", headers: { authorization: `Bearer ${SECRET}` }, body }),
  ).toBe(200);
  await acme.waitFor(other, "delivered");
});

test("a timeout is unknown until the receipt comes, and is not sent again", async () => {
  gateway.answer = () => null;
  const message = await acme
    .sendAndWait({}, "unknown")
    .finally(() => Object.assign(gateway, { answer: accept }));
  await fetch(textsTo(message.to)[0].callback_url, {
    method: "POST",
    body: new URLSearchParams({ id: "late", state: "DELIVRD" }),
  });
  expect((await acme.waitFor(message, "delivered")).attempts).toMatchObject([{ provider_id: "late" }]);
  expect(textsTo(message.to)).toHaveLength(1);
});

test.each([
  ["7A41C2-D90E3B", "7a41c2-d90e3b"],
  ["zQ9x", "ZQ9X"],
])("a text with the id %s is delivered by a receipt for %s", async (id, told) => {
  gateway.answer = () => ({ body: JSON.stringify({ data: { id } }) });
  const message = await submit().finally(() => Object.assign(gateway, { answer: accept }));
  expect(await statusOf(hook(`secret=${SECRET}&id=${told}&state=DELIVRD`))).toBe(200);
  expect((await acme.waitFor(message, "delivered")).attempts).toMatchObject([{ provider_id: id }]);
  await until(
    async () => (await stack.sql`select id from jobs where queue = 'orphan_receipts'`).length === 0,
  );
});

test("a long text is delivered when its last part is", async () => {
  const message = await submit({ body: "x".repeat(161) });
  const statusAfter = async (part) => {
    await fetch(`${message.url}&state=DELIVRD&part=${part}`);
    return (await acme.get(`/v1/messages/${message.id}`)).status;
  };
  expect([await statusAfter(1), await statusAfter(1), await statusAfter(2)]).toEqual([
    "sent",
    "sent",
    "delivered",
  ]);
});

test("an MMS goes as a text with its link", async () => {
  const { to } = await submit({ body: "Look", media_urls: ["https://example.com/cat.jpg"] });
  expect(textsTo(to)).toMatchObject([{ text: "Look\nhttps://example.com/cat.jpg" }]);
});

test("a reply with no secret or a wrong one gets 403, and is a trouble until one gets through", async () => {
  const reply = `msisdn=${newPhone().slice(1)}&text=Thanks`;
  expect([await statusOf(hook(reply)), await statusOf(hook(`secret=wrong&${reply}`))]).toEqual([403, 403]);
  await until(async () => (await troublesOf(acme)).includes("replies_refused"));
  expect(await statusOf(hook(`secret=${SECRET}&${reply}`))).toBe(200);
  await until(async () => !(await troublesOf(acme)).includes("replies_refused"));
});

test.each([
  ["4794567890", "+4794567890"],
  ["4794567891", "+14794567891"],
])("a STOP from %s stops %s, whom we texted, and we confirm it once", async (msisdn, to) => {
  await submit({ to });
  const stop = hook(`secret=${SECRET}&id=${msisdn}&msisdn=${msisdn}&to=${OLD.slice(1)}&text=STOP`);
  expect([await statusOf(stop), await statusOf(stop)]).toEqual([200, 200]);
  await acme.sendAndWait({ to }, "suppressed");
  await until(() => textsTo(to).length > 1);
  expect(textsTo(to).slice(1)).toMatchObject([{ from: OLD, text: expect.stringContaining("unsubscribed") }]);
});

test("a STOP in a list counts, though the item before it cannot be read", async () => {
  const to = newPhone();
  const body = JSON.stringify([{ what: "?" }, { msisdn: to, text: "STOP" }]);
  expect(await statusOf(hook(`secret=${SECRET}`), { method: "POST", body })).toBe(400);
  expect((await acme.contact(to)).consent).toBe("opted_out");
  await until(() => textsTo(to).length > 0);
});

test("doctor shows the request with its secrets masked, and sends nothing", async () => {
  const before = gateway.requests.length;
  const { stdout } = await stack.cli(["doctor", "--show-request"]);
  expect(stdout).toContain("takes a connection");
  expect(stdout).toContain(`POST ${gateway.url}/sms`);
  expect(stdout).toContain(
    `"text":"Tom & Zoé say \\"hi\\"","callback_url":"${hook("attempt=msg_SAMPLE.1&mac=****")}","who":"****"}`,
  );
  expect(stdout + stack.logs()).not.toMatch(new RegExp(`${KEY}|${SECRET}`));
  expect(gateway.requests).toHaveLength(before);
});

let moving;
/** Once, whichever test asks first. */
function moveToTheGateway() {
  moving ??= move();
  return moving;
}

async function move() {
  const { mover } = stack.tenants;
  const hasEnded = ({ status, unconfirmed }) => status === "delivered" || unconfirmed;
  async function sendersFor(people) {
    const messages = await mover.sendMany(people.map((to) => ({ to, body: "Hi" })));
    return Promise.all(messages.map(async (message) => (await mover.waitFor(message, hasEnded)).from));
  }
  const crowd = () => Array.from({ length: 20 }, () => newPhone());
  await mover.post("/v1/senders", { name: "modem", account: "mover-modem", from: NEW, rate: 100, weight: 0 });
  const regulars = crowd();
  expect(new Set(await sendersFor(regulars))).toEqual(new Set([OLD]));
  expect((await mover.patch("/v1/senders/modem", { weight: 1_000_000 })).weight).toBe(1_000_000);
  expect(new Set(await sendersFor(regulars))).toEqual(new Set([OLD]));
  expect(new Set(await sendersFor(crowd()))).toEqual(new Set([NEW]));

  const cli = { TEXTRAIL_URL: stack.apiUrl, API_KEY: mover.key };
  expect(await stack.cli(["send", newPhone(), "Hi", "--wait"], cli)).toMatchObject({ code: 0, stderr: "" });
}

test("weights move new people to a gateway with no receipts, where texts end at sent with no alarm", async () => {
  await moveToTheGateway();
  expect(await stack.tenants.mover.get("/v1/overview")).toMatchObject({
    troubles: [],
    accounts: [
      { account: "mover-tx", provider: "telnyx", delivery_rate: 1, cost_per_text: { amount: "0.004" } },
      {
        account: "mover-modem",
        provider: "http",
        delivery_rate: null,
        unconfirmed: 21,
        cost_per_text: { amount: "0.002" },
      },
    ],
  });
});

test.runIf(hasBrowser)("the console compares the two", async () => {
  await moveToTheGateway();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${stack.apiUrl}/console`);
  await page.getByLabel("Key").fill(stack.tenants.mover.key);
  await page.keyboard.press("Enter");
  const rows = page.getByRole("region", { name: "Providers side by side" }).getByRole("row");
  expect(await rows.nth(1).innerText()).toMatch(
    /mover-tx telnyx\s+40\s+100%\s+≤ \d+ s\s+≤ \d+ s\s+\$0\.004\s/,
  );
  expect(await rows.nth(2).innerText()).toMatch(/mover-modem http\s+21\s+No receipts\s+–\s+–\s+\$0\.002\s/);
});
