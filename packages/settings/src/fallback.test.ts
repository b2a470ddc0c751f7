import { expect, test } from "vitest";
import { loadSettings } from "./load.ts";

const KEY = Buffer.alloc(32, 1).toString("base64");
const FROM = "+14155550100";
const HOOK = { url: "https://example.com/hook", secret: KEY };
const EMAIL = { url: "smtp://mail.example.com", from: "alerts@example.com" };

function load(more) {
  const acme = {
    api_keys: [{ name: "main", key: "key" }],
    accounts: { tx: { provider: "telnyx", api_key: "KEY", public_key: KEY } },
    senders: [{ account: "tx", from: FROM }],
    ...more,
  };
  const env = { ENCRYPTION_KEY: KEY, PUBLIC_URL: "https://sms.example.com" };
  return loadSettings([], env, { tenants: { acme } }).tenants.get("acme");
}

const callingByDefault = (connect_to) => ({
  voice: { account: "tx", from: FROM },
  default: [{ channel: "voice", connect_to }],
});

test.each([
  [{ default: [{ channel: "sqs" }] }, "default.0 needs fallback.sqs"],
  [{ sqs: { queue_url: "https://example.com/q", access_key_id: "A" } }, "sqs needs both"],
  [{ email: { ...EMAIL, url: "mail.example.com" } }, "email.url must be a URL such as smtp://"],
  [{ email: { ...EMAIL, url: "smtp://a:100%@mail.example.com" } }, "email.url has a %"],
  [{ voice: { account: "tw", from: FROM } }, "voice.account must be one of: tx"],
  [
    { voice: { account: "tx", from: FROM } },
    "voice.account is a Telnyx account, which needs a connection_id",
  ],
  [{ voice: { account: "tx", from: "ACME" } }, "voice.from must be an E.164 number"],
  [callingByDefault("12"), "default.0.connect_to"],
  [callingByDefault("+442079460000"), "default.0.connect_to: The number is in GB"],
])("the fallback %j stops start-up", (fallback, problem) => {
  expect(() => load({ fallback })).toThrow(`tenants.acme.fallback.${problem}`);
});

test.each([
  [[{ ...HOOK, secret: "not base64!" }], ".0.secret must be the base64 of at least 16 bytes"],
  [[{ ...HOOK, secret: "whsec_c2hvcnQ=" }], ".0.secret must be the base64 of at least 16 bytes"],
  [[{ ...HOOK, events: ["messages.*"] }], ".0.events.0 matches no event"],
  [[{ ...HOOK, url: "example.com" }], ".0.url must be an http or https URL"],
  [[HOOK, HOOK], " lists an endpoint twice"],
])("the webhooks %j stop start-up", (webhooks, problem) => {
  expect(() => load({ webhooks })).toThrow(`tenants.acme.webhooks${problem}`);
});

test("an endpoint keeps its id when its password or its secret's prefix changes", () => {
  const [plain] = load({ webhooks: [HOOK] }).webhooks;
  const [other] = load({
    webhooks: [{ url: "https://a:b@example.com/hook", secret: `whsec_${KEY}` }],
  }).webhooks;
  expect(plain).toMatchObject({ id: other.id, secret: other.secret, retry_seconds: 86_400 });
});
