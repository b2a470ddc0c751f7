import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { startStandIn, WEBHOOK_URL, webhookOf } from "../contract.fixtures.ts";
import { accountSchema } from "../list.ts";
import { newText } from "../provider.fixtures.ts";
import { SECRET, withSecret } from "./gateway.fixtures.ts";
import { parseJsonKeepingDigits } from "./json.ts";
import { parseForm } from "./payload.ts";
import { buildRequest } from "./request.ts";
import { valuesOf } from "./template.ts";

const FIELDS = { to: "{{to_digits}}", text: "{{body}}", dlr: "{{callback_url}}" };
const accountAt = (url, send = {}) => ({
  provider: "http",
  webhook_secret: SECRET,
  send: { url: `${url}/send`, query: FIELDS, ...send },
  receipt: { list: "results", id: "id", status: "state", statuses: { 1: "delivered" } },
  inbound: { id: "id", from: "from", body: "text", charset: "charset", time: "at" },
});

const rig = await startStandIn(accountAt);
afterAll(() => rig.close());
const openWith = (send, more = {}) => rig.open({ send: accountAt(rig.url, send).send, ...more });
const read = (webhook, provider = rig.provider) => provider.readWebhook(webhookOf(webhook));

describe("settings", () => {
  test.each([
    [{ query: { text: "{{body}}" } }, "send: has no place for the recipient"],
    [{ query: { ...FIELDS, x: "{{message}}" } }, "send: has an unknown placeholder"],
    [{ query: undefined, json: { to: { "{ to }": null }, text: "{{body}}" } }, "in quotes"],
    [{ json: FIELDS, form: FIELDS }, "both json and form"],
    [{ method: "get", form: FIELDS }, "send.method: is GET"],
    [{ headers: { "X-Text": "{{body}}" } }, "send.headers: cannot carry"],
    [{ headers: { "X-Key": "secret\n" } }, "on one line"],
    [{ url: "http://{{to}}.example.com/" }, "send.url"],
    [{ url: "https://user:secret@example.com/" }, "use basic_auth"],
    [{ url: "secret" }, "must be an http or https URL"],
    [{ id: { pattern: "ID: \\d+" } }, "one group"],
    [{ id: { pattern: "(" } }, "one group"],
    [{ status: "code" }, "both status and statuses"],
    [{ status: "code", statuses: { 9: "throttled" } }, "nothing that means accepted"],
    [{ query: { to: "{{to}}", text: "{{body}}" } }, "receipt: cannot be matched"],
    [{ unicode: { text: null } }, "send.unicode: leaves no place for the text"],
    [{ id: [] }, "send.id"],
    [{}, "webhook_secret: is missing", { webhook_secret: undefined }],
    [{}, "receipts: is true", { receipts: true, receipt: undefined }],
  ])("%j is refused: %s", (send, words, more = {}) => {
    const { error } = accountSchema.safeParse({ ...accountAt("https://example.com", send), ...more });
    const report = error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("\n");
    expect(report).toContain(words);
    expect(report).not.toMatch(/[^_]secret/);
  });
});

