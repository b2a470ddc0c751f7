import { MAGIC_NUMBERS } from "@textrail/simulator";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

let stack;
let acme;
let other;

beforeAll(async () => {
  stack = await startStack({
    tenants: {
      acme: {
        senders: [{ name: "line", account: "tw", from: TWILIO_NUMBER, rate: 100 }],
        api_keys: [{ name: "robot", key: "send-only", scopes: ["send"] }],
      },
      other: {},
      silent: {},
      lasting: { senders: [{ name: "long-lived", account: "tw", from: TWILIO_NUMBER }] },
      blocked: {},
      running: { senders: [{ name: "always-on", account: "tw", from: TWILIO_NUMBER }] },
      direct: { senders: [TWILIO_NUMBER, newPhone(415)].map((from) => ({ account: "tw", from, rate: 100 })) },
      counted: { pricing: { segment: 0.01 } },
      pooled: {
        senders: [
          { name: "first", account: "tw", from: TWILIO_NUMBER, rate: 100 },
          { name: "second", account: "tx", from: TELNYX_NUMBER, rate: 100, tier: 2 },
        ],
      },
      brief: {
        senders: [{ name: "short-lived", account: "tw", from: TWILIO_NUMBER }],
        retention: { content_days: 0.00002, history_days: 0.00002 },
      },
    },
  });
  ({ acme, other } = stack.tenants);
});
afterEach(() => stack.simulator.setBehaviour(null));
afterAll(() => stack?.stop());

const as = (key, method, path, headers = {}) =>
  acme.request(method, path, undefined, { authorization: `Bearer ${key}`, ...headers });
const operator = (...args) => as(stack.env.OPERATOR_KEY, ...args);
const troubles = async (tenant) => (await tenant.get("/v1/overview")).troubles.map(({ code }) => code);
const texts = (count) => Array.from({ length: count }, () => ({ to: newPhone(), body: "Hello" }));

test("any key can ask who it is, and the operator needs no tenant for that", async () => {
  expect((await as("send-only", "GET", "/v1/me")).body).toEqual({
    name: "robot",
    mode: "live",
    operator: false,
    scopes: ["send"],
    tenants: ["acme"],
  });
  expect((await operator("GET", "/v1/me")).body).toMatchObject({
    operator: true,
    tenants: Object.keys(stack.tenants),
  });
  expect((await as("wrong", "GET", "/v1/me")).status).toBe(401);
  expect((await operator("GET", "/v1/overview")).body.code).toBe("tenant_required");
  expect((await as("send-only", "GET", "/v1/overview")).body.code).toBe("missing_scope");
  expect((await as("send-only", "POST", "/v1/senders/line/pause")).body.code).toBe("missing_scope");
  const seen = await as(acme.key, "GET", "/v1/tenants", { "textrail-tenant": "other" });
  expect(seen.body.data.map(({ name }) => name)).toEqual(["acme"]);
});

test("senders and tenants come in pages, like every other list", async () => {
  const { pooled } = stack.tenants;
  const first = await pooled.get("/v1/senders?limit=1");
  expect(first.data).toMatchObject([{ id: "first" }]);
  expect(await pooled.get(`/v1/senders?limit=1&cursor=${first.next_cursor}`)).toMatchObject({
    data: [{ id: "second" }],
    next_cursor: null,
  });
  const { next_cursor } = (await operator("GET", "/v1/tenants?limit=8")).body;
  expect((await operator("GET", `/v1/tenants?cursor=${next_cursor}`)).body).toMatchObject({
    data: [{ name: "pooled" }, { name: "brief" }],
    next_cursor: null,
  });
});

