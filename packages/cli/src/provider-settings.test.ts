import { loadSettings } from "@textrail/settings";
import { describe, expect, test } from "vitest";
import { FEATURES } from "./product.ts";

const PROCESS = {
  PUBLIC_URL: "https://sms.example.com",
  ENCRYPTION_KEY: Buffer.alloc(32).toString("base64"),
};
const [FROM, SECRET, LOOPBACK] = ["+14155550100", "a-secret-for-the-webhooks", "http://127.0.0.1:1"];
const RULES = { calls: { inbound: [{ say: "Closed" }] } };

describe.each([
  {
    provider: "http",
    webhook_secret: SECRET,
    send: { url: LOOPBACK, json: { to: "{{to}}", text: "{{body}}" } },
  },
  { provider: "kannel", webhook_secret: SECRET, base_url: LOOPBACK, username: "app", password: "hunter2" },
  { provider: "vonage", api_key: "key", api_secret: "hunter2", signature_secret: SECRET, base_url: LOOPBACK },
])("a tenant on $provider", (gw) => {
  const load = (fields, others = {}) => {
    const acme = {
      api_keys: [{ name: "main", key: "key" }],
      accounts: { gw, ...others },
      senders: [{ account: "gw", from: FROM }],
      ...fields,
    };
    return loadSettings(FEATURES, PROCESS, { tenants: { acme } }).tenants.get("acme");
  };

  test.each([
    [
      { calls: { gate: { account: "gw", from: FROM } } },
      "calls.gate.account is at a provider that parks no calls",
    ],
    [{ lookup: { account: "gw" } }, "lookup.account is at a provider that looks up no numbers"],
    [
      { fallback: { voice: { account: "gw", from: FROM } } },
      "voice.account is at a provider that places no calls",
    ],
    [RULES, "calls.inbound: None of the tenant's accounts is at a provider that takes calls"],
  ])("is refused %j", (fields, message) => {
    expect(() => load(fields)).toThrow(message);
  });

  test("may take its calls at another provider", () => {
    const tw = { provider: "twilio", account_sid: "AC1", auth_token: "hunter2", base_url: LOOPBACK };
    expect(load(RULES, { tw })).toMatchObject(RULES);
  });
});