describe("a request", () => {
  test("adds the unicode fields only where the text needs them", async () => {
    const provider = await openWith({
      method: "GET",
      query: { ...FIELDS, type: "text" },
      unicode: { type: 2 },
    });
    const typeFor = async (body) =>
      (await rig.send([200], { body }, provider)).requests[0].url.searchParams.get("type");
    expect([await typeFor("Zoé €"), await typeFor("Zoë")]).toEqual(["text", "2"]);
  });

  test.each(["query", "form", "json"])("takes a null unicode field out of the %s", async (place) => {
    const provider = await openWith({
      query: undefined,
      [place]: { ...FIELDS, dlr: "{{callback_url}}" },
      unicode: { text: null, hex: "{{body_utf16_hex}}" },
    });
    const fieldsFor = async (body) => {
      const [{ url, body: sent }] = (await rig.send([200], { body }, provider)).requests;
      const { text, hex } =
        place === "json" ? JSON.parse(sent) : Object.fromEntries(new URLSearchParams(sent || url.search));
      return { text, hex };
    };
    expect([await fieldsFor("Hi"), await fieldsFor("غدا 😎")]).toEqual([
      { text: "Hi" },
      { hex: "063a062f06270020d83dde0e" },
    ]);
  });

  test("may carry every text in hex", async () => {
    const provider = await openWith({ query: { ...FIELDS, text: "{{body_utf16_hex}}" } });
    expect((await rig.send([200], { body: "Hi" }, provider)).requests[0].url.searchParams.get("text")).toBe(
      "00480069",
    );
  });

  test("has a validity as a number, or not at all", async () => {
    const provider = await openWith({ json: { s: "{{ttl_seconds}}", m: "{{ ttl_minutes }}" } });
    const bodyFor = async (validitySeconds) =>
      (await rig.send([200], { validitySeconds }, provider)).requests[0].body;
    expect([await bodyFor(30), await bodyFor(null)]).toEqual(['{"s":30,"m":1}', "{}"]);
  });

  test("is shown with its secrets masked, and otherwise as it is sent", async () => {
    const provider = await openWith({
      url: `${rig.url}/a1b2c3d4e5f6a7b8c9d0e1f2/x y?apikey=hush1&u=hush 2`,
      headers: { "X-Account": "hush3", Accept: "text/plain" },
      basic_auth: { username: "me", password: "hush4" },
      json: { login: { password: "hush5", pin: 4242 }, note: 'is hush"6', to: "{{to}}" },
    });
    const text = newText({ body: "a&b", to: "+12125550123", attemptId: "msg_1.1" });
    expect(provider.showRequest(text, ["hush 2", 'hush"6', rig.url])).toEqual([
      `POST ${rig.url}/****/x%20y?apikey=****&u=****&to=12125550123&text=a%26b&dlr=${encodeURIComponent(`${WEBHOOK_URL}?attempt=msg_1.1&mac=****`)}`,
      "user-agent: Textrail",
      "content-type: application/json",
      "authorization: Basic ****",
      "x-account: ****",
      "accept: text/plain",
      "",
      '{"login":{"password":"****","pin":"****"},"note":"is ****","to":"+12125550123"}',
    ]);
  });
});

describe("a reply of 200", () => {
  const CODES = {
    id: "m[0].id",
    status: "m.0.code",
    statuses: { 0: "accepted", 3: "invalid_number", 9: "throttled" },
  };
  const WORDS = {
    id: { pattern: "ID: (\\w+)" },
    status: { pattern: "ERR: (\\d+)" },
    statuses: { "*": "unclassified" },
  };

  test.each([
    [CODES, { m: [{ code: 0, id: 0 }] }, "accepted 0"],
    [CODES, { m: [{ code: "3", id: 5 }] }, "not_sent invalid_number"],
    [CODES, { m: [{ code: 9 }] }, "not_sent throttled"],
    [CODES, { m: [{ code: 77, id: 5 }] }, "unknown"],
    [CODES, { m: [] }, "unknown"],
    [{ ...CODES, status: ["m.0.code", "error"] }, { m: [], error: 9 }, "not_sent throttled"],
    [{ ...CODES, status: ["m.0.code", "error"] }, { m: [{ code: 77 }], error: 9 }, "not_sent throttled"],
    [{ ...CODES, status: ["m.0.code", "error"] }, { m: [{ code: 0, id: 5 }], error: 9 }, "accepted 5"],
    [{ id: "id" }, '{"id":"x1","text":"Two\nlines"}', "accepted x1"],
    [{ status: "ok", statuses: { true: "accepted", false: "blocked" } }, { ok: false }, "not_sent blocked"],
    [{ id: "id" }, "\ufeffid=x1&cost=2\r\n", "accepted x1"],
    [{ id: "id" }, { id: null }, "unknown"],
    [WORDS, "ID: f00d\n", "accepted f00d"],
    [WORDS, "ERR: 105, Invalid destination", "not_sent unclassified"],
    [{ http_statuses: { 200: "throttled" } }, "", "not_sent throttled"],
  ])("under %j, %j is %s", async (send, body, wanted) => {
    const { outcome } = await rig.send([200, body], {}, await openWith(send));
    expect([outcome.kind, outcome.receipt?.providerId ?? outcome.failure?.class].join(" ").trim()).toBe(
      wanted,
    );
  });

  test("ends the text at sent where there are no receipts, at the account's price", async () => {
    const provider = await openWith({}, { receipt: undefined, price: { segment: 0.03, currency: "EUR" } });
    const { text, outcome } = await rig.send([200], { body: "x".repeat(161) }, provider);
    const cost = { micros: 60_000, currency: "EUR" };
    expect(outcome.receipt).toEqual({ providerId: text.attemptId, status: "sent", unconfirmed: true, cost });
  });
});

