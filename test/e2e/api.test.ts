import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const TO = "+14155550123";
const tomorrow = () => new Date(Date.now() + 86_400_000).toISOString();

describe.each(BUSES)("the API on the %s bus", (bus) => {
  let stack;
  let acme;
  let other;

  beforeAll(async () => {
    const api_keys = [
      { name: "reader", key: "read-only", scopes: ["read"] },
      { name: "slow", key: "one-a-minute", requests_per_second: 1 / 60 },
    ];
    const templates = { code: "Your code is {{code}}." };
    stack = await startStack({
      bus,
      tenants: { acme: { api_keys, templates }, other: {}, counted: { allowed_countries: ["US", "GB"] } },
    });
    ({ acme, other } = stack.tenants);
  });
  afterAll(() => stack?.stop());

  const post = (body, headers) => acme.request("POST", "/v1/messages", body, headers);

  test.each([
    ["broken JSON", '{"to": ', 400, "invalid_json", undefined],
    [
      "bytes that are not UTF-8",
      Buffer.from(`{"to":"${TO}","body":"café"}`, "latin1"),
      400,
      "invalid_json",
      undefined,
    ],
    ["a list", [], 422, "invalid_field", undefined],
    ["an unknown field", { to: TO, bdoy: "Hi" }, 422, "unknown_field", "bdoy"],
    ["a bad number", { to: "12345", body: "Hi" }, 422, "invalid_phone_number", "to"],
    [
      "a number that a spreadsheet has rounded",
      { to: "1.41556E+10", body: "Hi" },
      422,
      "invalid_phone_number",
      "to",
    ],
    [
      "a +1 number outside the US and Canada",
      { to: "+18762101234", body: "Hi" },
      422,
      "country_not_allowed",
      "to",
    ],
    ["a premium number", { to: "+19002345678", body: "Hi" }, 422, "premium_number", "to"],
    ["no body", { to: TO }, 422, "empty_body", "body"],
    ["a NUL in the body", { to: TO, body: "a\0b" }, 422, "invalid_field", "body"],
    ["a lone surrogate", { to: TO, body: "a\ud83d" }, 422, "invalid_field", "body"],
    ["a long body", { to: TO, body: "a".repeat(1601) }, 422, "body_too_long", "body"],
    ["a long body of emoji", { to: TO, body: "😎".repeat(801) }, 422, "body_too_long", "body"],
    ["an oversized request", { to: TO, body: "a".repeat(300_000) }, 413, "too_large", undefined],
    [
      "send_at with no offset",
      { to: TO, body: "Hi", send_at: "2030-01-01T09:00:00" },
      422,
      "invalid_field",
      "send_at",
    ],
    ["a missing variable", { to: TO, template: "code", variables: {} }, 422, "missing_variable", "variables"],
    ["an unknown template", { to: TO, template: "constructor" }, 422, "unknown_template", "template"],
    [
      "a sender that is not the tenant's",
      { to: TO, body: "Hi", from: "+14155550199" },
      422,
      "unknown_sender",
      "from",
    ],
    [
      "media that is not https",
      { to: TO, media_urls: ["http://example.com/a.png"] },
      422,
      "invalid_field",
      "media_urls.0",
    ],
    [
      "a step that is not set up",
      { to: TO, body: "Hi", fallback: [{ channel: "sqs" }] },
      422,
      "fallback_not_configured",
      "fallback.0.channel",
    ],
  ])(
    "%s is refused by name, and the request beside it is not harmed",
    async (_name, body, status, code, field) => {
      const [bad, good] = await Promise.all([post(body), post({ to: newPhone(), body: "Hi" })]);
      expect([bad.status, bad.body.code, bad.body.field, good.status]).toEqual([status, code, field, 202]);
      expect(bad.headers.get("content-type")).toContain("application/problem+json");
    },
  );

  test("keys are checked, and held to their scopes and rates", async () => {
    const as = (key) => post({ to: newPhone(), body: "Hi" }, { authorization: key });
    const answers = [
      await as(""),
      await as("Bearer wrong"),
      await as("Bearer read-only"),
      await as("Bearer one-a-minute"),
      await as("Bearer one-a-minute"),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 403, 202, 429]);
    expect(Number(answers[4].headers.get("retry-after"))).toBeGreaterThan(30);
  });

  test("another tenant's message is not found", async () => {
    const { id } = await acme.send({ send_at: tomorrow() });
    for (const [method, path] of [
      ["GET", ""],
      ["GET", "/events"],
      ["POST", "/cancel"],
    ]) {
      expect((await other.request(method, `/v1/messages/${id}${path}`)).status).toBe(404);
    }
  });

  test("fifty concurrent retries make one message and one text", async () => {
    const to = newPhone();
    const answers = await Promise.all(
      Array.from({ length: 50 }, () => post({ to, body: "Once" }, { "idempotency-key": "once" })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(49).fill(200), 202]);
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
    await acme.waitFor(answers[0].body, "delivered");
    expect(stack.simulator.textsTo(to)).toHaveLength(1);
  });

  test("a key is for one content and one tenant, however the content is spelt", async () => {
    const key = { "idempotency-key": "spelt" };
    const first = await post({ to: TO, body: "Hi", metadata: { a: "1", b: "2" } }, key);
    const again = await post(
      { metadata: { b: "2", a: "1" }, priority: "normal", body: "Hi", to: "(415) 555-0123" },
      key,
    );
    expect([again.status, again.body.id]).toEqual([200, first.body.id]);
    expect((await post({ to: TO, body: "Other" }, key)).body).toMatchObject({
      status: 422,
      code: "idempotency_key_reused",
    });
    expect((await other.request("POST", "/v1/messages", { to: TO, body: "Other" }, key)).status).toBe(202);
  });

  test("each item of a batch has its own result", async () => {
    const good = { to: newPhone(), body: "Hi", idempotency_key: "in-batch" };
    const { results } = await acme.post("/v1/messages/batch", {
      messages: [good, { to: "x", body: "Hi" }, good, { ...good, body: "Other" }, 7],
    });
    expect(results.map(({ status, problem }) => problem?.code ?? status)).toEqual([
      202,
      "invalid_phone_number",
      200,
      "idempotency_key_reused",
      "invalid_field",
    ]);
    expect(results[2].message.id).toBe(results[0].message.id);
    expect(
      (await acme.request("POST", "/v1/messages/batch", { messages: Array(1001).fill(good) })).status,
    ).toBe(422);
  });

  test("a template is filled in, and the options come back as given", async () => {
    const options = {
      template: "code",
      variables: { code: "{{code}} $&" },
      from: TWILIO_NUMBER,
      metadata: { order: "'; --" },
      ttl_seconds: 600,
    };
    const message = await acme.sendAndWait({ body: undefined, ...options });
    expect(message).toMatchObject({ ...options, body: "Your code is {{code}} $&." });
    expect(stack.simulator.textsTo(message.to)[0].validitySeconds).toBeGreaterThan(540);
    expect(stack.simulator.textsTo(message.to)[0].validitySeconds).toBeLessThanOrEqual(600);
  });

  test("a preview counts and prices, and stores nothing", async () => {
    const request = { to: newPhone(), body: `${"a".repeat(99)}’` };
    expect(await acme.post("/v1/messages/preview", request)).toMatchObject({
      encoding: "ucs2",
      segments: 2,
      ucs2_characters: ["’"],
      estimated_cost: { amount: "0.0166", currency: "USD" },
    });
    expect(await acme.post("/v1/messages/preview", { ...request, smart_encoding: true })).toMatchObject({
      encoding: "gsm7",
      segments: 1,
    });
    expect((await acme.get(`/v1/messages?to=${encodeURIComponent(request.to)}`)).data).toEqual([]);
  });

  test("a scheduled message waits for its time, and can be canceled until then", async () => {
    const send_at = new Date(Date.now() + 1500).toISOString();
    const [kept, dropped] = [await acme.send({ send_at }), await acme.send({ send_at: tomorrow() })];
    expect(await acme.post(`/v1/messages/${dropped.id}/cancel`)).toMatchObject({ status: "canceled" });
    const { attempts } = await acme.waitFor(kept, "delivered");
    expect(attempts[0].started_at >= send_at).toBe(true);
    expect((await acme.request("POST", `/v1/messages/${kept.id}/cancel`)).body).toMatchObject({
      status: 409,
      code: "not_cancelable",
    });
  });

  test("messages are searched, paged and counted", async () => {
    const { counted } = stack.tenants;
    const early = await counted.sendAndWait({ to: "+447400123456", body: "ж".repeat(71) });
    const since = new Date().toISOString();
    const waiting = await counted.sendMany(
      [1, 2, 3].map(() => ({ to: TO, body: "Hi", send_at: tomorrow() })),
    );
    await counted.post(`/v1/messages/${waiting[0].id}/cancel`);
    const ids = async (query) => (await counted.get(`/v1/messages?${query}`)).data.map(({ id }) => id);
    const newestFirst = waiting.map(({ id }) => id).reverse();

    const page = await counted.get("/v1/messages?limit=3");
    expect(page.data.map(({ id }) => id)).toEqual(newestFirst);
    expect(await counted.get(`/v1/messages?limit=3&cursor=${page.next_cursor}`)).toMatchObject({
      data: [{ id: early.id }],
      next_cursor: null,
    });
    expect(await ids("to=415.555.0123")).toEqual(newestFirst);
    expect(await ids("status=queued")).toEqual(newestFirst.slice(0, 2));
    expect(await ids("status=canceled")).toEqual([waiting[0].id]);
    expect(await ids(`until=${since}`)).toEqual([early.id]);
    expect(await ids(`provider_id=${early.attempts[0].provider_id}`)).toEqual([early.id]);

    const expected = {
      messages: { delivered: 1, queued: 2, canceled: 1, failed: 0 },
      segments: 5,
      cost: { amount: "0.0166" },
    };
    expect(await counted.get("/v1/stats")).toMatchObject(expected);
    await until(
      async () => (await stack.sql`select from rollup_deltas where tenant = 'counted'`).length === 0,
    );
    expect(await counted.get("/v1/stats?group_by=country")).toMatchObject({
      ...expected,
      groups: [
        { key: "GB", messages: { delivered: 1 } },
        { key: "US", messages: { queued: 2 } },
      ],
    });
    expect((await counted.get(`/v1/stats?since=${since}`)).messages).toMatchObject({
      delivered: 0,
      queued: 2,
    });
  });

  test("the OpenAPI document needs no key, and holds the validation rules", async () => {
    const { paths, components } = await (await fetch(`${stack.apiUrl}/openapi.json`)).json();
    expect(Object.keys(paths)).toEqual(
      expect.arrayContaining(["/v1/messages", "/v1/contacts/{phone}", "/v1/stats"]),
    );
    expect(components.schemas.MessageRequestInput).toMatchObject({
      additionalProperties: false,
      properties: { body: { maxLength: 1600 } },
    });
  });
});
