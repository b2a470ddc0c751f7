import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { joinSettings } from "./join.ts";
import { loadSettings } from "./load.ts";
import { templateWarnings } from "./mistakes.ts";

const PROCESS = {
  PUBLIC_URL: "https://sms.example.com/base/",
  ENCRYPTION_KEY: Buffer.alloc(32).toString("base64"),
};
const TWILIO = {
  ...PROCESS,
  API_KEY: "key",
  TWILIO_ACCOUNT_SID: "AC1",
  TWILIO_AUTH_TOKEN: "token",
  TWILIO_FROM_NUMBER: "+14155550100",
};

describe("from the environment", () => {
  test("one tenant is built, with Telnyx as the second tier", () => {
    const telnyx = {
      TELNYX_API_KEY: "KEY",
      TELNYX_PUBLIC_KEY: PROCESS.ENCRYPTION_KEY,
      TELNYX_PHONE_NUMBER: "+18445550101",
    };
    const settings = loadSettings([], {
      ...TWILIO,
      ...telnyx,
      FALLBACK_QUEUE_URL: "http://127.0.0.1:1/0/jobs",
    });
    expect(settings).toMatchObject({
      HOST: "127.0.0.1",
      PORT: 8080,
      PUBLIC_URL: "https://sms.example.com/base",
    });
    expect(settings.tenants.get("default")).toMatchObject({
      allowed_countries: ["US", "PR", "VI", "GU", "AS", "MP", "CA"],
      fallback: { default: [{ channel: "sqs" }] },
      senders: [
        { account: "twilio", type: "long_code", rate: 1, tier: 1 },
        { account: "telnyx", type: "toll_free", rate: 20, tier: 2 },
      ],
    });
  });

  test.each([
    [{ TWILIO_AUTH_TOKEN: undefined }, "TWILIO_AUTH_TOKEN is missing"],
    [{ TWILIO_AUTH_TOKEN: "" }, "TWILIO_AUTH_TOKEN is empty"],
    [{ TWILIO_FROM_NUMBER: undefined }, "TWILIO_FROM_NUMBER or TWILIO_MESSAGING_SERVICE_SID"],
    [{ TWILIO_FROM_NUMBER: "415 555 0100" }, "an E.164 number"],
    [{ API_KEY: undefined }, "API_KEY is missing"],
    [{ ENCRYPTION_KEY: undefined }, "openssl rand -base64 32"],
    [{ ENCRYPTION_KEY: "short" }, "ENCRYPTION_KEY must be the base64 of 32 bytes"],
    [{ PUBLIC_URL: "sms.example.com" }, "PUBLIC_URL must be an http or https URL"],
    [{ PORT: "eighty" }, "PORT must be a port number"],
    [{ DATABASE_URI: "postgres://x" }, "did you mean DATABASE_URL?"],
    [{ KAFKA_BROKER: "a:1" }, "did you mean KAFKA_BROKERS?"],
    [{ KAFKA_SASL_USERNAME: "app" }, "KAFKA_SASL_PASSWORD is missing"],
    [{ OPERATOR_KEY: "key" }, "has the value of another key"],
    [{ OPERATOR_KEY: "$OPS_KEY" }, "OPERATOR_KEY holds a variable's name"],
    [{ API_KEY: "<your key>" }, "holds a variable's name or a placeholder"],
    [{ TWILIO_AUTH_TOKEN: "$TWILIO_TOKEN" }, "TWILIO_AUTH_TOKEN holds a variable's name"],
    [{ DATABASE_URL: "postgres://app:se#cret@db/app" }, "DATABASE_URL has a #"],
    [{ DATABASE_URL: "" }, "DATABASE_URL is empty"],
  ])("%j stops start-up: %s", (change, message) => {
    expect(() => loadSettings([], { ...TWILIO, ...change })).toThrow(message);
  });

  test.each([
    [{ API_KEY: "$ecret_k3y9" }, "API_KEY looks like a variable's name"],
    [{ OPERATOR_KEY: "$ECRET99" }, "OPERATOR_KEY looks like a variable's name"],
    [{ DATABASE_URL: "postgres://app:$ECRET99@db/app" }, "DATABASE_URL looks like a variable's name"],
    [{ DATABASE_URL: "postgres://app:$DB_PASSWORD@db/app" }, "DATABASE_URL holds a variable's name"],
  ])("%j starts, with a warning: %s", (change, warning) => {
    expect(loadSettings([], { ...TWILIO, ...change }).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test("sound settings have no warning", () => {
    expect(loadSettings([], { ...TWILIO, API_KEY: "pa$$word_9" }).warnings).toEqual([]);
  });
});

describe("from a file", () => {
  const folder = mkdtempSync(join(tmpdir(), "textrail-settings-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const FILE = `tenants:
  acme:
    api_keys: [{ name: billing, key: "\${KEY}" }]
    accounts:
      tw: { provider: twilio, account_sid: AC1, auth_token: hunter2 }
    senders:
      - { account: tw, from: "+14155550100" }
    templates: { hi: "Café" }
`;
  const loadAll = (content) => {
    writeFileSync(join(folder, "textrail.yaml"), content);
    return loadSettings([], { ...PROCESS, KEY: "a:{b}#c", TEXTRAIL_CONFIG: join(folder, "textrail.yaml") });
  };
  const load = (content) => loadAll(content).tenants.get("acme");

  test.each([
    ["UTF-8", FILE],
    ["a byte-order mark and CRLF", `\uFEFF${FILE.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\uFEFF${FILE}`, "utf16le")],
    ["UTF-16, big-endian", Buffer.from(`\uFEFF${FILE}`, "utf16le").swap16()],
  ])("%s is read, and a variable's value stays text", (_name, content) => {
    expect(load(content)).toMatchObject({ api_keys: [{ key: "a:{b}#c" }], templates: { hi: "Café" } });
  });

  test.each([
    ["senders:", "sender:", "tenants.acme.sender is not a setting"],
    ["account: tw,", "account: tv,", 'names the account "tv"'],
    ['"+14155550100"', "+14155550100", "put it in quotes"],
    ["KEY}", "OTHER}", "OTHER is missing or empty"],
    ["hunter2", '""', "accounts.tw.auth_token"],
    ...["$ACME_KEY", "$(ACME_KEY)", "%ACME_KEY%", "{{ .Values.key }}", "{ACME_KEY}", "$KEY", "$api_key"].map(
      (name) => [`\${KEY}`, name, "key holds a variable's name"],
    ),
    ["hunter2 }", "hunter2", "is not valid YAML"],
    [`"\${KEY}"`, "!secret acme_key", "line 3 has a value that starts with !"],
    ["templates", "fallback: { default: [{ channel: sqs }] }\n    templates", "needs fallback.sqs"],
    ["templates", 'quiet_hours: { allow_from: "22:00" }\n    templates', "earlier than allow_until"],
  ])("%s as %s stops start-up, and shows no credential: %s", (from, to, message) => {
    expect(() => load(FILE.replace(from, to))).toThrow(message);
    expect(() => load(FILE.replace(from, to))).not.toThrow("hunter2");
  });

  test.each([
    ["hunter2", "“hunter2”", "auth_token is in curly quotes"],
    ["hunter2", "!vault hunter2", "line 5 has a value that starts with !"],
    [`\${KEY}`, "$ecret_k3y9", "api_keys.0.key looks like a variable's name"],
    ['{ hi: "Café" }', "\n      hi: Hello #comment", "line 9 has a # that ends its text"],
    ['{ hi: "Café" }', "\n      secret: !Sale today", "line 9 has a value that starts with !"],
  ])("%s as %s starts, with a warning that shows no credential: %s", (from, to, warning) => {
    const { warnings } = loadAll(FILE.replace(from, () => to));
    expect(warnings).toEqual([expect.stringContaining(warning)]);
    expect(warnings.join()).not.toMatch(/hunter2|k3y9/);
  });

  test("a template with broken braces loads, and is named", () => {
    const { tenants } = loadAll(FILE.replace("Café", "Hi {{name}"));
    expect(templateWarnings(joinSettings({ file: tenants, managed: new Map(), features: [] }))).toEqual([
      expect.stringContaining('The template hi of acme has broken braces at character 4, in "{{name}"'),
    ]);
  });

  test("Spanish keywords get the tenant's own answers, unless it has Spanish ones", () => {
    const { replies } = load(`${FILE}    replies: { help: Call Acme, stop: Bye, es: { stop: Adiós } }`);
    expect(replies.es).toEqual({ help: "Call Acme", stop: "Adiós", start: load(FILE).replies.es.start });
    expect(load(FILE).replies.es.help).toContain("BAJA");
    expect(replies.fr.help).toContain("ARRET");
  });

  test.each([
    ['"Order #12" #quoted', "Order #12"],
    ["Café # a comment", "Café"],
    ["Café\n      #bye: Bye", "Café"],
  ])("the template %j is %j", (written, hi) => {
    const file = FILE.replace('{ hi: "Café" }', `\n      hi: ${written}`).replace(
      "billing,",
      "billing, #note\n      ",
    );
    expect(load(file).templates).toEqual({ hi });
  });

  test("another code page is refused, not misread", () => {
    expect(() => load(Buffer.from(FILE, "latin1"))).toThrow("save it as UTF-8");
  });
});
