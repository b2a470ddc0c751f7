import { MAGIC_NUMBERS } from "@textrail/simulator";
import { contactPath, recordOf } from "@textrail/test/calls";
import { scrape, sumOf } from "@textrail/test/metrics";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { follow, postCampaign } from "@textrail/test/uploads";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

let stack;
let receiver;
let live;
let staging;

async function start() {
  receiver = await startReceiver();
  stack = await startStack({
    tenants: ({ simulator }) => ({
      acme: {
        limits: { daily_per_recipient: 1, daily_spend: 0.01 },
        webhooks: [{ url: receiver.url, secret: receiver.secret }],
        fallback: {
          default: [{ channel: "voice" }, { channel: "email", to: "someone@example.com" }],
          voice: { account: "acme-tw", from: TWILIO_NUMBER },
          email: { url: `smtp://127.0.0.1:${simulator.smtpPort}`, from: "textrail@example.com" },
        },
        delivery: { poll_after_seconds: 0.1, unknown_after_seconds: 0.1 },
      },
    }),
  });
  live = stack.tenants.acme;
  staging = live.using((await live.post("/v1/keys", { name: "staging", mode: "test" })).key);
}

const stop = () => Promise.all([stack?.stop(), receiver?.stop()]);

async function expectNothingLiveTouched() {
  const { requests, calls, mails } = stack.simulator;
  expect({ requests, calls, mails }).toEqual({ requests: 0, calls: [], mails: [] });
  expect(await stack.sql`select from contacts where tenant = 'acme' or state is not null`).toHaveLength(0);
  for (const table of ["counters", "send_queue"])
    expect(await stack.sql`select from ${stack.sql(table)}`, table).toHaveLength(0);
  expect(await stack.sql`select from lanes where state ->> 'turns' <> '0'`).toHaveLength(0);
  expect(await live.get("/v1/overview")).toMatchObject({ totals: { messages: 0 }, troubles: [] });
  expect(sumOf((await scrape(stack, stack.processes[0])).samples, "textrail_messages_total")).toBe(0);
  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
}

describe("with nothing reaching a provider or a channel, and nothing live touched", () => {
  beforeAll(start);
  afterAll(() => expectNothingLiveTouched().finally(stop));

  test("a message is checked, priced, and has a history and webhooks that are marked as tests", async () => {
    expect((await staging.request("POST", "/v1/messages", { to: "12", body: "Hi" })).body.code).toBe(
      "invalid_phone_number",
    );
    const message = await staging.sendAndWait({ body: "x".repeat(161) });
    expect(message).toMatchObject({
      test: true,
      key: "staging",
      from: TWILIO_NUMBER,
      segments: 2,
      cost: { amount: "0.0166" },
      attempts: [{ provider: "test" }],
    });
    const types = ["accepted", "sending", "submitted", "sent", "delivered"].map((name) => `message.${name}`);
    expect(await staging.history(message)).toMatchObject(
      types.map((type) => ({ type, tenant: "acme", test: true })),
    );
    expect((await staging.counts()).delivered).toBeGreaterThan(0);
    const posted = () => receiver.events().filter(({ stream }) => stream === message.id);
    await until(() => posted().length === types.length);
    expect(posted()).toMatchObject(
      types.map(() => ({ tenant: "acme", test: true, data: { message: { test: true } } })),
    );
  });

  test.for([
    ["landline", "undelivered", "landline"],
    ["busyLandline", "undelivered", "landline"],
    ["unknownHandset", "undelivered", "unknown_handset"],
    ["unreachable", "undelivered", "handset_unreachable"],
    ["filtered", "undelivered", "filtered"],
    ["optedOut", "failed", "opted_out"],
    ["invalid", "failed", "invalid_number"],
    ["neverConfirmed", "sent"],
    ["noReceipt", "delivered"],
    ["lostReply", "delivered"],
  ])("the magic number %s ends as %s, each time", async ([name, status, code]) => {
    for (const _time of [1, 2]) {
      const message = await staging.sendAndWait({ to: MAGIC_NUMBERS[name] }, status);
      expect(message.reason?.code).toBe(code);
      if (code)
        await staging.waitFor(message, ({ fallback }) => fallback.every((step) => step.status === "skipped"));
    }
  });

  test("refused media goes again as a text", async () => {
    const message = await staging.sendAndWait({
      to: MAGIC_NUMBERS.mmsRefused,
      media_urls: ["https://example.com/a.png"],
    });
    expect(message.attempts.map(({ status }) => status)).toEqual(["undelivered", "delivered"]);
  });

  test("a message waits for its time, and can be canceled", async () => {
    const at = (seconds) => ({ send_at: new Date(Date.now() + seconds * 1000).toISOString() });
    const [soon, late] = [await staging.send(at(1)), await staging.send(at(3600))];
    expect((await staging.waitFor(soon, "delivered")).attempts[0].started_at >= soon.send_at).toBe(true);
    expect(await staging.post(`/v1/messages/${late.id}/cancel`)).toMatchObject({
      status: "canceled",
      attempts: [],
    });
  });

  test("a campaign is a test too", async () => {
    const { id } = await follow(
      staging,
      await postCampaign(staging, { file: `${newPhone()}\n${newPhone()}`, body: "Sale" }),
    );
    await until(async () => (await staging.get(`/v1/campaigns/${id}`)).messages.delivered === 2);
    expect((await live.get("/v1/campaigns")).data).toEqual([]);
  });
});

describe("beside live traffic", () => {
  beforeAll(start);
  afterAll(stop);

  test("an idempotency key that a test has used still sends a live message", async () => {
    const request = [
      "POST",
      "/v1/messages",
      { to: newPhone(), body: "Hi" },
      { "idempotency-key": "order-1" },
    ];
    expect([await staging.request(...request), await live.request(...request)]).toMatchObject([
      { status: 202, body: { test: true } },
      { status: 202, body: { test: false } },
    ]);
  });

  test("erasing a person erases what tests sent to their number", async () => {
    const message = await staging.sendAndWait();
    await live.delete(`/v1/contacts/${encodeURIComponent(message.to)}`);
    expect(await staging.get(`/v1/messages/${message.id}`)).toMatchObject({ to: null, body: null });
  });

  test("a test key takes no allowance, looks up no number, sets no call rule and sees no call", async () => {
    const from = newPhone();
    const { id } = await recordOf(live, stack.simulator.ring({ account: live.tw, from, to: TWILIO_NUMBER }));
    const admin = live.using(
      (await live.post("/v1/keys", { name: "rules", mode: "test", scopes: ["send", "read", "admin"] })).key,
    );
    const answers = await Promise.all([
      admin.request("POST", contactPath(from, "/allowance")),
      admin.request("GET", contactPath(from, "/lookup")),
      admin.request("PUT", "/v1/call-rules", { inbound: [{ reject: true }] }),
      admin.request("GET", `/v1/calls/${id}`),
    ]);
    expect(answers.map(({ body }) => body.code)).toEqual(["test_key", "test_key", "test_key", "not_found"]);
    expect((await admin.get("/v1/calls")).data).toEqual([]);
  });
});
