import { createHmac, generateKeyPairSync, hash, verify } from "node:crypto";
import { afterAll, describe, expect, test } from "vitest";
import { describeContract, startStandIn, WEBHOOK_URL, webhookOf } from "../contract.fixtures.ts";
import { accountSchema } from "../list.ts";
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
    [[403, problem("account-suspended")], "account_blocked"],
    [[403, problem("unprovisioned")], "account_blocked"],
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

  const keys = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const pem = keys.privateKey.export({ type: "pkcs8", format: "pem" });
  const asApplication = { application_id: "app-1", private_key: pem };

  test.each([
    ["as its file has it", pem],
    ["on one line", pem.replaceAll("\n", "\\n")],
  ])("signs a send with an application's key %s", async (_, private_key) => {
    const { requests } = await rig.send(TABLE.accepts, {}, await rig.open({ ...asApplication, private_key }));
    const [head, claims, signature] = /^Bearer (.+)/.exec(requests[0].headers.authorization)[1].split(".");
    expect(JSON.parse(Buffer.from(claims, "base64url").toString()).application_id).toBe("app-1");
    expect(
      verify("sha256", Buffer.from(`${head}.${claims}`), keys.publicKey, Buffer.from(signature, "base64url")),
    ).toBe(true);
  });

  test.each([
    [{ application_id: "app-1" }, "needs both"],
    [{ ...asApplication, private_key: "./private.key" }, "the text of the application's private.key"],
  ])("refuses the settings %j", (more, words) => {
    expect(accountSchema.safeParse({ ...TABLE.account(rig.url), ...more }).error.message).toContain(words);
  });

  const msisdn = SENDER.slice(1);
  const linked = { msisdn, messagesCallbackValue: "app-1" };

  test.each([
    [{ msisdn }, "account", null, "ok", WEBHOOK_URL],
    [{ msisdn }, "application", null, "warning", "no application"],
    [linked, "account", WEBHOOK_URL, "warning", "signed with that application's key"],
    [linked, "application", WEBHOOK_URL, "ok", "come to Textrail"],
    [{ msisdn, app_id: "app-2" }, "application", WEBHOOK_URL, "warning", "the application app-2"],
    [linked, "application", "https://example.com/old", "warning", "do not come to Textrail"],
    [{ msisdn: "14155550999" }, "account", null, "warning", "not one of the account's numbers"],
  ])(
    "diagnoses the number %j, used as the %s, whose replies go to %s",
    async (number, login, address, level, words) => {
      const application = { capabilities: { messages: { webhooks: { inbound_url: { address } } } } };
      const pages = { "/account/get-balance": { value: 10 }, "/account/numbers": { numbers: [number] } };
      rig.reply = ({ url, headers }) =>
        headers.authorization.startsWith("Basic ") ? [200, pages[url.pathname] ?? application] : [401];
      const provider = await rig.open(login === "application" ? asApplication : {});
      expect(await provider.diagnose([{ from: SENDER, type: "long_code" }])).toMatchObject([
        { subject: "credentials", level: "ok" },
        { level, detail: expect.stringContaining(words) },
      ]);
    },
  );

  test("diagnoses wrong credentials", async () => {
    rig.reply = [401, {}];
    expect(await rig.provider.diagnose([])).toMatchObject([
      { level: "error", remedy: expect.stringContaining("api_secret") },
    ]);
  });
});
