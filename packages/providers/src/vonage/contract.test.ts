import { createHmac, hash } from "node:crypto";
import { afterAll, describe, expect, test } from "vitest";
import { describeContract, startStandIn, WEBHOOK_URL, webhookOf } from "../contract.fixtures.ts";
import { SENDER } from "../provider.fixtures.ts";

const json = (fields) => ({ body: JSON.stringify({ channel: "sms", message_uuid: "aa-1", ...fields }) });
const problem = (code) => ({
  type: `https://developer.vonage.com/api-errors/messages#${code}`,
  title: "Words",
});

function tokenFor(body, secret, alg = "HS256") {
  const parts = [
    { alg, typ: "JWT" },
    { iss: "Vonage", payload_hash: hash("sha256", body) },
  ];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  return `${signed}.${alg === "none" ? "" : createHmac("sha256", secret).update(signed).digest("base64url")}`;
}

const TABLE = {
  account: (base_url) => ({
    provider: "vonage",
    api_key: "key",
    api_secret: "secret",
    signature_secret: "secret-2",
    base_url,
  }),
  readSend({ url, headers, body }) {
    const { to, from, text, ...rest } = JSON.parse(body);
    expect([url.pathname, headers.authorization]).toEqual(["/v1/messages", `Basic ${btoa("key:secret")}`]);
    expect(rest).toMatchObject({ channel: "sms", message_type: "text", webhook_url: WEBHOOK_URL });
    return { to: `+${to}`, from: `+${from}`, body: text };
  },
  accepts: [202, { message_uuid: "aa-1" }],
  id: "aa-1",
  refusals: [
    [[429, problem("throttled")], "throttled"],
    [[401, problem("unauthorized")], "account_blocked"],
    [[402, problem("low-balance")], "account_blocked"],
    [[422, problem(1420)], "sender_rejected"],
    [[422, problem(1430)], "invalid_number"],
    [[422, problem(1020)], "unclassified"],
  ],
  receipt: ({ body }, fields) => json({ client_ref: JSON.parse(body).client_ref, ...fields }),
  statuses: [
    [{ status: "submitted" }, "sent"],
    [{ status: "delivered" }, "delivered"],
    [{ status: "rejected", error: { title: 1240 } }, "undelivered opted_out"],
    [{ status: "rejected", error: problem(1180) }, "undelivered handset_unreachable"],
    [{ status: "undeliverable", error: { title: "1331" } }, "failed unclassified"],
    [{ status: "novel" }, "unrecognized"],
  ],
  inbound: ({ from, to, body }) => json({ from: from.slice(1), to: to.slice(1), text: body }),
  sign: ({ body }, isGenuine) => ({
    body,
    headers: { authorization: `Bearer ${tokenFor(body, isGenuine ? "secret-2" : "other")}` },
  }),
};

describeContract("vonage", TABLE);

describe("vonage", async () => {
  const rig = await startStandIn(TABLE.account);
  afterAll(() => rig.close());
  const { body } = json({ status: "submitted", usage: { price: "0.0333", currency: "EUR" } });
  const read = (token) =>
    rig.provider.readWebhook(webhookOf({ body, headers: { authorization: `Bearer ${token}` } }));

  test("reads a receipt's price", async () => {
    expect((await read(tokenFor(body, "secret-2"))).receipt.cost).toEqual({
      micros: 33_300,
      currency: "EUR",
    });
  });

  test.each([
    ["another body's token", tokenFor("{}", "secret-2"), "payload_hash"],
    ["a token with no signature", tokenFor(body, "", "none"), "signature_secret"],
    ["what is no token", "a.b.c", "signature_secret"],
  ])("refuses %s", async (_, token, cause) => {
    expect(await read(token)).toEqual({ kind: "bad_signature", cause: expect.stringContaining(cause) });
  });

  test.each([
    [null, undefined],
    [5, 20],
    [600, 600],
    [1e7, 259_200],
  ])("passes on a validity of %s s as %s", async (validitySeconds, ttl) => {
    const { requests } = await rig.send(TABLE.accepts, { validitySeconds });
    expect(JSON.parse(requests[0].body).ttl).toBe(ttl);
  });

  const msisdn = SENDER.slice(1);
  const linked = { msisdn, messagesCallbackValue: "app-1" };

  test.each([
    [linked, WEBHOOK_URL, "ok", "come to Textrail"],
    [linked, "https://example.com/old", "warning", "do not come to Textrail"],
    [{ msisdn }, null, "warning", "no application"],
    [{ msisdn: "14155550999" }, null, "warning", "not one of the account's numbers"],
  ])("diagnoses the number %j, whose replies go to %s", async (number, address, level, words) => {
    const pages = {
      "/account/get-balance": { value: 10 },
      "/account/numbers": { numbers: [number] },
      "/v2/applications/app-1": { capabilities: { messages: { webhooks: { inbound_url: { address } } } } },
    };
    rig.reply = ({ url }) => [200, pages[url.pathname]];
    expect(await rig.provider.diagnose([{ from: SENDER, type: "long_code" }])).toMatchObject([
      { subject: "credentials", level: "ok" },
      { level, detail: expect.stringContaining(words) },
    ]);
  });

  test("diagnoses wrong credentials", async () => {
    rig.reply = [401, {}];
    expect(await rig.provider.diagnose([])).toMatchObject([
      { level: "error", remedy: expect.stringContaining("api_secret") },
    ]);
  });
});
