import { startApi } from "@textrail/api";
import { DAY, decideCancel, draftMessage } from "@textrail/domain";
import { acceptOne, erasePerson, reviewInbound } from "@textrail/messaging";
import { createLogger, createServer } from "@textrail/runtime";
import { loadSettings } from "@textrail/settings";
import {
  adoptFile,
  enforceRetention,
  findRemovedTenant,
  keepDeadLetter,
  readInbound,
  recordInbound,
  replay,
  Store,
  startMentionSearches,
  tablesOf,
} from "@textrail/store";
import { createDatabase } from "@textrail/test/postgres";
import { until } from "@textrail/test/until";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { FEATURES } from "./product.ts";

const [ANN, BOB, FROM] = ["+14155550150", "+14155550151", "+14155550100"];
const ANN_TYPED = /415\D{0,3}555\D?0150/;
const ENV = {
  OPERATOR_KEY: "o".repeat(40),
  ENCRYPTION_KEY: Buffer.alloc(32, 1).toString("base64"),
  PUBLIC_URL: "https://sms.example.com",
};

let database;

beforeEach(async () => {
  database = await createDatabase();
  onTestFinished(database.drop);
});

const tenantOf = (name, own, from = FROM) => ({
  api_keys: [{ name: "main", key: `${name}-key`, scopes: ["send", "read", "admin"] }],
  accounts: { [name]: { provider: "twilio", account_sid: `AC${name}`, auth_token: "token" } },
  senders: [{ account: name, from }],
  fallback: { voice: { account: name, from } },
  ...own,
});
const OTHER = { other: tenantOf("other", {}, "+14155550101") };

/** A process with the API and no worker. */
async function start(own = {}, tenants = { acme: tenantOf("acme", own), ...OTHER }) {
  const settings = loadSettings(FEATURES, ENV, { tenants });
  const log = createLogger("silent");
  const store = await Store.open(database.url, settings, log);
  await adoptFile(store, settings);
  const app = createServer(log);
  startApi({ store, settings, features: FEATURES, localSender: null }, app);
  onTestFinished(() => app.close().then(() => store.close()));
  async function call(method, url, payload, headers) {
    const answer = await app.inject({
      method,
      url,
      payload,
      headers: { authorization: "Bearer acme-key", ...headers },
    });
    expect(answer.statusCode, answer.body).toBeLessThan(300);
    return answer.headers["content-type"].includes("json") ? answer.json() : answer.body;
  }
  return { store, call, erase: () => call("DELETE", `/v1/contacts/${ANN}`) };
}

const column = async (store, query) => (await store.query((sql) => sql.unsafe(query).values())).flat();

/** Every row of every table, with the sealed contents opened. */
async function everything(store) {
  const rows = await store.query((sql) => sql`select id, sealed from contents`);
  const texts = rows.map(({ id, sealed }) => store.vault.keyring.open(id, sealed).toString());
  for (const table of Object.keys(tablesOf(FEATURES)))
    texts.push(...(await column(store, `select row::text from ${table} row`)));
  return texts.join("\n");
}

function send(store, request, tenant = store.tenant("acme")) {
  return store.transact((tx) => acceptOne(tx, { tenant, draft: draftMessage(request, tenant, tx.now) }));
}

async function sendAndEnd(store, request) {
  const { id } = await send(store, request);
  await store.transact(async (tx) => {
    for (const message of await tx.lockMessages([id]))
      message.record(decideCancel(message.state, "main", tx.now));
  });
}

function flag(store, from, body) {
  return store.transact(async (tx) => {
    const ref = tx.vault.contactOf("acme", from);
    await tx.lockContacts([ref]);
    const id = tx.newId("inb");
    const facts = {
      contactId: ref.contactId,
      account: "acme",
      providerId: id,
      intent: "maybe_stop",
      keyword: null,
      inReplyTo: null,
    };
    recordInbound(tx, id, "acme", facts, { from, to: FROM, body, mediaUrls: [], arguments: [] });
    return id;
  });
}

test("every table in the database has a stated way to shrink", async () => {
  const { store } = await start();
  const tables = await column(store, "select tablename from pg_tables where schemaname = current_schema()");
  expect(Object.keys(tablesOf(FEATURES)).sort()).toEqual(tables.sort());
});