describe("the overview", () => {
  beforeAll(async () => {
    const { counted } = stack.tenants;
    const stopped = newPhone();
    await counted.put(`/v1/contacts/${stopped}/consent`, { consent: "opted_out" });
    await Promise.all([
      ...[212, 212, 416].map((area) => counted.sendAndWait({ to: newPhone(area) })),
      counted.sendAndWait({ to: MAGIC_NUMBERS.filtered }, "undelivered"),
      counted.sendAndWait({ to: stopped }, "suppressed"),
      counted.send({ priority: "bulk", send_at: new Date(Date.now() + 3_600_000).toISOString() }),
    ]);
  });

  test.each([
    ["15m", 15],
    ["1h", 60],
    ["24h", 24],
    ["7d", 7],
    ["30d", 30],
  ])("of %s counts each message once", async (range, steps) => {
    const overview = await stack.tenants.counted.get(`/v1/overview?range=${range}`);
    const counts = { delivered: 3, failed: 1, stopped: 1, pending: 1 };
    const sum = (rows, amount) => rows.reduce((total, row) => total + amount(row), 0);
    expect(overview.totals).toMatchObject({ messages: 6, counts, delivery_rate: 0.75 });
    expect(overview.totals.cost).toEqual((await stack.tenants.counted.get("/v1/stats")).cost);
    expect(overview.series).toHaveLength(steps);
    for (const [outcome, count] of Object.entries(counts))
      expect(sum(overview.series, (point) => point.counts[outcome])).toBe(count);
    expect(sum(overview.time_to_delivery, (band) => band.messages)).toBe(3);
    expect(overview.reasons).toEqual([
      { code: "filtered", message: "The carrier filtered the text as spam.", outcome: "failed", messages: 1 },
      { code: "opted_out", message: "The recipient has opted out.", outcome: "stopped", messages: 1 },
    ]);
    expect(overview.splits.country).toMatchObject([
      { key: "US", messages: 5 },
      { key: "CA", messages: 1, delivery_rate: 1 },
    ]);
    expect(overview.backlog.at(-1)).toEqual({ priority: "bulk", messages: 1, oldest_wait_seconds: 0 });
    expect(overview.troubles).toEqual([]);
  });

  test("shows a provider that hangs before any call times out", async () => {
    const { silent } = stack.tenants;
    stack.simulator.setBehaviour(() => ({ fault: "hang", accept: false }));
    const message = await silent.send();
    await until(async () => (await troubles(silent)).includes("account_silent"));
    expect(await silent.get(`/v1/messages/${message.id}`)).toMatchObject({ status: "sending" });
  });
});

describe("a sender", () => {
  test("holds its texts while paused, and each change names the key", async () => {
    expect(await acme.post("/v1/senders/line/pause")).toMatchObject({ paused: true, health: "paused" });
    const messages = await acme.sendMany(texts(3));
    await until(async () => (await acme.get("/v1/senders")).data[0].backlog === 3);
    const { backlog, troubles: found } = await acme.get("/v1/overview");
    expect(backlog[1]).toMatchObject({ priority: "normal", messages: 3 });
    expect(backlog[1].oldest_wait_seconds).toBeGreaterThan(0);
    expect(found).toMatchObject([{ severity: "critical", code: "sender_paused", subject: "line" }]);
    expect(acme.texts()).toEqual([]);

    await operator("POST", "/v1/senders/line/resume", { "textrail-tenant": "acme" });
    await until(async () => (await acme.get("/v1/senders")).data[0].rate_in_use > 0);
    await Promise.all(messages.map((message) => acme.waitFor(message, "delivered")));
    expect((await acme.get("/v1/actions")).data).toMatchObject([
      { type: "action.sender_resumed", data: { key: "operator", sender: "line" } },
      { type: "action.sender_paused", data: { key: "main", sender: "line" } },
    ]);
    expect((await other.get("/v1/actions")).data).toEqual([]);
    expect((await other.request("POST", "/v1/senders/line/pause")).status).toBe(404);
  });

  test("is on record as paused or resumed only when that changed it", async () => {
    const { running } = stack.tenants;
    for (const verb of ["resume", "pause", "pause", "resume", "resume"])
      await running.post(`/v1/senders/always-on/${verb}`);
    const { data } = await running.get("/v1/actions");
    expect(data.map(({ type }) => type)).toEqual(["action.sender_resumed", "action.sender_paused"]);
  });

  test("has its account's breaker closed by a resume", async () => {
    const { pooled } = stack.tenants;
    stack.simulator.setBehaviour(({ provider }) =>
      provider === "twilio" ? { refuse: { status: 401, code: 20003 } } : undefined,
    );
    await pooled.sendAndWait();
    await until(async () => (await troubles(pooled)).includes("account_down"));
    stack.simulator.setBehaviour(null);
    expect(await pooled.post("/v1/senders/first/resume")).toMatchObject({
      account_breaker: { state: "closed" },
    });
    expect((await pooled.sendAndWait()).attempts).toMatchObject([{ sender: "first" }]);
  });

  test("loses its actions with the tenant's history", async () => {
    const { brief, lasting } = stack.tenants;
    await lasting.post("/v1/senders/long-lived/pause");
    await brief.post("/v1/senders/short-lived/pause");
    expect((await brief.get("/v1/actions")).data).toHaveLength(1);
    await until(async () => (await brief.get("/v1/actions")).data.length === 0);
    expect((await lasting.get("/v1/actions")).data).toHaveLength(1);
  });
});

