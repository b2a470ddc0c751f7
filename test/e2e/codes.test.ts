import { MAGIC_NUMBERS } from "@textrail/simulator";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";

let stack;
let acme;
let callers;

beforeAll(async () => {
  const voice = (account, from) => ({
    default: [{ channel: "voice" }],
    voice: { account, from, require_acknowledgement: true },
  });
  stack = await startStack({
    processes: [["api", "ingester", "sender", "fallback"], ["api"]],
    tenants: {
      acme: {
        fallback: voice("acme-tw", TWILIO_NUMBER),
        templates: { login: "Acme: {{code}}", plain: "Hello" },
      },
      shop: {
        accounts: { tx: { connection_id: "1" } },
        senders: [{ account: "tx", from: TELNYX_NUMBER }],
        fallback: voice("shop-tx", TELNYX_NUMBER),
        verifications: { name: "Shop", domain: "shop.example", digits: 8 },
      },
      brief: {
        senders: [{ name: "line", account: "tw", from: TWILIO_NUMBER }],
        verifications: { ttl_seconds: 1 },
      },
      public: { verifications: { answer_seconds: 0, pause_after: 5, prefix_per_hour: 8 } },
      down: { verifications: { answer_seconds: 0, pause_after: 5, prefix_per_hour: 8 } },
    },
  });
  acme = stack.tenants.acme;
  callers = stack.processes.map(({ url }) => acme.using(acme.key, url));
});
afterEach(() => stack.simulator.setBehaviour(null));
afterAll(() => stack?.stop());

const ask = (tenant, to, more = {}) => tenant.request("POST", "/v1/verifications", { to, ...more });
const check = (tenant, to, code) => tenant.request("POST", "/v1/verifications/check", { to, code });
const textTo = (to, index = 0) => until(() => stack.simulator.textsTo(to)[index]?.body);
const codeOf = async (to, index = 0) => /\d{6,}/.exec(await textTo(to, index))[0];
const tally = (answers) =>
  answers
    .map(({ status, body }) => (status < 300 ? body.status : status))
    .sort()
    .join(" ");
const atOnce = (count, call) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(callers[index % 2])));

test("a code is sent, sent again unchanged, and approved once, with the number written in any way", async () => {
  const to = newPhone();
  const started = await ask(acme, `(${to.slice(2, 5)}) ${to.slice(5)}`);
  expect(started).toMatchObject({ status: 201, body: { to, status: "pending" } });
  expect(Date.parse(started.body.expires_at) - Date.parse(started.body.created_at)).toBeCloseTo(600_000, -4);
  const code = await codeOf(to);
  expect(await textTo(to)).toBe(`Your verification code is ${code}.`);
  expect(await acme.get(`/v1/messages/${started.body.message}`)).toMatchObject({
    priority: "critical",
    sensitive: true,
    body: null,
    fallback: [],
    key: "main",
  });

  expect((await ask(acme, to, { template: "login" })).body).toMatchObject({
    id: started.body.id,
    expires_at: started.body.expires_at,
    sends: 2,
  });
  expect(await textTo(to, 1)).toBe(`Acme: ${code}`);
  expect((await check(acme, to, `${code}0`)).body.status).toBe("pending");
  const inArabic = (digits) => digits.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);
  const typed = inArabic(`\u200f${code.slice(0, 3)} – ${code.slice(3)}`);
  expect((await check(acme, inArabic(to.slice(1)), typed)).body).toMatchObject({
    status: "approved",
    checks: 2,
  });
  expect((await check(acme, to, code)).status).toBe(404);
  expect((await acme.get(`/v1/verifications/${started.body.id}`)).status).toBe("approved");
});

test("five sends, five checks and one approval are exact, however many come at once to two processes", async () => {
  const [guessed, approved] = [newPhone(), newPhone()];
  const asked = await atOnce(12, (caller) => ask(caller, guessed));
  expect(tally(asked)).toBe(`${"429 ".repeat(7)}${"pending ".repeat(5)}`.trim());
  expect(new Set(asked.flatMap(({ body }) => body.id ?? [])).size).toBe(1);
  expect(Number(asked.find(({ status }) => status === 429).headers.get("retry-after"))).toBeGreaterThan(500);

  const code = await codeOf(guessed);
  expect(tally(await atOnce(20, (caller) => check(caller, guessed, "wrong")))).toBe(
    `${"404 ".repeat(15)}max_attempts_reached${" pending".repeat(4)}`,
  );
  expect((await check(acme, guessed, code)).status).toBe(404);

  await ask(acme, approved);
  const right = await codeOf(approved);
  expect(tally(await atOnce(20, (caller) => check(caller, approved, right)))).toBe(
    `${"404 ".repeat(19)}approved`,
  );
});

test("a code that has expired never leaves, and is approved no more", async () => {
  const { brief } = stack.tenants;
  const to = newPhone();
  await brief.post("/v1/senders/line/pause");
  const { id, message } = (await ask(brief, to)).body;
  await until(
    async () =>
      (await stack.sql`select from verifications where id = ${id} and status = 'expired'`).length === 1,
  );
  await brief.post("/v1/senders/line/resume");
  expect((await brief.waitFor({ id: message }, "expired")).attempts).toEqual([]);
  expect([(await brief.get(`/v1/verifications/${id}`)).status, (await check(brief, to, "1")).status]).toEqual(
    ["expired", 404],
  );
});

