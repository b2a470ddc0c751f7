import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { Webhook } from "standardwebhooks";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

let stack;
let receiver;
/** The second api. It and the forwarder beside it may not reach loopback. */
let strictUrl;

beforeAll(async () => {
  receiver = await startReceiver();
  const fromFile = {
    api_keys: [
      { name: "leaked", key: "the-key-that-leaked" },
      { name: "old", key: "an-old-key", expires_at: "2020-01-01T00:00:00Z" },
    ],
    templates: { fixed: "From the file" },
    webhooks: [
      {
        name: "fixed",
        url: `${receiver.url.replace("//", "//app:hunter2@")}/file?token=abc`,
        secret: receiver.secret,
        events: ["inbound.*"],
      },
    ],
  };
  stack = await startStack({
    tenants: {
      acme: fromFile,
      hurried: {},
      moving: { senders: [{ account: "tw", from: TWILIO_NUMBER, rate: 1000, countries: ["US"] }] },
      hooks: {},
      redirected: {},
      guarded: {},
      racing: {},
      other: {},
    },
    processes: [["api", "sender", "ingester", "forwarder"], ["api"]],
    processEnv: [{ WEBHOOK_ALLOWED_NETWORKS: "10.9.0.0/16, 127.0.0.1" }],
  });
  strictUrl = stack.processes[1].url;
});
afterAll(() => Promise.all([stack?.stop(), receiver?.stop()]));

const problem = (status, code) => ({ status, body: { code } });
const actionsOf = async (tenant, name) =>
  (await tenant.get("/v1/actions")).data.filter(({ data }) => data.name === name).reverse();
const troublesOf = async (tenant) => (await tenant.get("/v1/overview")).troubles;

describe("keys", () => {
  test("a new one works at once on another process, within its scopes, and names its messages", async () => {
    const { acme } = stack.tenants;
    const made = await acme.request("POST", "/v1/keys", { name: "shop", scopes: ["send"] });
    expect(made).toMatchObject({
      status: 201,
      body: { name: "shop", mode: "live", source: "api", status: "active" },
    });
    const shop = acme.using(made.body.key, strictUrl);
    expect(await acme.waitFor(await shop.send(), "delivered")).toMatchObject({ key: "shop", test: false });
    expect(await shop.request("POST", "/v1/keys", { name: "more" })).toMatchObject(
      problem(403, "missing_scope"),
    );
    expect(await acme.request("POST", "/v1/keys", { name: "shop" })).toMatchObject(
      problem(409, "name_taken"),
    );

    await acme.delete("/v1/keys/shop");
    await until(async () => (await shop.request("GET", "/v1/me")).status === 401);
    expect(await actionsOf(acme, "shop")).toMatchObject([
      { type: "action.key_created", data: { key: "main", scopes: ["send"] } },
      { type: "action.key_revoked", data: { key: "main" } },
    ]);
  });

  test("a key is in no later answer, no log and no table", async () => {
    const { acme } = stack.tenants;
    const { key } = await acme.post("/v1/keys", { name: "secret" });
    const tables =
      await stack.sql`select query_to_xml(format('table %I', relname), true, false, '')::text from pg_stat_user_tables`;
    const everything = JSON.stringify([
      tables,
      await acme.get("/v1/keys"),
      await acme.get("/v1/actions"),
      stack.logs(),
    ]);
    expect(everything).toContain("action.key_created");
    expect(everything).not.toContain(key.slice(-20));
  });

  test("one expires, whether that was set at first, later or in the file", async () => {
    const { acme } = stack.tenants;
    const brief = await acme.post("/v1/keys", {
      name: "brief",
      expires_at: new Date(Date.now() + 2000).toISOString(),
    });
    const later = await acme.post("/v1/keys", { name: "later" });
    expect(await acme.patch("/v1/keys/later", { expires_at: "2020-01-01T00:00:00Z" })).toMatchObject({
      status: "expired",
    });
    for (const key of [brief.key, later.key, "an-old-key"])
      await until(
        async () =>
          (await acme.using(key).request("GET", "/v1/me")).body.detail === "The API key has expired.",
      );
    await acme.patch("/v1/keys/later", { expires_at: null });
    expect(await acme.using(later.key).get("/v1/me")).toMatchObject({ name: "later" });
  });

  test("one from the file stays revoked through a restart and a new name, until it has a new value", async () => {
    const { acme } = stack.tenants;
    const second = stack.processes[1];
    const answerTo = async (key) => (await acme.using(key, strictUrl).request("GET", "/v1/me")).status;
    expect(await answerTo("the-key-that-leaked")).toBe(200);
    await acme.delete("/v1/keys/leaked");
    await acme.delete("/v1/keys/leaked");
    expect((await acme.get("/v1/keys")).data).toContainEqual(
      expect.objectContaining({ name: "leaked", status: "revoked" }),
    );

    acme.settings.api_keys.splice(
      1,
      1,
      { name: "renamed", key: "the-key-that-leaked" },
      { name: "leaked", key: "a-new-value" },
    );
    await second.restart();
    expect([await answerTo("the-key-that-leaked"), await answerTo("a-new-value")]).toEqual([401, 200]);
    expect(await actionsOf(acme, "leaked")).toHaveLength(1);
  });

  test("of many requests for one name on two processes, one makes a key, and no other change is lost", async () => {
    const { racing } = stack.tenants;
    const callers = [racing, racing.using(racing.key, strictUrl)];
    const names = ["race", "race", "race", "race", "a", "b", "c", "d"];
    const answers = await Promise.all(
      names.map((name, index) => callers[index % 2].request("POST", "/v1/keys", { name })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 201, 201, 409, 409, 409]);
    expect((await racing.get("/v1/keys")).data.map(({ name }) => name).sort()).toEqual([
      "a",
      "b",
      "c",
      "d",
      "main",
      "race",
    ]);
  });
});