describe("a callback URL", async () => {
  const { text, requests } = await rig.send([200]);
  const url = requests[0].url.searchParams.get("dlr");

  test.each(["&state=1", "?state=1"])("takes %s for its own attempt", async (added) => {
    expect(await read({ url: url + added })).toMatchObject({
      attemptId: text.attemptId,
      isForAttemptOnly: true,
      receipt: { status: "delivered" },
    });
  });

  test.each([
    ["another attempt", `${url.replace(text.attemptId, "msg_2.1")}&state=1`],
    ["another attempt's reference", `${url}&state=1&id=msg_2.1`],
    ["a reply", `${url}&from=447400123456&text=START`],
    ["the secret", `${WEBHOOK_URL}?secret=${url.split("mac=")[1]}&state=1&id=5`],
  ])("is of no use for %s", async (_, changed) => {
    expect((await read({ url: changed })).kind).toBe("bad_signature");
  });

  test("outlasts a change of secret", async () => {
    const provider = await rig.open({ webhook_secret: "next", secondary_webhook_secret: SECRET });
    expect((await read({ url: `${url}&state=1` }, provider)).kind).toBe("receipt");
  });
});

describe("a webhook with the secret", () => {
  const readQuery = (query) => read({ url: `${WEBHOOK_URL}?secret=${SECRET}&${query}` });

  test.each([
    ["text=ARR%CAT", { body: "ARRÊT", to: "" }],
    ["text=%D1%F2%EE%EF&charset=windows-1251", { body: "Стоп" }],
    ["text=%00S%00T%00O%00P&charset=UCS-2", { body: "STOP" }],
    ["text=STOP&charset=8-BIT&state=received", { body: "STOP" }],
    ["text=100%+sure?&at=1790000000", { body: "100% sure?", occurredAt: 1_790_000_000_000 }],
    ["text=&at=2026-07-13T13:57:23", { body: "", occurredAt: null }],
  ])("reads %s", async (query, wanted) => {
    expect(await readQuery(`from=+447400123456&${query}`)).toMatchObject({
      kind: "inbound",
      from: "447400123456",
      ...wanted,
    });
  });

  test.each([
    "STOP\nThanks",
    "STOP\r\n\tThanks",
    'I said "STOP", twice',
    "STOP ¯\\_(ツ)_/¯ C:\\users",
    '"STOP"',
  ])("reads %j, pasted into JSON as it is", async (text) => {
    const body = `{\n  "id": 90071992547409931,\n  "text": "${text}",\n  "from": "447400123456"\n}`;
    expect(await read(withSecret({ body }))).toMatchObject({
      kind: "inbound",
      providerId: "90071992547409931",
      body: text,
    });
  });

  test("is mended only up to 250,000 characters", async () => {
    const kindAt = async (length) =>
      (await read(withSecret({ body: `{"from":"447400123456","text":"\n${"x".repeat(length)}"}` }))).kind;
    expect([await kindAt(249_000), await kindAt(250_000)]).toEqual(["inbound", "unreadable"]);
  });

  test("that is cut short is not guessed at", async () => {
    expect((await read(withSecret({ body: '{"from":"447400123456","text":"START\n' }))).kind).toBe(
      "unreadable",
    );
  });

  test("is a receipt if its status is known, though it repeats the text", async () => {
    expect((await readQuery("from=447400123456&text=Reply+STOP&state=1&id=5")).kind).toBe("receipt");
  });

  test("that fits neither mapping may be a lost reply", async () => {
    expect(await readQuery("from=447400123456&message=STOP")).toMatchObject({
      kind: "unreadable",
      mayBeReply: true,
    });
  });

  test("may list several", async () => {
    const items = [{ id: 1, state: 1 }, { id: 2, from: "Mum", text: "Hi" }, null];
    for (const body of [items, { results: items }]) {
      const { webhooks } = await read(withSecret({ body: JSON.stringify(body) }));
      expect(webhooks.map(({ kind }) => kind)).toEqual(["receipt", "inbound", "unreadable"]);
    }
    expect((await read(withSecret({ body: JSON.stringify(Array(1001).fill({})) }))).cause).toContain("1000");
  });
});