describe("a dead letter", () => {
  test("is handled when it is retried after the cause is mended", async () => {
    const { blocked } = stack.tenants;
    await stack.sql`alter table send_queue add constraint broken check (tenant <> 'blocked') not valid`;
    // One that takes a turn reaches its sender by the bus, also within a process.
    const message = await blocked.send({ in_order: true });
    const letter = await until(async () => (await blocked.get("/v1/dead-letters")).data[0]);
    expect(letter).toMatchObject({ tenant: "blocked", topic: "send.normal", event: { stream: message.id } });
    await stack.sql`alter table send_queue drop constraint broken`;

    const retry = `/v1/dead-letters/${letter.id}/retry`;
    expect((await other.get("/v1/dead-letters")).data).toEqual([]);
    expect((await other.request("POST", retry)).status).toBe(404);
    await blocked.post(retry);
    await blocked.waitFor(message, "delivered");
    expect((await blocked.request("POST", retry)).status).toBe(404);
    expect((await blocked.get("/v1/actions?limit=1")).data).toMatchObject([
      { type: "action.dead_letter_retried", data: { key: "main", dead_letter_id: letter.id } },
    ]);
  });

  test("with no tenant is the operator's, and can only be dismissed", async () => {
    await stack.sql`insert into dead_letters (id, topic, error) values ('dlq_1', 'events', 'Not JSON')`;
    expect((await acme.get("/v1/dead-letters")).data).toEqual([]);
    expect((await acme.request("POST", "/v1/dead-letters/dlq_1/dismiss")).status).toBe(404);
    expect((await operator("POST", "/v1/dead-letters/dlq_1/retry")).body.code).toBe("not_retryable");
    expect((await operator("GET", "/v1/dead-letters")).body.data).toMatchObject([
      { id: "dlq_1", tenant: null },
    ]);
    expect((await operator("POST", "/v1/dead-letters/dlq_1/dismiss")).status).toBe(200);
    expect((await operator("GET", "/v1/dead-letters")).body.data).toEqual([]);
    expect((await operator("GET", "/v1/actions?limit=1")).body.data).toMatchObject([
      { type: "action.dead_letter_dismissed", data: { key: "operator" } },
    ]);
  });
});

test("the pages need no key, allow no other origin, and give out no other file", async () => {
  for (const page of ["console", "docs"]) {
    const { status, headers } = await fetch(`${stack.apiUrl}/${page}/`);
    expect(status).toBe(200);
    expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';/);
    const again = await acme.request("GET", `/${page}`, undefined, { "if-none-match": headers.get("etag") });
    expect(again.status).toBe(304);
  }
  for (const name of ["..%2Ftextrail.js", "missing.js"])
    expect((await fetch(`${stack.apiUrl}/console/${name}`)).status).toBe(404);
});

test("a process that has the api and the sender hands texts over without the bus, though a tier has two senders", async () => {
  const { direct } = stack.tenants;
  await stack.sql`
    alter table outbox add check (topic not like 'send.%' or events::text not like '%"direct"%') not valid`;
  const first = await direct.sendAndWait();
  const second = await direct.sendAndWait({ to: first.to });
  expect(second.attempts[0].sender).toBe(first.attempts[0].sender);
  // One that takes a turn does need the bus.
  expect(
    (await direct.request("POST", "/v1/messages", { to: newPhone(), body: "Hi", in_order: true })).status,
  ).toBe(500);
});