test.for([
  ["POST", "/v1/keys", { name: "main" }],
  ["PATCH", "/v1/keys/main", { expires_at: null }],
  ["PUT", "/v1/templates/fixed", { body: "Other" }],
  ["DELETE", "/v1/templates/fixed"],
  ["POST", "/v1/senders", { account: "acme-tw", from: TWILIO_NUMBER }],
  ["PATCH", "/v1/senders/SENDER", { rate: 1 }],
  ["DELETE", "/v1/senders/SENDER"],
  ["PUT", "/v1/webhooks/fixed", { url: "http://127.0.0.1:1/" }],
  ["DELETE", "/v1/webhooks/fixed"],
])("%s %s leaves what the file has alone", async ([method, path, body]) => {
  const { acme } = stack.tenants;
  const { id } = (await acme.get("/v1/senders")).data.find(({ source }) => source === "file");
  expect(await acme.request(method, path.replace("SENDER", id), body)).toMatchObject(
    problem(409, "managed_by_file"),
  );
});

describe("templates", () => {
  test("each new text is a version, and a waiting message keeps its own", async () => {
    const { acme } = stack.tenants;
    const put = (body) => acme.put("/v1/templates/hello", { body });
    expect(await put("Hi {{name}}")).toEqual({
      name: "hello",
      body: "Hi {{name}}",
      version: 1,
      variables: ["name"],
      warnings: [],
      source: "api",
    });
    const request = { body: undefined, template: "hello", variables: { name: "Ada" } };
    const waiting = await acme
      .using(acme.key, strictUrl)
      .send({ ...request, send_at: new Date(Date.now() + 1500).toISOString() });
    expect([(await put("Yo {{name}}")).version, (await put("Yo {{name}}")).version]).toEqual([2, 2]);
    expect(await acme.send(request)).toMatchObject({ body: "Yo Ada", template_version: 2 });

    await acme.delete("/v1/templates/hello");
    expect(await acme.request("GET", "/v1/templates/hello")).toMatchObject(problem(404, "not_found"));
    expect(await acme.waitFor(waiting, "delivered")).toMatchObject({ template_version: 1 });
    expect(stack.simulator.textsTo(waiting.to)).toMatchObject([{ body: "Hi Ada" }]);
    expect((await put("Hi {{name}}")).version).toBe(3);
  });

  test.for([
    ["its template is deleted", (acme) => acme.delete("/v1/templates/receipt"), "unknown_template"],
    [
      "its template needs more",
      (acme) => acme.put("/v1/templates/receipt", { body: "{{sum}}" }),
      "missing_variable",
    ],
    ["its sender is removed", (acme) => acme.delete("/v1/senders/spare"), "unknown_sender"],
  ])("a repeated idempotency key gets its first answer after %s", async ([name, change, code]) => {
    const { acme } = stack.tenants;
    await acme.put("/v1/templates/receipt", { body: "Paid" });
    await acme.request("POST", "/v1/senders", {
      name: "spare",
      account: "acme-tx",
      from: TELNYX_NUMBER,
      tier: 2,
      rate: 100,
    });
    const request = { to: newPhone(), template: "receipt", from: "spare" };
    const send = (more = {}, key = name) =>
      acme.request("POST", "/v1/messages", { ...request, ...more }, { "idempotency-key": key });
    const first = await acme.waitFor((await send()).body, "delivered");

    await change(acme);
    expect(await send({ to: request.to.slice(2) })).toMatchObject({
      status: 200,
      body: { id: first.id, body: "Paid" },
    });
    expect(await send({}, "another key")).toMatchObject(problem(422, code));
    expect((await send({ to: newPhone() })).status).toBe(422);
  });

  test("a name that objects have is a name like any other", async () => {
    const { acme } = stack.tenants;
    expect((await acme.request("GET", "/v1/templates/constructor")).status).toBe(404);
    await acme.put("/v1/templates/constructor", { body: "Built" });
    expect(await acme.send({ body: undefined, template: "constructor" })).toMatchObject({ body: "Built" });
  });
});

