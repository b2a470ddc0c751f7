import { generateTelnyxKeys } from "@textrail/simulator";
import { afterAll, describe, expect, it } from "vitest";
import { accountSchema } from "./list.ts";
import { eventually, newText, SENDER, startRig, TELNYX_KEYS } from "./provider.fixtures.ts";

const [twilio, telnyx] = [await startRig("twilio"), await startRig("telnyx")];
afterAll(() => Promise.all([twilio.close(), telnyx.close()]));

const ELSEWHERE = "https://old.example.com/sms";
const DEFERS = {
  MGverified: { use_inbound_webhook_on_number: true },
  MG1: { use_inbound_webhook_on_number: true },
};

async function warningsOf(rig, sender, resources) {
  rig.simulator.addAccount({ ...rig.account, resources });
  const findings = await rig.provider.diagnose([{ type: "long_code", ...sender }]);
  return findings
    .filter(({ level }) => level !== "ok")
    .map(({ subject, detail, remedy }) => `${subject}: ${detail} ${remedy}`);
}

describe("doctor", () => {
  it.each([
    [{ from: SENDER }, { ...DEFERS, [SENDER]: { sms_url: ELSEWHERE } }, /0100: Its replies do not come/],
    [{ from: SENDER }, { ...DEFERS, [SENDER]: { sms_method: "GET" } }, /0100: .*GET.*STOP/],
    [{ from: SENDER }, { MGverified: { inbound_method: "GET" } }, /GET.*Messaging Service/],
    [
      { from: SENDER },
      { ...DEFERS, [SENDER]: { sms_application_sid: "AP1" }, AP1: { sms_url: ELSEWHERE } },
      /TwiML App AP1/,
    ],
    [{ from: SENDER }, { [SENDER]: { capabilities: { sms: false } } }, /cannot receive/],
    [{ from: "36180" }, { 36180: { sms_url: ELSEWHERE } }, /36180: .*short code's/],
    [{ from: "ACME" }, {}, /name cannot be replied to/],
  ])("on Twilio, finds that no STOP reaches %j with %j", async (sender, resources, words) => {
    expect(await warningsOf(twilio, sender, resources)).toEqual([expect.stringMatching(words)]);
  });

  it("names the number of a deferring service whose own webhook is wrong", async () => {
    const pool = { pool: "MG1" };
    expect(await warningsOf(twilio, pool, DEFERS)).toEqual([]);
    const number = /\+\d+/.exec((await twilio.provider.diagnose([pool]))[1].detail)[0];
    const found = await warningsOf(twilio, pool, { ...DEFERS, [number]: { sms_url: "" } });
    expect(found).toEqual([expect.stringContaining(`${number}: Its replies do not come`)]);
  });

  it("says once why HELP gets two answers on Twilio, and not for a short code", async () => {
    const notesFor = async (...senders) =>
      (await twilio.provider.diagnose(senders)).filter(({ subject }) => subject === "HELP");
    expect(await notesFor({ from: SENDER, type: "long_code" }, { pool: "MG1", type: "long_code" })).toEqual([
      {
        subject: "HELP",
        level: "ok",
        detail: expect.stringMatching(/two answers.*switch Advanced Opt-Out on/),
      },
    ]);
    expect(await notesFor({ from: "36180", type: "short_code" })).toEqual([]);
  });

  it("is content with a TwiML App that leads here, whatever the number's own URL", async () => {
    const number = { sms_application_sid: "AP1", sms_url: ELSEWHERE };
    expect(await warningsOf(twilio, { from: SENDER }, { ...DEFERS, [SENDER]: number })).toEqual([]);
  });

  it.each([
    [{ from: SENDER }, { [SENDER]: { messaging_profile_id: null } }, /0100: It is in no messaging profile/],
    [{ from: SENDER }, { main: { webhook_url: ELSEWHERE } }, /0100: Its replies do not come/],
    [{ from: SENDER, pool: "ours" }, { main: { webhook_url: null } }, /do not come/],
    [{ from: SENDER }, { main: { webhook_api_version: "1" } }, /older format/],
    [{ from: SENDER }, { main: { redaction_enabled: true, redaction_level: 2 } }, /redacted/],
    [{ from: "36180" }, { 36180: { messaging_profile_id: null } }, /36180: It is in no/],
    [
      { from: SENDER, countries: ["US", "PR", "CA", "MX"] },
      { main: { whitelisted_destinations: ["US"] } },
      /to CA, MX\./,
    ],
  ])("on Telnyx, finds what is wrong for %j with %j", async (sender, resources, words) => {
    expect(await warningsOf(telnyx, sender, resources)).toEqual([expect.stringMatching(words)]);
  });
});

describe("rotating credentials", () => {
  const other = generateTelnyxKeys().publicKey;

  it.each([
    ["Twilio", twilio, { auth_token: "new", secondary_auth_token: "secret-token" }, "inbound"],
    ["Twilio", twilio, { auth_token: "secret-token", secondary_auth_token: "new" }, "inbound"],
    ["Twilio", twilio, { auth_token: "new", secondary_auth_token: "newer" }, "bad_signature"],
    ["Telnyx", telnyx, { public_key: other, secondary_public_key: TELNYX_KEYS.publicKey }, "inbound"],
    ["Telnyx", telnyx, { public_key: other, secondary_public_key: other }, "bad_signature"],
  ])("%s: a STOP under %#", async (_, rig, settings, kind) => {
    const usual = rig.provider;
    rig.provider = await rig.connect(settings);
    await rig.simulator.reply({ account: rig.account, from: newText().to, to: SENDER, body: "STOP" });
    rig.provider = usual;
    expect(rig.webhooks.at(-1).kind).toBe(kind);
  });

  it("a Twilio API key sends and passes doctor, though it may not read the account", async () => {
    twilio.simulator.addAccount({ ...twilio.account, apiKey: { sid: "SK1", secret: "key-secret" } });
    const provider = await twilio.connect({
      auth_token: "retired",
      api_key_sid: "SK1",
      api_key_secret: "key-secret",
    });
    expect((await provider.send(newText())).kind).toBe("accepted");
    expect(await provider.diagnose([])).toMatchObject([{ level: "ok" }]);
    const half = { provider: "twilio", account_sid: "AC1", auth_token: "t", api_key_sid: "SK1" };
    expect(accountSchema.safeParse(half).error.message).toContain("api_key_secret");
  });
});

it.each(
  [
    [twilio, SENDER, { code: 30006 }, "landline"],
    [twilio, "36180", { code: 30006 }, "no_route"],
    [twilio, SENDER, { code: 30450 }, "filtered"],
    [twilio, SENDER, { code: 30023 }, "daily_cap"],
    [twilio, SENDER, { code: 30630 }, "opted_out"],
    [telnyx, SENDER, { code: 40002 }, "filtered"],
    [telnyx, SENDER, { code: 40300, title: "Destination number unreachable" }, "handset_unreachable"],
    [telnyx, SENDER, { code: 40300, title: "Blocked due to STOP message" }, "opted_out"],
    [telnyx, SENDER, { code: 40300, title: "Existing block rule" }, "opted_out"],
    [telnyx, SENDER, { code: 40300 }, "unclassified"],
  ].map(([rig, ...rest]) => [...rest, rig]),
)("from %s, a receipt with %j is %s", async (from, error, failureClass, rig) => {
  await eventually(() => expect(rig.simulator.callbacks.pending).toBe(0));
  rig.simulator.setBehaviour(() => ({ receipts: [{ status: "undelivered", ...error }] }));
  const text = newText({ origin: { from } });
  await rig.provider.send(text);
  expect(await rig.receiptsOf(text, 1)).toMatchObject([{ failure: { class: failureClass } }]);
});
