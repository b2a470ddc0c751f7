import { findTroubles, NOTHING_MANAGED } from "@textrail/domain";
import { scheduleJobs } from "@textrail/jobs";
import { createLogger, keyDigest, Stalled } from "@textrail/runtime";
import { loadSettings } from "@textrail/settings";
import { createDatabase } from "@textrail/test/postgres";
import { until } from "@textrail/test/until";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { readHealth, reportProcess } from "./queries/health.ts";
import { adoptFile, changeSettings } from "./settings/changes.ts";
import { Store } from "./store.ts";
import { rotateKey } from "./upkeep/rotate-key.ts";

const [OLD, NEW] = [1, 2].map((fill) => Buffer.alloc(32, fill).toString("base64"));
const tenantNamed = (name, from) => ({
  api_keys: [{ name: "main", key: `${name}-key` }],
  accounts: { [`${name}-tw`]: { provider: "twilio", account_sid: `AC${name}`, auth_token: "token" } },
  senders: [{ account: `${name}-tw`, from }],
});
const tenants = { acme: tenantNamed("acme", "+14155550100"), other: tenantNamed("other", "+14155550101") };

let database;
let store;

async function start(...keys) {
  const settings = loadSettings(
    [],
    { ENCRYPTION_KEY: keys.join(), PUBLIC_URL: "https://sms.example.com" },
    { tenants },
  );
  const opened = await Store.open(database.url, settings, createLogger("silent"));
  onTestFinished(() => opened.close());
  await adoptFile(opened, settings);
  return opened;
}

beforeEach(async () => {
  database = await createDatabase();
  onTestFinished(database.drop);
  store = await start(OLD);
});

const sql = (...args) => store.query((pool) => pool(...args));
const keep = (into, id) => into.transact(async (tx) => tx.keepContent(id, "acme", { id }));
/** Doing it again undoes it. */
const flipByte = (id) =>
  sql`update contents set sealed = set_byte(sealed, 20, get_byte(sealed, 20) # 1) where id = ${id}`;
const report = (id, more) =>
  store.query(reportProcess, id, {
    services: ["sender"],
    failures: [],
    webhooks: {},
    lateEndings: [],
    ...more,
  });

async function troublesOf(source, name) {
  const facts = await readHealth(source, [...source.tenants.values()]);
  return Object.fromEntries(
    findTroubles(source.tenant(name), facts).map(({ code, message }) => [code, message]),
  );
}

test("a damaged content is left out of a read, and is named to its tenant alone", async () => {
  await Promise.all([keep(store, "good"), keep(store, "bad")]);
  await flipByte("bad");
  expect([...(await store.contents(["good", "bad"])).keys()]).toEqual(["good"]);
  await report("one", { damage: store.vault.recentDamage() });
  expect((await troublesOf(store, "acme")).content_damaged).toMatch(/: bad\.$/);
  expect(await troublesOf(store, "other")).not.toHaveProperty("content_damaged");
});

test("damaged settings shut out their own tenant's keys, are not saved over, and come back when restored", async () => {
  const revoke = (source) =>
    changeSettings(source, { tenant: source.tenant("acme"), key: "main" }, () => ({
      settings: { ...NOTHING_MANAGED, revoked: [{ digest: keyDigest("acme-key"), at: 1 }] },
    }));
  await revoke(store);
  const { contentId } = store.storedSettings.get("acme");
  await flipByte(contentId);

  const next = await start(OLD);
  expect([next.tenant("acme").keys.length, next.tenant("other").keys.length]).toEqual([0, 1]);
  expect((await troublesOf(next, "acme")).settings_damaged).toContain("acme");
  expect(await troublesOf(next, "other")).not.toHaveProperty("settings_damaged");
  await expect(revoke(next)).rejects.toMatchObject({ status: 409, code: "settings_damaged" });
  const before = next.tenants;
  await next.refreshSettings();
  expect(next.tenants).toBe(before);

  await flipByte(contentId);
  await next.refreshSettings();
  expect(next.tenant("acme").keys).toMatchObject([{ name: "main", revokedAt: 1 }]);
});

