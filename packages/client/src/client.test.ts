import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { describe, expect, onTestFinished, test } from "vitest";
import { Textrail, TextrailError, verifyWebhook } from "./index.ts";

const HELLO = { to: "+14155550123", body: "Hello" };

const json =
  (body, status = 200, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(JSON.stringify(body));
const problem = (status, code, headers) => json({ status, code, detail: "Why" }, status, headers);

const FAULTS = {
  reset: (response) => response.destroy(),
  hang: () => {},
  "stalled body": (response) => response.writeHead(200).write("{"),
  "proxy's 502": (response) => response.writeHead(502).end("<html>"),
  database_unavailable: problem(503, "database_unavailable"),
  overloaded: problem(503, "overloaded"),
  rate_limited: problem(429, "rate_limited"),
  internal_error: problem(500, "internal_error"),
  invalid_field: problem(422, "invalid_field"),
  redirect: (response) => response.writeHead(301, { location: "/v1/messages" }).end(),
  "login page": (response) => response.writeHead(200).end("<html>"),
};

/** A server that gives these answers in turn, and then repeats the last. */
async function serve(...answers) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, headers: request.headers, body: await text(request), at: Date.now() });
    (answers[requests.length - 1] ?? answers.at(-1))(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const client = new Textrail({ url: `http://127.0.0.1:${server.address().port}/prefix/`, key: "key" });
  return { client, requests };
}

describe("retries", () => {
  test.each([
    ["reset", 2, 1],
    ["hang", 2, 1],
    ["stalled body", 2, 1],
    ["proxy's 502", 2, 1],
    ["database_unavailable", 2, 1],
    ["overloaded", 2, 2],
    ["rate_limited", 2, 2],
    ["internal_error", 1, 1],
    ["invalid_field", 1, 1],
    ["redirect", 1, 1],
    ["login page", 1, 1],
  ])("after %s, a keyed call is made %i times and any other %i", async (fault, keyed, unkeyed) => {
    const calls = [
      [keyed, (client) => client.sendMessage(HELLO)],
      [unkeyed, (client) => client.resendMessage("msg_1")],
      [unkeyed, (client) => client.setConsent(HELLO.to, { consent: "opted_in" })],
    ];
    const check = async ([tries, call]) => {
      const { client, requests } = await serve(FAULTS[fault], json({ id: "msg_1" }));
      const outcome = await call(client.with({ timeoutMs: 2000 })).catch((error) => error);
      expect(outcome).toEqual(tries === 2 ? { id: "msg_1" } : expect.any(TextrailError));
      expect(requests).toHaveLength(tries);
      expect(new Set(requests.map(({ headers }) => headers["idempotency-key"])).size).toBe(1);
    };
    await Promise.all(calls.map(check));
  });

  test.each([
    ["previewMessage", 2],
    ["sendAlert", 2],
    ["acknowledgeAlert", 2],
    ["cancelCampaign", 2],
    ["takeAllowance", 2],
    ["getMetrics", 2],
    ["getReadiness", 1],
    ["startVerification", 1],
    ["checkVerification", 1],
  ])("after a lost answer, %s is tried %i times", async (method, tries) => {
    const { client, requests } = await serve(FAULTS.reset);
    await expect(client.with({ maxRetries: 1 })[method]("id")).rejects.toThrow(TextrailError);
    expect(requests).toHaveLength(tries);
  });

  test("wait as Retry-After says, and end in an error with the problem and the key", async () => {
    const { client, requests } = await serve(problem(429, "rate_limited", { "retry-after": "1" }));
    const error = await client
      .with({ maxRetries: 1 })
      .sendMessage(HELLO)
      .catch((thrown) => thrown);
    expect(requests).toHaveLength(2);
    expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(1000);
    expect(error).toMatchObject({ status: 429, code: "rate_limited", problem: { detail: "Why" } });
    expect(error.idempotencyKey).toBe(requests[0].headers["idempotency-key"]);
  });

  test("leave a long wait to the caller", async () => {
    const later = new Date(Date.now() + 3_600_000).toUTCString();
    const { client } = await serve(problem(503, "overloaded", { "retry-after": later }));
    expect((await client.getStats().catch((error) => error)).retryAfterMs).toBeGreaterThan(3_000_000);
  });

  test.each([FAULTS.hang, problem(429, "rate_limited", { "retry-after": "60" })])(
    "end on a signal",
    async (answer) => {
      const { client } = await serve(answer);
      const signal = AbortSignal.timeout(300);
      expect(
        await client
          .with({ signal })
          .getStats()
          .catch((error) => error),
      ).toBe(signal.reason);
    },
  );

  test.each([
    ["reset", true],
    ["overloaded", false],
  ])("that begin with %s and end in a refusal may have acted: %s", async (fault, mayHaveActed) => {
    const { client } = await serve(FAULTS[fault], FAULTS.rate_limited);
    await expect(client.with({ maxRetries: 1 }).sendMessage(HELLO)).rejects.toMatchObject({
      code: "rate_limited",
      mayHaveActed,
    });
  });

  test("of a batch end in an error whose key makes the same batch again", async () => {
    const { client, requests } = await serve(FAULTS.reset, json({ results: [] }));
    const once = client.with({ maxRetries: 0 });
    const { idempotencyKey } = await once.sendBatch([HELLO, HELLO]).catch((error) => error);
    expect(await once.sendBatch([HELLO, HELLO], { idempotencyKey })).toMatchObject({ idempotencyKey });
    expect(requests[1].body).toBe(requests[0].body);
  });

  test("of a batch send only what was turned away, under the same keys", async () => {
    const results = (...statuses) => json({ results: statuses.map((status) => ({ status })) });
    const { client, requests } = await serve(
      FAULTS.reset,
      results(202, 503, 422, 503),
      FAULTS.reset,
      results(200, 202),
    );
    const answer = await client.sendBatch([HELLO, HELLO, HELLO, { ...HELLO, idempotency_key: "mine" }]);
    expect(answer.results.map(({ status }) => status)).toEqual([202, 200, 422, 202]);
    const keys = requests.map(({ body }) => JSON.parse(body).messages.map((item) => item.idempotency_key));
    expect(new Set(keys[0]).size).toBe(4);
    expect(keys.slice(1)).toEqual([keys[0], [keys[0][1], "mine"], [keys[0][1], "mine"]]);
  });
});

