import { createPrivateKey, sign } from "node:crypto";
import fc from "fast-check";
import twilio from "twilio";
import { describe, expect, test } from "vitest";
import { accountSchema } from "./list.ts";
import { ACCOUNTS, createProvider, TELNYX_KEYS } from "./provider.fixtures.ts";

const URL = "https://sms.example.com/webhooks/account";
const RUNS = { seed: 11, numRuns: 400 };

const junk = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.constantFrom("", "\0", "__proto__", "1e400", "x".repeat(3000)),
);
const likely = (...values) => fc.oneof({ arbitrary: fc.constantFrom(...values), weight: 4 }, junk);
const orAnyJson = (arbitrary) => fc.oneof({ arbitrary, weight: 8 }, fc.jsonValue({ maxDepth: 1 }));
const some = (fields) => fc.record(fields, { requiredKeys: Object.keys(fields).slice(0, 1) });

const party = some({
  phone_number: likely("+14155550123"),
  status: likely("delivered", "delivery_failed"),
  carrier: junk,
});

const CASES = {
  twilio: {
    payload: some({
      MessageSid: likely("SM1"),
      MessageStatus: likely("delivered", "failed"),
      ErrorCode: likely("30005"),
      From: likely("+14155550123"),
      To: likely("+14155550100"),
      Body: junk,
      NumMedia: likely("0", "1"),
      MediaUrl0: junk,
      CallSid: likely("CA1"),
    }),
    signed: (fields) => ({
      headers: {
        "x-twilio-signature": twilio.getExpectedTwilioSignature(
          ACCOUNTS.twilio.settings.auth_token,
          URL,
          fields,
        ),
      },
      body: Buffer.from(new URLSearchParams(fields).toString()),
    }),
  },
  telnyx: {
    payload: fc.record({
      event_type: likely("message.received", "message.finalized", "call.hangup"),
      occurred_at: likely("2026-03-02T17:00:00Z"),
      payload: orAnyJson(
        some({
          id: likely("4031"),
          from: orAnyJson(party),
          to: orAnyJson(fc.array(party, { maxLength: 2 })),
          text: orAnyJson(junk),
          errors: orAnyJson(fc.array(some({ code: likely("40001") }))),
          cost: orAnyJson(some({ amount: likely("0.004"), currency: likely("USD") })),
          webhook_url: junk,
          client_state: junk,
        }),
      ),
    }),
    signed(data) {
      const [body, timestamp] = [JSON.stringify({ data }), String(Math.floor(Date.now() / 1000))];
      const key = createPrivateKey({
        key: Buffer.from(TELNYX_KEYS.privateKey, "base64"),
        format: "der",
        type: "pkcs8",
      });
      const signature = sign(null, Buffer.from(`${timestamp}|${body}`), key).toString("base64");
      return {
        headers: { "telnyx-timestamp": timestamp, "telnyx-signature-ed25519": signature },
        body: Buffer.from(body),
      };
    },
  },
};

describe.each(Object.entries(CASES))("any %s webhook", async (name, { payload, signed }) => {
  const provider = await createProvider(
    accountSchema.parse({ ...ACCOUNTS[name].settings, base_url: "http://127.0.0.1:1" }),
    URL,
  );

  test("that is signed is read without a throw, and gives only short, plain facts for the log", async () => {
    const kinds = new Set();
    const property = fc.asyncProperty(payload, async (fields) => {
      const webhook = await provider.readWebhook({ query: "", ...signed(fields) });
      kinds.add(webhook.kind);
      const facts = JSON.stringify([webhook.receipt, webhook.providerId, webhook.attemptId]);
      expect([facts.length < 600, /\\u0000|\\ud[89a-f]/.test(facts)]).toEqual([true, false]);
    });
    await fc.assert(property, RUNS);
    expect([kinds.has("receipt"), kinds.has("inbound"), kinds.has("bad_signature")]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("with anything added after signing is refused", async () => {
    const property = fc.asyncProperty(payload, fc.stringMatching(/^[a-z]{1,5}$/), async (fields, added) => {
      const { headers, body } = signed(fields);
      const webhook = await provider.readWebhook({
        query: "",
        headers,
        body: Buffer.concat([body, Buffer.from(added)]),
      });
      expect(webhook.kind).toBe("bad_signature");
    });
    await fc.assert(property, { ...RUNS, numRuns: 100 });
  });
});
