import { startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { follow, imported, manyRows, postCampaign, postImport } from "@textrail/test/uploads";
import { zoneAt } from "@textrail/test/zones";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import writeXlsx from "write-excel-file/node";

let stack;
let acme;

beforeAll(async () => {
  stack = await startStack({
    tenants: {
      acme: { templates: { due: "{{name}} owes {{amount}}" } },
      slow: {
        senders: [{ account: "tw", from: TWILIO_NUMBER, rate: 0.5 }],
        pricing: { segment: 0.01 },
        quiet_hours: { allow_from: "15:00", allow_until: "17:00" },
      },
    },
  });
  ({ acme } = stack.tenants);
});
afterAll(() => stack?.stop());

const hasEnded = (campaign) =>
  campaign.status === "completed" && !campaign.messages.submitted && !campaign.messages.sent;
const bodiesTo = (phone) => stack.simulator.textsTo(phone).map((text) => text.body);
const tomorrow = () => new Date(Date.now() + 86_400_000).toISOString();

describe("a campaign", () => {
  test("sends each person one text of their own, as bulk, through every policy", async () => {
    const [zoe, bob, stopped, nameless] = [newPhone(), newPhone(), newPhone(), newPhone()];
    await acme.receive(stopped, "STOP");
    const rows = [
      `${zoe};Zoë`,
      `${bob};{{name}} <b>`,
      `${zoe.slice(2)};Again`,
      `${stopped};Sam`,
      `${nameless};`,
      "+6581234567;Li",
    ];
    const file = Buffer.from(["Mobile;First Name", ...rows].join("\r\n"), "latin1");
    const posted = await postCampaign(acme, {
      body: "Hi {{first_name}},\nbye",
      file,
      metadata: { run: "7" },
      ttl_seconds: 600,
    });
    expect(posted.status).toBe(202);
    const campaign = await follow(acme, posted, hasEnded);
    expect(campaign).toMatchObject({
      rows: { total: 6, accepted: 4, rejected: 2 },
      duplicates: 1,
      messages: { delivered: 2, suppressed: 1, queued: 0 },
      body: "Hi {{first_name}},\nbye",
    });
    expect([zoe, bob, nameless].map(bodiesTo)).toEqual([["Hi Zoë,\nbye"], ["Hi {{name}} <b>,\nbye"], []]);
    const { data } = await acme.get(`/v1/messages?campaign=${campaign.id}`);
    const shared = { priority: "bulk", category: "transactional", metadata: { run: "7" }, ttl_seconds: 600 };
    expect(data).toMatchObject([shared, shared, shared]);
    expect(await acme.get(`/v1/campaigns/${campaign.id}/rejected`)).toMatch(
      /\n6,The cell for {{first_name}} is empty.*\r\n7,.*allowed_countries/,
    );
    expect((await acme.get("/v1/campaigns?limit=1")).data).toEqual([campaign]);
    expect(await acme.post(`/v1/campaigns/${campaign.id}/cancel`)).toMatchObject({
      status: "canceled",
      messages: campaign.messages,
    });
  });

  test("is made once for an idempotency key, however many send it at once and in whatever order", async () => {
    const phone = newPhone();
    const file = `phone,name,amount\n${phone},Ann,$5`;
    const post = (fields) => postCampaign(acme, fields, { "idempotency-key": "march" });
    const answers = await Promise.all([
      post({ file, template: "due" }),
      post({ template: "due", file }),
      post({ category: "transactional", file, template: "due" }),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 202]);
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
    await follow(acme, answers[0], hasEnded);
    expect(bodiesTo(phone)).toEqual(["Ann owes $5"]);
    for (const changed of [
      { file, body: "Other" },
      { file: `${file}0`, template: "due" },
    ])
      expect(await post(changed)).toMatchObject({ status: 422, body: { code: "idempotency_key_reused" } });
  });

  test("waits for an opt-out list that was uploaded before it", async () => {
    await postImport(acme, "type=opt_outs", manyRows("phone", 6000, 917));
    const campaign = await follow(
      acme,
      await postCampaign(acme, { file: "9173005999", body: "Sale" }),
      hasEnded,
    );
    expect(campaign.messages).toMatchObject({ suppressed: 1, delivered: 0 });
  });

  test("fails with the opt-out list that it waits for", async () => {
    const file = await writeXlsx([
      ["phone"],
      ...Array.from({ length: 6000 }, (_, index) => [7_183_000_000 + index]),
    ]).toBuffer();
    // The checksum in the zip's index lies 30 bytes before the part's name.
    file[file.lastIndexOf("xl/worksheets/sheet1.xml") - 30] ^= 1;
    await postImport(acme, "type=opt_outs", file);
    expect(await follow(acme, await postCampaign(acme, { file: "7183005999", body: "Sale" }))).toMatchObject({
      status: "failed",
      problem: { code: "opt_out_import_failed" },
      rows: { total: 0 },
    });
  });

  test("fails when no row of the opt-out list that it waits for can be used", async () => {
    await postImport(acme, "type=opt_outs", `phone\n${"1.41556E+10\n".repeat(30_000)}`);
    expect(await follow(acme, await postCampaign(acme, { file: newPhone(), body: "Sale" }))).toMatchObject({
      status: "failed",
      problem: { code: "opt_out_import_failed" },
    });
  });

  test("leaves out someone who was erased after its upload, but not before", async () => {
    const [before, after] = [newPhone(), newPhone()];
    const erase = (phone) => acme.request("DELETE", `/v1/contacts/${encodeURIComponent(phone)}`);
    await erase(before);
    await postImport(acme, "type=opt_outs", manyRows("phone", 3000, 347));
    const posted = await postCampaign(acme, { file: `${before}\n${after}`, body: "Sale" });
    await erase(after);
    await follow(acme, posted, hasEnded);
    const { data } = await acme.get(`/v1/messages?campaign=${posted.body.id}`);
    expect(data.map(({ to }) => to)).toEqual([before]);
  });

  test("stops loading when canceled, and cancels all that waits, through a crash", async () => {
    const posted = await postCampaign(acme, {
      file: manyRows("phone", 100_000, 312),
      body: "Sale",
      send_at: tomorrow(),
    });
    await follow(acme, posted, ({ rows }) => rows.total >= 3000);
    const canceled = await acme.post(`/v1/campaigns/${posted.body.id}/cancel`);
    await stack.processes[0].restart("SIGKILL");
    expect(canceled.status).toBe("canceled");
    expect(canceled.rows.total).toBeLessThan(100_000);
    const ended = await follow(acme, posted, ({ messages }) => messages.queued === 0);
    expect(ended).toMatchObject({
      status: "canceled",
      rows: canceled.rows,
      messages: { canceled: canceled.rows.total },
    });
  });

  test("once canceled, sends none of the messages that the sweep has yet to reach", async () => {
    const posted = await postCampaign(acme, {
      file: manyRows("phone", 3, 646),
      body: "Sale",
      send_at: new Date(Date.now() + 4000).toISOString(),
    });
    await follow(acme, posted);
    await stack.sql`update uploads set status = 'canceled' where id = ${posted.body.id}`;
    const ended = await follow(acme, posted, ({ messages }) => messages.queued === 0);
    expect(ended.messages.canceled).toBe(3);
  });

  test.each([
    [{ body: "Hi {{surname}}" }, "column_not_found", "file"],
    [{}, "empty_body", "body"],
    [{ body: " " }, "empty_body", "body"],
    [{ template: "nope" }, "unknown_template", "template"],
    [{ body: "Hi", from: "+14155550199" }, "unknown_sender", "from"],
    [{ body: "Hi", fallback: [{ channel: "sqs" }] }, "fallback_not_configured", "fallback.0.channel"],
    [{ body: "Hi", priority: "critical" }, "invalid_field", "priority"],
    [{ body: "Hi", send_at: "2027-01-01T09:00:00" }, "invalid_field", "send_at"],
    [{ body: "Hi", dry_run: "yes" }, "invalid_field", "dry_run"],
    [{ body: "Hi", dryrun: "true" }, "unknown_field", "dryrun"],
  ])("with %j is refused at once", async (fields, code, field) => {
    const refused = await postCampaign(acme, { file: "phone,name\n4155550123,Ann", ...fields });
    expect(refused).toMatchObject({ status: 422, body: { code, field } });
  });

  test("needs a form with a file", async () => {
    expect((await postCampaign(acme, { body: "Hi" })).body).toMatchObject({ status: 422, field: "file" });
    expect((await acme.request("POST", "/v1/campaigns", { body: "Hi" })).body.code).toBe(
      "unsupported_content_type",
    );
    const cut = await acme.request("POST", "/v1/campaigns", "--b\r\nContent", {
      "content-type": "multipart/form-data; boundary=b",
    });
    expect(cut.body.code).toBe("unreadable");
  });
});

describe("a dry run", () => {
  test("counts, prices and times a campaign, and sends nothing", async () => {
    const { slow } = stack.tenants;
    await imported(slow, "type=opt_outs", "4153000003");
    await imported(slow, "type=limits", "4153000004,0");
    const people = manyRows(
      "phone,name",
      600,
      415,
      (phone, index) => `${phone},${index === 1 ? "ж".repeat(70) : "Ann"}`,
    );
    const fields = { file: `${people}\n(415) 300-0000,Again\n555,Short`, body: "Hi {{name}}", dry_run: true };
    const { status, body } = await postCampaign(slow, fields);
    expect(status).toBe(200);
    expect(body).toMatchObject({
      rows: { total: 602, accepted: 601, rejected: 1 },
      duplicates: 1,
      recipients: 598,
      opted_out: 1,
      suppressed: { opted_out: 1, daily_limit: 1 },
      deferred: 0,
      segments: 599,
      estimated_cost: { amount: "5.99", currency: "USD" },
      estimated_seconds: 1198,
      rejections: [{ line: 603, value: "555" }],
    });
    expect(body.samples.slice(0, 2)).toMatchObject([
      { line: 2, to: "+14153000000", body: "Hi Ann", encoding: "gsm7", segments: 1 },
      { line: 3, encoding: "ucs2", segments: 2 },
    ]);

    const marketing = await postCampaign(slow, { ...fields, category: "marketing", time_zone: zoneAt(12) });
    expect(marketing.body).toMatchObject({ recipients: 598, deferred: 598 });
    expect([(await slow.get("/v1/campaigns")).data, (await slow.get("/v1/messages")).data]).toEqual([[], []]);
  });
});