describe("for any input", () => {
  const RUNS = { seed: 16, numRuns: 300 };
  const words = fc
    .array(
      fc.oneof(
        fc.string({ unit: "binary" }),
        fc.constantFrom("{{to}}", "$&", "%", "&", '"', "\\", "..", "1e5"),
      ),
    )
    .map((parts) => parts.join(""));

  test("the text comes back out of each place as it went in", () => {
    const { send } = accountSchema.parse(
      accountAt("https://example.com", { url: "https://example.com/s/<{{body}}>" }),
    );
    const property = fc.property(words, (body) => {
      const values = valuesOf(newText({ body }), WEBHOOK_URL);
      const asJson = buildRequest({ ...send, json: { a: ["{{body}}"] } }, values);
      const asForm = buildRequest({ ...send, form: { a: "{{body}}" } }, values);
      const url = new URL(asJson.url);
      expect([
        decodeURIComponent(url.pathname).slice("/s/<".length, -1),
        url.searchParams.get("text"),
        JSON.parse(asJson.body).a[0],
        new URLSearchParams(asForm.body).get("a"),
      ]).toEqual(Array(4).fill(body));
    });
    fc.assert(property, RUNS);
  });

  test("a form is read as it was written", () => {
    const property = fc.property(
      fc.uniqueArray(fc.tuple(words, words), { selector: ([name]) => name, maxLength: 4 }),
      (pairs) => {
        const fields = parseForm(new URLSearchParams(pairs).toString());
        expect([...fields].map(([name, bytes]) => [name, bytes.toString()])).toEqual(pairs);
      },
    );
    fc.assert(property, RUNS);
  });

  test("JSON is read as it was written, with its numbers as text", () => {
    const property = fc.property(fc.jsonValue(), words, (value, key) => {
      const text = JSON.stringify({ [key]: value, key });
      expect(parseJsonKeepingDigits(text)).toEqual(
        JSON.parse(text, (_, each) => (typeof each === "number" ? String(each) : each)),
      );
    });
    fc.assert(property, RUNS);
  });

  test("JSON whose control characters were left raw is read as if they were escaped", () => {
    const lines = fc
      .array(fc.oneof(words, fc.constantFrom("\n", "\r\n", "\t", "\0")))
      .map((parts) => parts.join(""));
    const raw = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
    const property = fc.property(lines, lines, (first, second) => {
      const text = `{"a": ${raw(first)},\n"b": [${raw(second)}, 7]}`;
      expect(parseJsonKeepingDigits(text)).toEqual({ a: first, b: [second, "7"] });
    });
    fc.assert(property, RUNS);
  });

  test("a webhook is read without a throw, and never without a credential", async () => {
    const names = fc.constantFrom(
      "id",
      "state",
      "from",
      "text",
      "charset",
      "at",
      "results",
      "mac",
      "attempt",
      "secret",
    );
    const fields = fc.dictionary(names, fc.oneof(words, fc.jsonValue({ maxDepth: 1 })));
    const bodies = fc.oneof(
      fields.map(JSON.stringify),
      fc.dictionary(names, words).map((each) => String(new URLSearchParams(each))),
      fc.uint8Array(),
    );
    const kinds = new Set();
    const property = fc.asyncProperty(bodies, async (body) => {
      expect((await read({ body })).kind).toBe("bad_signature");
      const { kind, receipt, providerId } = await read(withSecret({ body }));
      kinds.add(kind);
      expect(JSON.stringify([receipt, providerId])).toMatch(/^[ -~]{1,600}$/);
    });
    await fc.assert(property, { ...RUNS, numRuns: 1000 });
    expect([...kinds]).toEqual(expect.arrayContaining(["receipt", "inbound", "unreadable"]));
  });
});