test("a member leaves the lists, the alerts and the texts to the others, and is not paged again", async () => {
  const { store, call, erase } = await start();
  await call("PUT", "/v1/lists/both", { members: [ANN, BOB] });
  await call("PUT", "/v1/lists/alone", { members: [ANN] });
  const { id } = await call("POST", "/v1/lists/both/alerts", {
    title: "Disk full",
    summary: "Ring 415-555-0150",
  });
  const told = await send(store, { to: BOB, body: `Alert 1 is acknowledged by ${ANN}: Disk full` });

  expect(await erase()).toMatchObject({ complete: true, left_to_do: [] });
  expect((await call("GET", `/v1/alerts/${id}`)).pages.map(({ to }) => to)).toEqual([null, BOB]);
  expect((await call("GET", `/v1/messages/${told.id}`)).body).toBe(
    "Alert 1 is acknowledged by (erased): Disk full",
  );
  expect((await call("GET", "/v1/lists")).data.map(({ members }) => members)).toEqual([[], [BOB]]);
  expect((await call("POST", "/v1/lists/both/alerts", { title: "Again" })).pages).toMatchObject([
    { to: BOB },
  ]);
  expect((await call("POST", "/v1/lists/alone/alerts", { title: "Again" })).pages).toEqual([]);
  expect(await everything(store)).not.toMatch(ANN_TYPED);
});

test("the file's settings are named, and hide the number until it has left the file and come back", async () => {
  const inFile = {
    lists: { ops: { members: [BOB, ANN] } },
    calls: { inbound: [{ forward: ANN }] },
    fallback: {
      voice: { account: "acme", from: FROM },
      default: [{ channel: "voice", connect_to: "(415) 555-0150" }],
    },
  };
  const first = await start(inFile);
  expect(
    (await first.erase()).left_to_do.map(({ source, setting }) => `${source} ${setting}`).sort(),
  ).toEqual([
    "file calls.inbound.0.forward",
    "file fallback.default.0.connect_to",
    "file lists.ops.members.1",
  ]);

  const { store, call } = await start(inFile);
  expect((await call("POST", "/v1/lists/ops/alerts", { title: "Down" })).pages).toMatchObject([{ to: BOB }]);
  expect(JSON.stringify(store.tenant("acme"))).not.toMatch(ANN_TYPED);
  expect(await everything(store)).not.toMatch(ANN_TYPED);

  await start();
  await store.refreshSettings();
  expect(store.tenant("acme").lists.ops.members).toEqual([BOB]);
  expect((await start(inFile)).store.tenant("acme").lists.ops.members).toEqual([BOB, ANN]);
});

test("the number leaves call rules, another's call, and another's fallback step and metadata", async () => {
  const { store, call, erase } = await start();
  const inbound = [{ callers: [ANN], reject: true }, { callers: [ANN, BOB], say: "Hi" }, { forward: ANN }];
  await call("PUT", "/v1/call-rules", { inbound });
  await call("PUT", "/v1/templates/ring", { body: `Ring ${ANN}` });
  const fallback = [{ channel: "voice", connect_to: ANN }];
  const { id } = await send(store, { to: BOB, body: "Hi", fallback, metadata: { agent: ANN, order: "7" } });
  await store.transact(async (tx) =>
    tx.keepContent(tx.newId("cal"), "acme", { from: BOB, to: FROM, dial: { from: FROM, to: ANN } }),
  );

  expect((await erase()).left_to_do).toEqual([{ source: "api", setting: "templates.ring.body" }]);
  await call("PUT", "/v1/templates/ring", { body: "Ring us" });
  expect((await call("GET", "/v1/call-rules")).inbound).toEqual([
    { callers: [BOB], say: "Hi" },
    { say: expect.stringContaining("nobody can take your call") },
  ]);
  expect((await store.contents([id])).get(id).fallback).toEqual([{ channel: "voice" }]);
  await replay(store, "repair");
  expect(await column(store, "select message_id from message_tags")).toEqual([id]);
  expect(await everything(store)).not.toMatch(ANN_TYPED);
});

