import { createHash } from "node:crypto";
import twilio from "twilio";
import { afterAll, afterEach, describe, expect, it } from "vitest";
import { ACCOUNTS, newText, SENDER, startRig } from "../provider.fixtures.ts";

const TOKEN = ACCOUNTS.twilio.settings.auth_token;
const PUBLIC = "https://sms.example.com/webhooks/tw";
const RECEIPT = { MessageSid: "SM1", MessageStatus: "delivered" };

const rig = await startRig("twilio");
afterEach(() => rig.reset());
afterAll(() => rig.close());

async function read({ signedUrl, query = "", fields = RECEIPT, body, token = TOKEN, publicUrl = PUBLIC }) {
  const signature = twilio.getExpectedTwilioSignature(token, signedUrl, fields);
  const headers = { "x-twilio-signature": signature, host: "10.0.0.7:8080", "x-forwarded-proto": "http" };
  const provider = await rig.connect({ publicUrl });
  return provider.readWebhook({
    query,
    headers,
    body: Buffer.from(body ?? String(new URLSearchParams(fields))),
  });
}

describe("signatures", () => {
  it.each([
    ["the public URL, behind a proxy", { signedUrl: PUBLIC }],
    ["the default port spelt out", { signedUrl: "https://sms.example.com:443/webhooks/tw" }],
    [
      "a port and a prefix",
      { signedUrl: "http://h.test:81/a/webhooks/tw", publicUrl: "http://h.test:81/a/webhooks/tw" },
    ],
    ["an apostrophe", { signedUrl: `${PUBLIC}?n=O'Neil`, query: "n=O'Neil" }],
    ["an apostrophe escaped on the way", { signedUrl: `${PUBLIC}?n=O'Neil`, query: "n=O%27Neil" }],
    ["an apostrophe unescaped on the way", { signedUrl: `${PUBLIC}?n=O%27Neil`, query: "n=O'Neil" }],
    ["a space", { signedUrl: `${PUBLIC}?n=a%20b`, query: "n=a%20b" }],
    ["a space escaped on the way", { signedUrl: `${PUBLIC}?n=O'a b`, query: "n=O%27a%20b" }],
    ["a field never seen", { signedUrl: PUBLIC, fields: { ...RECEIPT, constructor: "x" } }],
    [
      "a repeated field",
      {
        signedUrl: PUBLIC,
        fields: { ...RECEIPT, A: ["2", "1"] },
        body: `${new URLSearchParams(RECEIPT)}&A=2&A=1`,
      },
    ],
  ])("accepts %s", async (_, request) => {
    expect(await read(request)).toMatchObject({ kind: "receipt", receipt: { status: "delivered" } });
  });

  it.each([
    ["another account's token", { signedUrl: PUBLIC, token: "other" }],
    ["another account's URL", { signedUrl: `${PUBLIC}2` }],
    ["another attempt", { signedUrl: `${PUBLIC}?attempt=msg_1.1`, query: "attempt=msg_2.1" }],
    ["a changed field", { signedUrl: PUBLIC, body: "MessageSid=SM1&MessageStatus=failed" }],
    ["JSON with no hash", { signedUrl: PUBLIC, fields: {}, body: JSON.stringify(RECEIPT) }],
  ])("refuses %s", async (_, request) => {
    expect((await read(request)).kind).toBe("bad_signature");
  });

  it("names a missing header", async () => {
    const webhook = await rig.provider.readWebhook({ query: "", headers: {}, body: Buffer.alloc(0) });
    expect(webhook).toEqual({
      kind: "bad_signature",
      cause: "X-Twilio-Signature is missing.",
      isUnsigned: true,
    });
  });

  it("reads JSON by its signed hash", async () => {
    const readJson = (hashed, body = hashed) => {
      const query = `attempt=msg_1.2&bodySHA256=${createHash("sha256").update(hashed).digest("hex")}`;
      return read({ signedUrl: `${PUBLIC}?${query}`, query, fields: {}, body });
    };
    const json = '{ "MessageSid": "SM1", "MessageStatus": "undelivered", "ErrorCode": 30005 }';
    expect(await readJson(json)).toMatchObject({
      attemptId: "msg_1.2",
      receipt: { failure: { class: "unknown_handset", providerCode: "30005" } },
    });
    expect((await readJson(json, `${json} `)).kind).toBe("bad_signature");
    expect((await readJson("{")).kind).toBe("unreadable");
  });

  it("ignores a signed request about something else", async () => {
    expect(await read({ signedUrl: PUBLIC, fields: { Level: "WARNING" } })).toEqual({ kind: "ignored" });
  });
});

it("answers with TwiML in which text stays text", async () => {
  const { to: from } = newText();
  rig.answer = () => rig.provider.answer("</Message><Redirect>x</Redirect> &amp; &nbsp; & 😎\0");
  await rig.simulator.reply({ account: rig.account, from, to: SENDER, body: "hello" });
  expect(rig.simulator.textsTo(from)).toMatchObject([
    { source: "twiml", body: "</Message><Redirect>x</Redirect> &amp; &nbsp; & 😎" },
  ]);
});

it.each([
  [299.9, 299],
  [0.2, 1],
  [86_400, 36_000],
  [null, null],
])("passes a validity of %s s on as %s", async (validitySeconds, passed) => {
  const text = newText({ validitySeconds });
  await rig.provider.send(text);
  expect(rig.simulator.textsTo(text.to)[0].validitySeconds).toBe(passed);
});

describe("search", () => {
  it("finds every match over all pages, also one that is not sent yet", async () => {
    const text = newText();
    const createdFrom = Date.now();
    const send = async (overrides) => (await rig.provider.send({ ...text, ...overrides })).receipt.providerId;
    rig.simulator.setBehaviour(() => ({ outcome: { status: "queued" } }));
    const queued = await send();
    rig.simulator.setBehaviour(null);
    const later = [await send(), await send(), await send()];
    await send({ body: "Other words" });
    await send({ origin: { from: "+14155550199" } });
    const query = { ...text, createdFrom, createdUntil: Date.now() + 1000 };

    const found = await rig.provider.inquiries.search(query);
    expect(found.map((receipt) => receipt.providerId)).toEqual([queued, ...later]);
    expect(await rig.provider.inquiries.search({ ...query, origin: { pool: "MG1" } })).toEqual([]);
    expect(await rig.provider.inquiries.search({ ...query, createdFrom: Date.now() + 2000 })).toEqual([]);
    expect(await rig.provider.inquiries.search({ ...query, createdUntil: createdFrom - 2000 })).toEqual([]);
  });

  it("throws rather than return a part", async () => {
    const text = newText();
    rig.simulator.setBehaviour(() => ({ receipts: [] }));
    await Promise.all(Array.from({ length: 41 }, () => rig.provider.send(text)));
    const search = rig.provider.inquiries.search({ ...text, createdFrom: 0, createdUntil: Date.now() });
    await expect(search).rejects.toThrow("over 20 pages");
  });
});
