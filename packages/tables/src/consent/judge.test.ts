import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { read } from "../files.fixtures.ts";
import { csvLine } from "../index.ts";

const fileOf = (cells) =>
  csvLine(["Mobile", ...Object.keys(cells)]) + csvLine(["4155550123", ...Object.values(cells)]);

/** A campaign's verdict on one person, with a question mark for each doubt. */
async function verdict(cells, options) {
  const [row] = await read(fileOf(cells), { skipUnsubscribed: true, ...options });
  return (row.ok ? "texted" : "left out") + "?".repeat(row.doubts.length);
}

describe("a column about texts", () => {
  it.each([
    ["OpenEMR", "hipaa_allowsms", "NO", "YES"],
    ["OpenEMR", "Allow SMS", "NO", "YES"],
    ["Open Dental", "TxtMsgOk", "No", "Yes"],
    ["Open Dental", "TxtMsgOk", "2", "1"],
    ["Shopify", "Accepts SMS Marketing", "no", "yes"],
    ["Klaviyo", "SMS Marketing Consent", "Never subscribed", "Subscribed"],
    ["Klaviyo", "SMS Transactional Consent", "UNSUBSCRIBED", "SUBSCRIBED"],
    ["a shop", "SMS subscriber status", "Never subscribed", "Subscribed"],
    ["Brevo", "smsBlacklisted", "true", "false"],
    ["CiviCRM", "do_not_sms", "1", "0"],
    ["CiviCRM", "Do Not Sms", "1", ""],
    ["Rock RMS", "IsMessagingEnabled", "False", "True"],
    ["Rock RMS", "IsMessagingOptedOut", "True", "False"],
    ["Rock RMS", "Is SMS Enabled", "FALSE", "TRUE"],
    ["Odoo", "phone_sanitized_blacklisted", "True", "False"],
    ["Dynamics", "new_donotallowsms", "Do Not Allow", "Allow"],
    ["a database", "SMSOPTIN", "N", "Y"],
    ["a database", "HasOptedOutOfSMS", "1.0", "0.0"],
    ["a database", "sms_disabled", "t", "f"],
    ["a database", "sms_stop_date", "2026-03-01", "0000-00-00"],
    ["a database", "nosms", "-1", "\\N"],
    ["a sheet", "Text?", "N", "Y"],
    ["a sheet", "SMS reminders", "❌", "✅"],
    ["a sheet", "Wants texts", "no", "x"],
    ["a sheet", "Exclude from texts", "x", ""],
    ["a sheet", "Not opted in to SMS", "yes", "no"],
    ["a sheet", "Can't text", "yes", "no"],
    ["a sheet", "Does not want texts", "yes", "no"],
    ["a sheet", "SMS not allowed", "yes", "no"],
    ["a sheet", "SMS Opt-In/Opt-Out", "Out", "In"],
    ["a form", "I agree to receive text messages. Reply STOP to opt out.", "No", "Yes"],
    ["a form", "May we text you? (You can unsubscribe at any time)", "No", "Yes"],
    ["a form", "OK to text you a link?", "No", "Yes"],
    ["a form", "Check to opt out of texts", "Checked", ""],
    ["a sheet", "SMS Einwilligung", "Nein", "Ja"],
    ["a sheet", "Aceita SMS", "Não", "Sim"],
  ])("of %s, %s, leaves out %j and takes %j", async (_, heading, refusal, agreement) => {
    expect(await verdict({ [heading]: refusal })).toBe("left out");
    expect(await verdict({ [heading]: agreement })).toBe("texted");
  });

  it.each([
    { "Accepts Email Marketing": "no", "Accepts SMS Marketing": "yes", "Accepts WhatsApp Marketing": "no" },
    { hipaa_mail: "NO", hipaa_voice: "NO", hipaa_allowsms: "YES", hipaa_allowemail: "NO" },
    { "Do Not Phone": "1", "Do Not Sms": "0", "No Bulk Emails (User Opt Out)": "1" },
    { "Do Not Call": "true", "SMS opt-in": "true", "Photo consent": "no" },
    { "SMS consent": "2026-03-01", "SMS consent source": "", Notes: "WhatsApp opt out" },
  ])("decides in %j", async (cells) => {
    expect(await verdict(cells)).toBe("texted");
  });

  it("is not outvoted by a yes to anything else", async () => {
    const others = { "Accepts WhatsApp Marketing": "yes", Subscribed: "yes" };
    expect(await verdict({ ...others, "Accepts SMS Marketing": "no" })).toBe("left out");
  });

  it("does not overrule a refusal of calls when the text may become a call", async () => {
    expect(await verdict({ "Do Not Call": "1", "SMS opt-in": "1" }, { mayCall: true })).toBe("left out?");
  });

  it("is not read from a row that a stray delimiter has shifted", async () => {
    const [row] = await read("phone,name,SMS consent\n4155550123,Lee, Ann,no", { skipUnsubscribed: true });
    expect(row.cause).toMatch(/4 cells where 3/);
  });
});