test("a list follows its cursors, and asks for no page that is not read", async () => {
  const page = (data, next_cursor) => json({ data, next_cursor });
  const { client, requests } = await serve(page([1, 2], "a"), page([], "b"), page([3], "c"));
  const seen = [];
  for await (const item of client.listMessages({ to: "+1 415", status: undefined })) {
    if (seen.push(item) === 3) break;
  }
  expect(seen).toEqual([1, 2, 3]);
  expect(requests.map(({ url }) => url)).toEqual(
    ["", "&cursor=a", "&cursor=b"].map((cursor) => `/prefix/v1/messages?to=%2B1+415${cursor}`),
  );
});

test("an argument stays in its place, and a bad key is not repeated in the error", async () => {
  const { client, requests } = await serve(json({}));
  await client.with({ tenant: "acme" }).getContact("../a?b#c");
  expect(requests).toMatchObject([
    {
      url: "/prefix/v1/contacts/..%2Fa%3Fb%23c",
      headers: { authorization: "Bearer key", "textrail-tenant": "acme" },
    },
  ]);
  expect(() => client.getContact("..")).toThrow("missing");
  expect(() => client.with({ key: "secret\n" })).toThrow(
    /^The key must be printable ASCII, with no spaces.$/,
  );
  await expect(client.sendMessage(HELLO, { idempotencyKey: "é" })).rejects.toThrow("ASCII");
});

describe("verifyWebhook", () => {
  const secret = `whsec_${Buffer.alloc(32, 7).toString("base64")}`;
  const body = '{"type":"inbound.received","data":{"body":"é"}}';
  const signed = (at = new Date()) => ({
    "Webhook-Id": "evt_1",
    "webhook-timestamp": String(Math.floor(at / 1000)),
    "webhook-signature": new Webhook(secret).sign("evt_1", at, body),
  });

  test("reads text or bytes, with either kind of headers", () => {
    expect(verifyWebhook(secret, body, signed())).toEqual(JSON.parse(body));
    expect(verifyWebhook(secret, Buffer.from(body), new Headers(signed()))).toEqual(JSON.parse(body));
    expect(verifyWebhook(secret, body, { ...signed(), entries: "x" })).toEqual(JSON.parse(body));
  });

  test.each([
    ["a changed body", `${body} `, signed()],
    ["an old signature", body, signed(new Date(Date.now() - 600_000))],
    ["no signature", body, {}],
  ])("refuses %s", (_what, given, headers) => {
    expect(() => verifyWebhook(secret, given, headers)).toThrow(
      expect.objectContaining({ code: "bad_signature" }),
    );
  });
});