test("a file that has yet to be read is waited for, and then loses the person's rejected rows and samples", async () => {
  const { store, call, erase } = await start();
  const csv = [
    "phone,name,opt_in",
    "415-555-0150,,yes",
    "(415) 555-0150,Ann,ask Zebedee",
    `${BOB},,yes`,
    `${BOB},Bob,ask Bob`,
  ];
  const form = new FormData();
  form.set("body", "Hi {{name}}");
  form.set("category", "transactional");
  form.set("file", new Blob([csv.join("\n")]), "people.csv");
  const { id } = await call("POST", "/v1/campaigns", form);
  expect((await erase()).complete).toBe(false);

  const { uploads } = FEATURES.find(({ name }) => name === "files").workers;
  onTestFinished(uploads({ store, localSender: null }).stop);
  await until(async () => (await call("GET", `/v1/campaigns/${id}`)).finished_at);
  expect(await everything(store)).toContain("Zebedee");
  expect((await call("GET", `/v1/contacts/${ANN}/export`)).rejected_rows[0]).toMatchObject({
    upload: id,
    line: 2,
  });
  await runSearches(store);
  await until(
    async () => (await column(store, "select 1 from jobs where queue = 'upload.tidy'")).length === 0,
  );

  const { warnings } = await call("GET", `/v1/campaigns/${id}`);
  expect(warnings.flatMap(({ samples }) => samples)).toEqual([{ line: 5, value: "ask Bob" }]);
  expect(await call("GET", `/v1/campaigns/${id}/rejected`)).toContain(BOB.slice(1));
  expect(await everything(store)).not.toMatch(ANN_TYPED);
  expect(await everything(store)).not.toContain("Zebedee");
});

async function runSearches(store) {
  await column(store, "update jobs set due_at = now() where queue = 'mention_search'");
  onTestFinished(startMentionSearches(store).stop);
  await until(
    async () => (await column(store, "select 1 from jobs where queue = 'mention_search'")).length === 0,
  );
}

test("a long search ends in the background, and leaves later texts and other tenants alone", async () => {
  const { store, erase } = await start();
  await store.transact(async (tx) => {
    for (let count = 0; count < 5200; count++) tx.keepContent(tx.newId("inb"), "acme", { body: "Hello" });
  });
  const earlier = await send(store, { to: BOB, body: `${ANN} or +14155550152` });
  const elsewhere = await send(store, { to: BOB, body: ANN }, store.tenant("other"));
  expect((await erase()).complete).toBe(false);
  await erasePerson(store, "acme", "+14155550152", "main");
  const later = await send(store, { to: ANN, body: ANN });

  await runSearches(store);
  const contents = await store.contents([earlier.id, elsewhere.id, later.id]);
  expect([earlier, elsewhere, later].map(({ id }) => contents.get(id).body)).toEqual([
    "(erased) or (erased)",
    ANN,
    ANN,
  ]);
});

test("a reply that awaits review and the hashes of metadata go, and a repair brings neither back", async () => {
  const { store, call, erase } = await start();
  await send(store, { to: ANN, body: "Hi", metadata: { patient: "Ann" } });
  await flag(store, ANN, "wrong number");
  const kept = await flag(store, BOB, "who is this");
  await erase();
  const later = await send(store, { to: ANN, body: "Hi", metadata: { patient: "Ann" } }).then(({ id }) => id);

  expect((await replay(store, "repair")).differences).toBe(0);
  expect((await call("GET", "/v1/inbound?review=pending")).data).toMatchObject([{ id: kept }]);
  expect(await column(store, "select message_id from message_tags")).toEqual([later]);
});

test("the hashes of metadata expire with the content", async () => {
  const { store } = await start();
  await sendAndEnd(store, { to: ANN, body: "Hi", metadata: { patient: "Ann" } });
  const { id } = await send(store, { to: ANN, body: "Waiting", metadata: { patient: "Ann" } });
  await enforceRetention(store, Date.now() + 91 * DAY);
  expect(await column(store, "select message_id from message_tags")).toEqual([id]);
});

test("a review that read the reply before an erasure does not bring it back", async () => {
  const { store, erase } = await start();
  const [row] = await store.read(readInbound, [await flag(store, ANN, "wrong number, Zebedee")]);
  const isConfirmed = await store.transact((tx) => {
    const lock = tx.lockContacts.bind(tx);
    tx.lockContacts = (refs) => erase().then(() => lock(refs));
    return reviewInbound(tx, row, "confirmed", "main");
  });
  expect(isConfirmed).toBe(false);
  expect(await everything(store)).not.toMatch(/Zebedee|4155550150/);
});