describe("senders", () => {
  const slow = { name: "slow", account: "moving-tx", from: TELNYX_NUMBER, tier: 0, rate: 0.001 };
  const backlogOf = async (tenant, sender) =>
    (await tenant.get("/v1/senders")).data.find(({ id }) => id === sender).backlog;

  beforeAll(async () => {
    await stack.tenants.hooks.post("/v1/senders", {
      name: "taken",
      account: "hooks-tx",
      from: TELNYX_NUMBER,
      tier: 2,
    });
  });

  test("a higher rate frees the backlog at once", async () => {
    const { hurried } = stack.tenants;
    expect(
      await hurried.request("POST", "/v1/senders", { ...slow, name: "raised", account: "hurried-tx" }),
    ).toMatchObject({
      status: 201,
      body: { id: "raised", source: "api", provider: "telnyx" },
    });
    await hurried.sendAndWait();
    const waiting = await hurried.send();
    await until(async () => (await backlogOf(hurried, "raised")) === 1);
    expect(await hurried.patch("/v1/senders/raised", { rate: 100 })).toMatchObject({ rate: 100, burst: 100 });
    expect(await hurried.waitFor(waiting, "delivered")).toMatchObject({ from: TELNYX_NUMBER });
  });

  test("a removed one's backlog moves, or waits with a trouble until a sender can carry it", async () => {
    const { moving } = stack.tenants;
    await moving.post("/v1/senders", { ...slow, rate: 100 });
    await moving.patch("/v1/senders/slow", { rate: 0.001 });
    await moving.sendAndWait();
    const [free, pinned, abroad] = [
      await moving.send(),
      await moving.send({ from: "slow" }),
      await moving.send({ to: "+14165550123" }),
    ];
    await until(async () => (await backlogOf(moving, "slow")) === 3);

    await moving.delete("/v1/senders/slow");
    expect(await moving.waitFor(free, "delivered")).toMatchObject({ from: TWILIO_NUMBER });
    const troubleSays = (words) =>
      until(async () =>
        (await troublesOf(moving)).some(({ code, message }) => code === "no_sender" && words.test(message)),
      );
    await troubleSays(/2 waiting texts.*pinned to slow, which has been removed/);

    await moving.post("/v1/senders", { ...slow, rate: 100, countries: ["US"] });
    await moving.waitFor(pinned, "delivered");
    await troubleSays(/1 waiting text.*goes to CA/);
    await moving.patch("/v1/senders/slow", { countries: null });
    await moving.waitFor(abroad, "delivered");
    expect(await troublesOf(moving)).toEqual([]);
  });

  test.for([
    [{ account: "acme-tw", from: "+14155550111" }, 422, "account"],
    [{ account: "toString", from: "+14155550111" }, 422, "account"],
    [{ account: "other-tw", from: "415 555 0111" }, 422, "from"],
    [{ account: "other-tw", messaging_profile_id: "p" }, 422, "from"],
    [{ account: "other-tw", from: "+14155550111", rate: 0 }, 422, "rate"],
    [{ account: "other-tw", from: "+14155550111", name: "taken" }, 409, undefined],
  ])("%j is refused", async ([sender, status, field]) => {
    const answer = await stack.tenants.other.request("POST", "/v1/senders", sender);
    expect([answer.status, answer.body.field]).toEqual([status, field]);
  });
});