test("the usual text suits autofill in each language", async () => {
  const [en, es, fr] = await Promise.all(
    ["en", "es", "fr"].map(async (locale) => {
      const to = newPhone();
      await ask(stack.tenants.shop, to, { locale });
      return (await textTo(to)).replaceAll(await codeOf(to), "N");
    }),
  );
  expect(en).toBe("Shop: Your verification code is N.\n\n@shop.example #N");
  expect([es, fr]).toEqual([
    expect.stringMatching(/^Shop: Tu código .* N\.\n\n@/),
    expect.stringMatching(/^Shop: Votre code .* N\.\n\n@/),
  ]);
});

test.for(["acme", "shop"])(
  "a code goes by voice on %s's provider, digit by digit, and no text with it",
  async (name) => {
    const tenant = stack.tenants[name];
    const to = newPhone();
    stack.simulator.setCallBehaviour(() => ({ digits: [] }));
    const { message } = (await ask(tenant, to, { channel: "voice" })).body;
    expect(await tenant.waitFor({ id: message }, "delivered")).toMatchObject({ attempts: [], segments: 0 });
    const [spoken] = stack.simulator.calls.find((call) => call.to === to).spoken;
    expect(spoken).toMatch(/^(.+\d\.) \1 Goodbye\.$/);
    const code = /(\d, )+\d/.exec(spoken)[0].replaceAll(", ", "");
    expect((await check(tenant, to, code)).body).toMatchObject({ status: "approved", channel: "voice" });
    expect(stack.simulator.textsTo(to)).toEqual([]);
  },
);

test("a call that is not answered fails its message, and STOP stops a code on both channels", async () => {
  const messageOf = async (to, channel) => ({ id: (await ask(acme, to, { channel })).body.message });
  expect(
    (await acme.waitFor(await messageOf(MAGIC_NUMBERS.busyLandline, "voice"), "failed")).reason.code,
  ).toBe("call_failed");
  const to = newPhone();
  await acme.receive(to, "STOP");
  for (const channel of ["sms", "voice"])
    expect((await acme.waitFor(await messageOf(to, channel), "suppressed")).reason.code).toBe("opted_out");
  expect(stack.simulator.calls.filter((call) => call.to === to)).toEqual([]);
});

test.for([
  ["acme", { template: "plain" }, "template"],
  ["acme", { template: "none" }, "template"],
  ["acme", { to: "+447400123456" }, "to"],
  ["brief", { channel: "voice" }, "channel"],
])("%s refuses %j", async ([name, fields, field]) => {
  expect(await ask(stack.tenants[name], newPhone(), fields)).toMatchObject({ status: 422, body: { field } });
});

test("a block whose codes go out and are not approved is paused, until it is resumed; others go on", async () => {
  const tenant = stack.tenants.public;
  const pump = (index) => ask(tenant, `+1646200000${index}`);
  for (const index of [1, 2, 3, 4, 5])
    await tenant.waitFor({ id: (await pump(index)).body.message }, "delivered");
  expect(await pump(6)).toMatchObject({ status: 429, body: { code: "prefix_paused" } });
  expect((await ask(tenant, "+16462010000")).status).toBe(201);
  expect((await tenant.get("/v1/overview")).troubles).toMatchObject([
    { code: "prefix_paused", message: expect.stringContaining("+1646200") },
  ]);
  expect(await tenant.get("/v1/verifications/stats")).toMatchObject({
    countries: [{ country: "US", started: 6, approved: 0 }],
    prefixes: [{ prefix: "+1646200", started: 5 }, { started: 1 }],
    paused: [{ prefix: "+1646200" }],
  });

  await tenant.post("/v1/verifications/prefixes/%2B1646200/resume");
  expect((await pump(6)).status).toBe(201);
  expect((await tenant.get("/v1/overview")).troubles).toEqual([]);
});

test("an outage of the provider pauses no block, which still has its hourly limit", async () => {
  stack.simulator.setBehaviour(() => ({ refuse: { status: 429 } }));
  const answers = await Promise.all(
    Array.from({ length: 12 }, (_, index) => ask(stack.tenants.down, `+171820000${10 + index}`)),
  );
  expect(
    answers
      .map(({ body }) => body.code ?? "sent")
      .sort()
      .join(" "),
  ).toBe(`${"prefix_limit ".repeat(4)}${"sent ".repeat(8)}`.trim());
});

test("a test key finishes the flow with no handset, and its code opens nothing live", async () => {
  const staging = acme.using((await acme.post("/v1/keys", { name: "staging", mode: "test" })).key);
  const to = newPhone();
  for (const channel of ["voice", "sms"]) {
    const { code, message } = (await ask(staging, to, { channel })).body;
    await staging.waitFor({ id: message }, "delivered");
    expect((await check(acme, to, code)).status).toBe(404);
    expect((await check(staging, to, code)).body).toMatchObject({ status: "approved", test: true });
  }
  expect([...stack.simulator.texts, ...stack.simulator.calls].filter((each) => each.to === to)).toEqual([]);
});

test("an erasure takes a pending code with it, and replay mends a verification", async () => {
  const to = newPhone();
  const { id } = (await ask(acme, to)).body;
  const code = await codeOf(to);
  await acme.delete(`/v1/contacts/${encodeURIComponent(to)}`);
  expect([(await check(acme, to, code)).status, (await acme.get(`/v1/verifications/${id}`)).to]).toEqual([
    404,
    null,
  ]);

  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  await stack.sql`delete from verifications where id = ${id}`;
  expect((await stack.cli(["replay"])).stdout).toContain("1 differences mended");
  expect((await acme.get(`/v1/verifications/${id}`)).id).toBe(id);
});