it.each([
  [{ "SMS consent": "pending" }, "texted?"],
  [{ hipaa_allowsms: "" }, "texted?"],
  [{ "Do not text": "ask her son" }, "left out?"],
  [{ "SMS Opt-In/Opt-Out": "no" }, "left out?"],
  [{ pc_sendalertsms: "NO" }, "texted?"],
  [{ GDPR: "no" }, "texted?"],
  [{ "Preferred contact method": "Email" }, "texted?"],
  [{ "Accepts WhatsApp Marketing": "no" }, "texted?"],
  [{ "Accepts Marketing": "no" }, "left out?"],
  [{ "Accepts Marketing": "no", "Accepts SMS Marketing": "yes" }, "texted?"],
  [{ "Do not contact": "yes", "SMS consent": "yes" }, "left out?"],
  [{ "SMS Marketing Consent": "Unsubscribed", "SMS Transactional Consent": "Subscribed" }, "left out?"],
  [{ Consent: "no", do_not_sms: "0" }, "left out?"],
  [{ "Do not allow Phone Calls": "Do Not Allow" }, "left out?"],
  [{ "Do not allow Phone Calls": "Allow" }, "texted"],
  [{ OPTIN_TIME: "", OPTIN_IP: "", Baptisms: "0", Context: "no", "SMS status": "delivered" }, "texted"],
])("says when it is unsure: %j is %s", async (cells, expected) => {
  expect(await verdict(cells)).toBe(expected);
});

describe("a list of opt-outs", () => {
  async function doubted(cells, where) {
    const [row] = await read(fileOf(cells), { expectUnsubscribed: true, where });
    expect(row.ok).toBe(true);
    return row.doubts.map(({ code, column, cell }) => `${code} ${column}=${cell}`).join();
  }

  it.each([
    ["status", "active", "unsubscribed"],
    ["status", "pending", "STOP"],
    ["state", "Subscribed", "opted_out"],
    ["Accepts SMS Marketing", "yes", "no"],
    ["Do Not Text", "0", "1"],
    ["unsubscribed_at", "", "2026-03-01"],
    ["Active", "true", "false"],
  ])("doubts %s=%j, and not %j", async (heading, stays, left) => {
    expect(await doubted({ [heading]: stays })).toBe(`not_opted_out ${heading}=${stays}`);
    expect(await doubted({ [heading]: left })).toBe("");
  });

  it("does not take leaving another channel for leaving texts", async () => {
    expect(await doubted({ "Email status": "unsubscribed", "SMS consent": "yes" })).toMatch(/SMS consent/);
  });

  it("trusts where, short of a plain contradiction", async () => {
    expect(await doubted({ Status: "failed", ErrorCode: "21610" }, "ErrorCode=21610")).toBe("");
    expect(await doubted({ Status: "active" }, "Status=active")).toBe("");
    expect(await doubted({ Status: "active", Shop: "North" }, "Shop=North")).toMatch(/Status=active/);
  });

  it("has no doubt about names, dates and reasons", async () => {
    expect(await doubted({ name: "Ann", date: "2026-03-01", "Opt-out reason": "" })).toBe("");
  });
});

it("never texts past a no to texts, however the heading is spelt and whatever stands beside it", async () => {
  const column = fc.constantFrom(
    [["allow", "sms"], "no"],
    [["sms", "opt", "in"], "false"],
    [["do", "not", "text"], "yes"],
    [["is", "sms", "enabled"], "0"],
    [["sms", "opted", "out"], "1"],
  );
  const casing = fc.constantFrom(
    (word) => word,
    (word) => word.toUpperCase(),
    (word) => word[0].toUpperCase() + word.slice(1),
  );
  const beside = fc.dictionary(
    fc.oneof(
      fc.constantFrom("Email consent", "Subscribed", "Text OK", "DNC", "Status"),
      fc.stringMatching(/^[q-z ]{1,9}$/),
    ),
    fc.constantFrom("yes", "no", "", "active", "2026-03-01"),
    { maxKeys: 4 },
  );
  await fc.assert(
    fc.asyncProperty(
      column,
      casing,
      fc.constantFrom("", " ", "_", "-"),
      beside,
      async ([parts, no], cased, glue, others) => {
        expect(await verdict({ ...others, [parts.map(cased).join(glue)]: no })).toMatch(/^left out/);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});