describe("webhook endpoints", () => {
  const posted = (path) => receiver.requests.filter((request) => request.path === path);

  test("a new one gets a test and then its events, signed with the secret that was shown once", async () => {
    const { hooks } = stack.tenants;
    const { secret } = await hooks.put("/v1/webhooks/crm", {
      url: `${receiver.url}/first`,
      events: ["message.delivered"],
    });
    const read = ({ body, headers }) => new Webhook(secret).verify(body, headers);
    expect(await hooks.post("/v1/webhooks/crm/test")).toEqual({ delivered: true, error: null });
    const { id } = await hooks.send();
    await until(() => posted("/first").length === 2);
    expect(posted("/first").map(read)).toMatchObject([
      { type: "webhook.test", test: true },
      { type: "message.delivered", stream: id },
    ]);

    const changed = await hooks.put("/v1/webhooks/crm", {
      url: `${receiver.url}/second`,
      events: ["message.accepted"],
    });
    expect([changed, ...(await hooks.get("/v1/webhooks")).data].map((each) => each.secret)).toEqual([
      undefined,
      undefined,
    ]);
    await hooks.send();
    await until(() => posted("/second").length === 1);
    expect(read(posted("/second")[0]).type).toBe("message.accepted");
  });

  test("a redirect is not followed, and a deleted endpoint's retries are dropped", async () => {
    const { redirected } = stack.tenants;
    await redirected.put("/v1/webhooks/crm", { url: `${receiver.url}/moved`, events: ["message.accepted"] });
    receiver.answer = ({ path }) =>
      path === "/moved" ? { status: 307, headers: { location: "/inside" } } : {};
    expect(await redirected.post("/v1/webhooks/crm/test")).toEqual({ delivered: false, error: "HTTP 307" });
    await redirected.send();
    const waiting = () => stack.sql`select from jobs where queue = 'webhook:redirected:crm' and tries > 0`;
    await until(async () => (await waiting()).length === 1);
    await redirected.delete("/v1/webhooks/crm");
    await until(async () => (await waiting()).length === 0);
    expect(posted("/inside")).toEqual([]);
  });

  test.for(["127.0.0.1", "localhost", "[::1]", "[::ffff:127.0.0.1]", "0x7f.1", "2130706433", "0.0.0.0"])(
    "%s is refused unless the operator allows it",
    async (host) => {
      const strict = stack.tenants.guarded.using(stack.tenants.guarded.key, strictUrl);
      const url = receiver.url.replace("127.0.0.1", host);
      expect(await strict.request("PUT", "/v1/webhooks/inside", { url })).toMatchObject(
        problem(422, "private_address"),
      );
    },
  );

  test.for(["127.0.0.1", "localhost"])("%s is checked again when it is connected to", async (host) => {
    const { guarded } = stack.tenants;
    await guarded.put("/v1/webhooks/inside", {
      url: `${receiver.url.replace("127.0.0.1", host)}/${host}`,
      events: ["inbound.*"],
    });
    const strictly = await guarded.using(guarded.key, strictUrl).post("/v1/webhooks/inside/test");
    expect(strictly).toEqual({
      delivered: false,
      error: expect.stringContaining("WEBHOOK_ALLOWED_NETWORKS"),
    });
    expect(posted(`/${host}`)).toEqual([]);
    expect(await guarded.post("/v1/webhooks/inside/test")).toMatchObject({ delivered: true });
  });

  test("one in the file may be anywhere, and is listed without its credentials", async () => {
    const strict = stack.tenants.acme.using(stack.tenants.acme.key, strictUrl);
    expect(await strict.post("/v1/webhooks/fixed/test")).toMatchObject({ delivered: true });
    const [{ url, source }] = (await strict.get("/v1/webhooks")).data;
    expect([url, source]).toEqual([`${receiver.url.replace("//", "//app:***@")}/file?token=***`, "file"]);
  });
});

test("the commands make, list, expire and revoke keys, and put, list and delete templates", async () => {
  const { hooks } = stack.tenants;
  const run = (...args) => stack.cli(args, { TEXTRAIL_URL: stack.apiUrl, API_KEY: hooks.key });
  const key = (await run("keys", "create", "ci", "--scope", "read", "--mode", "test")).stdout.trim();
  expect(await hooks.using(key).get("/v1/me")).toEqual({
    name: "ci",
    operator: false,
    mode: "test",
    scopes: ["read"],
    tenants: ["hooks"],
  });
  await run("keys", "expire", "ci", "2099-01-01T00:00:00Z");
  expect((await run("keys")).stdout).toMatch(/^ci +active +test +read +api +2099-01-01/m);
  expect((await run("keys", "revoke", "ci")).code).toBe(0);
  expect(await run("keys", "revoke", "ci")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no such key"),
  });

  await run("templates", "put", "code", "Your code is {{code}}");
  expect(JSON.parse((await run("templates", "--json")).stdout)).toMatchObject([
    { name: "code", variables: ["code"] },
  ]);
  await run("templates", "delete", "code");
  expect((await hooks.get("/v1/templates")).data).toEqual([]);
});

test("what the API set outlives a new encryption key", async () => {
  const { other } = stack.tenants;
  const { key } = await other.post("/v1/keys", { name: "lasting" });
  await Promise.all(stack.processes.map(({ run }) => run.stop()));
  const next = Buffer.alloc(32, 7).toString("base64");
  expect(
    (await stack.cli(["rotate-key"], { ENCRYPTION_KEY: `${next},${stack.env.ENCRYPTION_KEY}` })).code,
  ).toBe(0);
  stack.env.ENCRYPTION_KEY = next;
  await Promise.all(stack.processes.map((each) => each.start()));
  expect(await other.using(key).get("/v1/me")).toMatchObject({ name: "lasting" });
});
