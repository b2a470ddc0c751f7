import { createHash } from "node:crypto";
import { startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import twilio from "twilio";
import { afterAll, beforeAll, expect, test } from "vitest";

const PUBLIC_URL = "https://sms.example.com/texts";

let stack;
let acme;

beforeAll(async () => {
  const processes = [["api", "sender", "ingester"], ["ingester"]];
  stack = await startStack({ processes, env: { PUBLIC_URL }, tenants: { acme: {}, other: {} } });
  acme = stack.tenants.acme;
  // The callback URL is not this machine's, so the tests play the proxy and the simulator posts nothing.
  stack.simulator.setBehaviour(() => ({ receipts: [] }));
});
afterAll(() => stack?.stop());

/** Signs for the public URL, and delivers over plain HTTP without its prefix. */
function deliver(fields, { query = "", signer = acme, account = acme, process = 0 } = {}) {
  const path = `/webhooks/${account.tw.name}${query}`;
  return fetch(`${stack.processes[process].url}${path}`, {
    method: "POST",
    headers: {
      "x-twilio-signature": twilio.getExpectedTwilioSignature(
        signer.tw.authToken,
        `${PUBLIC_URL}${path}`,
        fields,
      ),
    },
    body: new URLSearchParams(fields),
  });
}

async function submitted() {
  const message = await acme.sendAndWait({}, "submitted");
  const [text] = stack.simulator.textsTo(message.to);
  const fields = (MessageStatus) => ({ MessageSid: text.id, MessageStatus, AccountSid: acme.tw.accountSid });
  const status = async () => (await acme.get(`/v1/messages/${message.id}`)).status;
  return { text, fields, status, query: new URL(text.callbackUrl).search };
}

test("Twilio is asked to retry its callbacks", async () => {
  expect((await submitted()).text.callbackUrl).toMatch(
    /^https:\/\/sms\.example\.com\/texts\/webhooks\/acme-tw\?attempt=.*#.*rc=\d.*rp=/,
  );
});

test("delivered and sent at once, on two ingesters, is delivered", async () => {
  const messages = await Promise.all(Array.from({ length: 20 }, submitted));
  await Promise.all(
    messages.flatMap(({ fields, query }) => [
      deliver(fields("delivered"), { query }),
      deliver(fields("sent"), { query, process: 1 }),
    ]),
  );
  expect(await Promise.all(messages.map(({ status }) => status()))).toEqual(Array(20).fill("delivered"));
});

test.each(["&note=it's", "&note=a b"])(
  "a signed query that holds %s is accepted, as is a field that we have never seen",
  async (more) => {
    const { fields, query, status } = await submitted();
    expect((await deliver({ ...fields("delivered"), Brand: "new" }, { query: query + more })).status).toBe(
      200,
    );
    expect(await status()).toBe("delivered");
  },
);

test("a JSON callback is checked by its bodySHA256", async () => {
  const { fields, query, status } = await submitted();
  const body = JSON.stringify(fields("delivered"));
  const path = `/webhooks/acme-tw${query}&bodySHA256=${createHash("sha256").update(body).digest("hex")}`;
  const signature = twilio.getExpectedTwilioSignature(acme.tw.authToken, `${PUBLIC_URL}${path}`, {});
  const post = (sent) =>
    fetch(`${stack.apiUrl}${path}`, {
      method: "POST",
      headers: { "content-type": "application/json", "x-twilio-signature": signature },
      body: sent,
    });
  expect([(await post(body.replace("delivered", "failed"))).status, (await post(body)).status]).toEqual([
    403, 200,
  ]);
  expect(await status()).toBe("delivered");
});

test("another tenant can neither sign for an account nor speak of its attempts", async () => {
  const { fields, query, status } = await submitted();
  const { other } = stack.tenants;
  expect(await (await deliver(fields("delivered"), { query, signer: other })).json()).toMatchObject({
    status: 403,
    code: "bad_signature",
  });
  expect((await deliver(fields("delivered"), { query, signer: other, account: other })).status).toBe(200);
  await until(
    async () => (await stack.sql`select from jobs where queue = 'orphan_receipts' and tries > 1`).length > 0,
  );
  expect(await status()).toBe("submitted");
});

test("an unsigned request is refused, and an unknown account is not found", async () => {
  const post = async (account) =>
    (await fetch(`${stack.apiUrl}/webhooks/${account}`, { method: "POST", body: "Body=STOP" })).status;
  expect([await post("acme-tw"), await post("acme-tx"), await post("nobody")]).toEqual([403, 403, 404]);
});

test("a NUL, a lone surrogate and media with no body are stored, beside their neighbours", async () => {
  const from = newPhone();
  const inbound = (MessageSid, more) =>
    deliver({ MessageSid, From: from, To: TWILIO_NUMBER, SmsStatus: "received", NumMedia: "0", ...more });
  const url = `${stack.apiUrl}/webhooks/acme-tx`;
  const answers = await Promise.all([
    inbound("SM1", { Body: "jo\0e" }),
    inbound("MM2", { Body: "", NumMedia: "1", MediaUrl0: "https://example.com/a.jpg" }),
    inbound("SM3", { Body: "plain" }),
    acme.receive(from, "half \ud83d", { via: "tx", url }),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  const { data } = await acme.get(`/v1/inbound?from=${encodeURIComponent(from)}`);
  expect(data.map(({ body }) => body).sort()).toEqual(["", "half \ufffd", "jo\0e", "plain"]);
  expect(data.find(({ body }) => body === "").media_urls).toEqual(["https://example.com/a.jpg"]);
});