describe("rotating the key", () => {
  test.for([
    [
      "seals with the old key",
      () => ({ sealsWith: store.vault.keyring.currentId, whereabouts: "pid 7 on box" }),
      /pid 7 on box/,
    ],
    ["is of release 0.2.0", () => ({}), /0\.2\.0/],
  ])("is refused while a process %s", async ([, facts, named]) => {
    const rotating = await start(NEW, OLD);
    await report("ready", { sealsWith: rotating.vault.keyring.currentId });
    await report("lagging", facts());
    const { message } = await rotateKey(rotating).catch((error) => error);
    expect(message).toMatch(/lagging \(sender\)/);
    expect(message).toMatch(named);
    expect(message).not.toContain("ready");
    await expect(start(NEW)).rejects.toThrow(/lacks a key/);

    await sql`update processes set seen_at = now() - interval '16 seconds' where id = 'lagging'`;
    await rotateKey(rotating);
    await start(NEW);
  });

  test("names a damaged content, which stays damaged and no worse", async () => {
    await Promise.all([keep(store, "good"), keep(store, "bad")]);
    await flipByte("bad");
    expect((await rotateKey(await start(NEW, OLD))).damaged).toEqual(["bad"]);
    const contents = await (await start(NEW)).contents(["good", "bad"]);
    expect([[...contents.keys()], contents.damaged]).toEqual([["good"], ["bad"]]);
  });
});

describe("a job", () => {
  const schedule = (...jobs) =>
    store.query(
      scheduleJobs,
      jobs.map((job) => ({ queue: "work", dueAt: 0, ...job })),
    );
  const work = (handle, more) =>
    onTestFinished(store.jobs.start({ queues: [{ name: "work" }], batchSize: 10, handle, ...more }).stop);
  const fail = () => Promise.reject(new Error("It broke"));
  const failures = async () => (await sql`select failures from jobs where leased_until is null`)[0]?.failures;
  const age = (count, minutes) =>
    sql`update jobs set due_at = now(), failures = ${count}, failing_since = now() - make_interval(mins => ${minutes})`;

  test.for([
    ["its payload", "work", "x", { tenant: "gone" }, "gone"],
    ["its event", "work", "x", { event: { tenant: "acme" } }, "acme"],
    ["its id", "work", "upl_1", null, "acme"],
    ["an id in its payload", "work", "x", ["upl_1"], "acme"],
    ["its queue", "work:other:urgent", "x", 7, "other"],
    ["its account", "work", "x", { account: "other-tw" }, "other"],
    ["nothing", "work", "upl_", "odd", null],
  ])(
    "that keeps failing is a dead letter, of the tenant that %s names",
    async ([, queue, id, payload, tenant]) => {
      await keep(store, "upl_1:request");
      await schedule({ queue, id, payload });
      await age(4, 11);
      work(fail, { queues: [{ name: queue }] });
      const letter = await until(async () => (await sql`select * from dead_letters`)[0]);
      expect(letter).toMatchObject({ tenant, event: null, job: { queue, id, payload }, error: "It broke" });
      expect(await sql`select from jobs`).toHaveLength(0);
      expect("dead_letters" in (await troublesOf(store, "acme"))).toBe(tenant === "acme");
    },
  );

  test.for([
    ["however often it fails within a rollout's 10 minutes", 50, 9],
    ["after few failures, however long ago", 1, 600],
  ])("is tried again %s", async ([, count, minutes]) => {
    await schedule({ id: "x" });
    await age(count, minutes);
    work(async () => store.tenant("new"));
    await until(async () => (await failures()) > count);
    expect(await sql`select from dead_letters`).toHaveLength(0);
  });

  test("that succeeds starts afresh", async () => {
    await schedule({ id: "x" });
    await age(50, 60);
    work(async () => [Date.now() + 60_000]);
    await until(async () => (await failures()) === null);
    expect(await sql`select failing_since from jobs`).toEqual([{ failing_since: null }]);
  });

  test("that passes the statement timeout fails alone", async () => {
    await schedule({ id: "a" }, { id: "slow" }, { id: "z" });
    const errors = [];
    const handle = (jobs) =>
      store.transact(async (tx) => {
        if (!jobs.some(({ id }) => id === "slow")) return [];
        await tx.sql`set local statement_timeout = 50`;
        return tx.sql`select pg_sleep(60)`;
      });
    work((jobs) => handle(jobs).catch((error) => errors.push(error) && Promise.reject(error)));
    await until(async () => (await failures()) > 0);
    expect(await sql`select id from jobs`).toEqual([{ id: "slow" }]);
    expect(errors[0]).toBeInstanceOf(Stalled);
  });

  test("keeps its lease for as long as it is worked on", async () => {
    await schedule({ id: "x" });
    const leasedUntil = async () => (await sql`select leased_until from jobs`)[0].leased_until;
    const renewed = Promise.resolve().then(async () => {
      const first = await until(leasedUntil);
      await until(async () => (await leasedUntil()) > first);
    });
    work(() => renewed.then(() => []), { leaseMs: 200 });
    await expect(renewed).resolves.toBeUndefined();
  });
});
