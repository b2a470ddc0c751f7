// What waits for a text's outcome elsewhere, on a gateway that never gives one.
import { recordOf } from "@textrail/test/calls";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, test } from "vitest";

const FILLER = "x".repeat(700);

let gateway;
let stack;
let acme;

beforeAll(async () => {
  gateway = await startReceiver();
  const modem = {
    provider: "http",
    webhook_secret: "a-secret-for-the-webhooks",
    send: { url: gateway.url, json: { to: "{{to}}", text: "{{body}}" } },
  };
  stack = await startStack({
    tenants: {
      acme: {
        accounts: { modem },
        senders: [{ account: "modem", from: "+14155550150", rate: 100 }],
        templates: { long: `{{code}} ${FILLER}` },
        verifications: { ttl_seconds: 5, answer_seconds: 0, pause_after: 3 },
        calls: { inbound: [{ say: "Closed", missed_text: "Sorry" }] },
        fallback: { voice: { account: "acme-tw", from: TWILIO_NUMBER } },
      },
    },
  });
  ({ acme } = stack.tenants);
});
afterAll(async () => {
  await stack?.stop();
  gateway?.stop();
});

const textsTo = (phone) =>
  gateway.requests.map(({ body }) => JSON.parse(body)).flatMap(({ to, text }) => (to === phone ? text : []));
const ended = (id) => acme.waitFor({ id }, ({ unconfirmed }) => unconfirmed);

test("a code's text is deleted", async () => {
  const to = newPhone();
  const { message } = await acme.post("/v1/verifications", { to, template: "long" });
  await ended(message);
  expect(textsTo(to)).toEqual([expect.stringContaining(FILLER)]);
  const size = async () =>
    (await stack.sql`select length(sealed) from contents where id = ${message}`)[0].length;
  await until(async () => (await size()) < FILLER.length);
});

test("a sensitive text whose fallback will never start is to be deleted in ten minutes", async () => {
  const { id } = await acme.send({
    sensitive: true,
    fallback: [{ channel: "voice" }],
    fallback_after_seconds: 60,
  });
  await ended(id);
  const jobs = await stack.sql`
    select round(extract(epoch from due_at - now()) / 60)::int as minutes from jobs where queue = 'forget_text' and id = ${id}`;
  expect(jobs).toEqual([{ minutes: 10 }]);
});

test("texts in order follow one another", async () => {
  const [to, bodies] = [newPhone(), ["1", "2", "3", "4"]];
  const messages = await acme.sendMany(bodies.map((body) => ({ to, body, in_order: true })));
  await ended(messages.at(-1).id);
  expect(textsTo(to)).toEqual(bodies);
});

test("a page is not taken for a failure, and escalates at its time", async () => {
  const members = [newPhone(), newPhone()];
  await acme.put("/v1/lists/ops", { members, escalate_after_seconds: 2 });
  const startedAt = Date.now();
  await acme.post("/v1/lists/ops/alerts", { key: "k", title: "Down" });
  await until(() => textsTo(members[1])[0]);
  expect(Date.now() - startedAt).toBeGreaterThanOrEqual(2000);
  expect(members.map((member) => textsTo(member).length)).toEqual([1, 1]);
});

test("codes that nobody approves pause their block", async () => {
  const pump = (index) => acme.request("POST", "/v1/verifications", { to: `+1646200000${index}` });
  for (const index of [1, 2, 3]) await ended((await pump(index)).body.message);
  expect(await pump(4)).toMatchObject({ status: 429, body: { code: "prefix_paused" } });
});

test("calls missed at another provider get one text, and a withheld number none", async () => {
  const ring = (from) => recordOf(acme, stack.simulator.ring({ account: acme.tw, from, to: TWILIO_NUMBER }));
  const from = newPhone();
  await ended((await ring(from)).message);
  expect(await Promise.all([from, "+17378742833"].map(ring))).toMatchObject([
    { from, message: null },
    { from: "anonymous", message: null },
  ]);
  expect(textsTo(from)).toEqual(["Sorry"]);
});