test("a removed tenant expires by its last retention, no sooner, and its people can be erased", async () => {
  await start({ retention: { content_days: 1, history_days: 2 } });
  const before = await start({ retention: { content_days: 500, history_days: 600 } });
  await before.call("PUT", "/v1/lists/ops", { members: [BOB] });
  await sendAndEnd(before.store, { to: ANN, body: "For Ann" });
  await sendAndEnd(before.store, { to: BOB, body: "Ended" });
  await send(before.store, { to: BOB, body: "Waiting" });
  const { store, call } = await start({}, OTHER);
  const operator = { authorization: `Bearer ${ENV.OPERATOR_KEY}`, "textrail-tenant": "acme" };
  const left = async (days) => {
    await enforceRetention(store, Date.now() + days * DAY);
    return (await everything(store)).match(/For Ann|Ended|Waiting/g)?.sort() ?? [];
  };

  expect(await findRemovedTenant(store, "never")).toBeUndefined();
  const held = await call("GET", `/v1/contacts/${ANN}/export`, undefined, operator);
  expect(held.messages).toMatchObject([{ body: "For Ann" }]);
  await call("DELETE", `/v1/contacts/${ANN}`, undefined, operator);
  expect(await left(499)).toEqual(["Ended", "Waiting"]);
  // While another process has the tenant, what waits may yet be sent.
  await enforceRetention(before.store, Date.now() + 499.9 * DAY);
  expect(await left(501)).toEqual(["Waiting"]);
  expect(await left(1001)).toEqual([]);
  await left(1101);
  expect(await column(store, "select id from messages")).toEqual([]);
  expect(await everything(store)).not.toContain(BOB);
});

test("contacts with no consent and no history are pruned, and so are old dead letters", async () => {
  const { store, call } = await start();
  const idOf = (phone) => store.vault.contactOf("acme", phone).contactId;
  const [WAITING, ERASED] = ["+14155550152", "+14155550153"];
  await call("PUT", `/v1/contacts/${ANN}/consent`, { consent: "opted_out" });
  await flag(store, BOB, "who is this");
  await send(store, { to: WAITING, body: "Hi" });
  await call("DELETE", `/v1/contacts/${ERASED}`);
  await store.transact(async (tx) => {
    await tx.lockContacts([tx.vault.contactOf("acme", WAITING)]);
    for (const event of [null, { tenant: "acme" }])
      keepDeadLetter(tx, "events", event, new Error("Unreadable"));
  });
  const left = async (days) => {
    await enforceRetention(store, Date.now() + days * DAY);
    return [
      await column(store, "select id from contacts order by id"),
      (await column(store, "select 1 from dead_letters")).length,
    ];
  };

  expect(await left(399)).toEqual([[ANN, BOB, WAITING, ERASED].map(idOf).sort(), 2]);
  expect(await left(401)).toEqual([[ANN, WAITING].map(idOf).sort(), 0]);
  expect((await replay(store, "check")).differences).toBe(0);
});

test("an export has what is held about one person and nobody else, and says where it stops", async () => {
  const { store, call, erase } = await start();
  await call("PUT", `/v1/contacts/${ANN}/consent`, { consent: "opted_in", evidence: { url: "form" } });
  await call("PUT", "/v1/lists/ops", { members: [ANN, BOB] });
  await call("POST", "/v1/lists/ops/alerts", { title: "Down" });
  await call("POST", "/v1/verifications", { to: ANN });
  await flag(store, ANN, "wrong number");
  const read = () => call("GET", `/v1/contacts/${ANN}/export`);

  const held = await read();
  expect(held).toMatchObject({
    contact: { consent: "opted_in" },
    events: [{ evidence: { url: "form" } }],
    messages: [{ to: ANN, body: null }, { body: expect.stringContaining("Down") }],
    inbound: [{ body: "wrong number" }],
    verifications: [{ to: ANN }],
    lists: [{ name: "ops" }],
    alerts: [{ list: "ops", paged_at: [expect.any(String)] }],
    calls: [],
    truncated: [],
  });
  expect(JSON.stringify(held)).not.toContain(BOB);

  await erase();
  expect(JSON.stringify({ ...(await read()), contact: null })).not.toMatch(/4155550150|wrong number|Down/);
  await store.transact(async (tx) => {
    const { contactId } = tx.vault.contactOf("acme", ANN);
    const facts = { contactId, account: "acme", intent: "text", keyword: null, inReplyTo: null };
    for (let count = 0; count < 1000; count++)
      recordInbound(tx, tx.newId("inb"), "acme", { ...facts, providerId: `${count}` }, {});
  });
  const { inbound, truncated } = await read();
  expect([inbound.length, truncated]).toEqual([1000, ["inbound"]]);
});
