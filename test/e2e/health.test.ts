import { scrape, sumOf } from "@textrail/test/metrics";
import { freePort } from "@textrail/test/ports";
import { startCli } from "@textrail/test/process";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

let stack;

beforeAll(async () => {
  const nowhere = `http://127.0.0.1:${await freePort()}`;
  stack = await startStack({
    tenants: {
      ordinary: {},
      other: {},
      capped: { limits: { daily_spend: 0.1 }, pricing: { segment: 0.01 } },
      revoked: { accounts: { tw: { auth_token: "0".repeat(32) } } },
      cutOff: { accounts: { tw: { base_url: nowhere } } },
    },
  });
});
afterAll(() => stack?.stop());

const troublesOf = async (tenant) => (await tenant.get("/v1/overview")).troubles;
const metric = async (own, ...args) => sumOf((await scrape(own, own.processes[0])).samples, ...args);

/** Waits until the API, the metrics, the log and `doctor` all show it. */
async function shownEverywhere(own, tenant, code) {
  const trouble = await until(async () => (await troublesOf(tenant)).find((each) => each.code === code));
  await until(() =>
    metric(own, "textrail_trouble", { tenant: tenant.name, code, severity: trouble.severity }),
  );
  await until(() =>
    own.logs().includes(`"tenant":"${tenant.name}","severity":"${trouble.severity}","code":"${code}"`),
  );
  expect((await own.cli(["doctor"])).stdout).toContain(
    `trouble ${code} of ${tenant.name}: ${trouble.message.slice(0, 30)}`,
  );
  return trouble;
}

test("ordinary traffic, with STOPs, raises nothing", async () => {
  const { ordinary } = stack.tenants;
  for (let person = 0; person < 6; person++) {
    const { to } = await ordinary.sendAndWait();
    await ordinary.receive(to, "STOP");
    await ordinary.sendAndWait({ to }, "suppressed");
  }
  await until(async () => (await ordinary.get("/v1/overview")).totals.counts.stopped === 6);
  expect(await troublesOf(ordinary)).toEqual([]);
  expect(stack.logs()).not.toMatch(/"tenant":"ordinary".*"msg":"trouble/);
});

test("a spend cap warns when it is near, and is critical once it stops texts", async () => {
  const { capped } = stack.tenants;
  const send = (count) =>
    capped.sendMany(
      Array.from({ length: count }, () => ({ to: newPhone(), body: "Hi", priority: "critical" })),
    );
  await send(8);
  expect(await shownEverywhere(stack, capped, "spend_cap_near")).toMatchObject({ severity: "warning" });
  await send(18);
  expect(await shownEverywhere(stack, capped, "spend_cap_reached")).toMatchObject({
    severity: "critical",
    advice: expect.stringContaining("limits.daily_spend"),
  });
  await until(
    async () => (await metric(stack, "textrail_trouble", { code: "spend_cap_near" })) === undefined,
  );
});

test("a breaker that a wrong token has opened says why, and what to mend", async () => {
  const { revoked } = stack.tenants;
  await revoked.send();
  const { message, advice } = await shownEverywhere(stack, revoked, "account_down");
  expect([message, advice]).toEqual([
    expect.stringContaining("20003"),
    expect.stringContaining("auth_token"),
  ]);
  expect(JSON.stringify(await revoked.get("/v1/senders"))).toMatch(/"cause":"[^"]*20003/);
});

test("a START whose time the provider could not confirm is marked so in the ledger", async () => {
  const starts = [];
  for (const tenant of [stack.tenants.cutOff, stack.tenants.other]) {
    const phone = newPhone();
    await tenant.receive(phone, "STOP");
    await tenant.receive(phone, "START");
    const { data } = await tenant.get(`/v1/contacts/${encodeURIComponent(phone)}/events`);
    starts.push(data.find(({ type }) => type === "consent.opted_in").data.time_unchecked);
  }
  expect(starts).toEqual([true, undefined]);
});

test("a deadlock is retried, and counted", async () => {
  const { other } = stack.tenants;
  const { to } = await other.sendAndWait();
  const scheduled = await other.send({ to, send_at: new Date(Date.now() + 3_600_000).toISOString() });
  let stop;
  await stack.sql.begin(async (sql) => {
    // Against the stated order, and slow to give way, so that Textrail's transaction is the one that Postgres ends.
    await sql`set local deadlock_timeout = '1min'`;
    await sql`select from messages where id = ${scheduled.id} for update`;
    stop = other.receive(scheduled.to, "STOP");
    await until(
      async () =>
        (
          await stack.sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
        ).length,
      { everyMs: 5 },
    );
    await sql`select from contacts where id = (select contact_id from messages where id = ${scheduled.id}) for update`;
  });
  expect((await stop).status).toBe(200);
  await other.waitFor(scheduled, "suppressed");
  expect(await metric(stack, "textrail_setbacks_total", { kind: "deadlock" })).toBeGreaterThan(0);
});

test("a PUBLIC_URL that leads nowhere, or to another installation, is a trouble with no traffic at all", async () => {
  for (const [PUBLIC_URL, cause] of [
    [`http://127.0.0.1:${await freePort()}`, "nothing answers"],
    [stack.publicUrl, "something else answers"],
  ]) {
    const own = await startStack({ env: { PUBLIC_URL } });
    onTestFinished(() => own.stop());
    expect((await shownEverywhere(own, own.tenants.acme, "public_url_unreachable")).message).toContain(cause);
  }
});

test("POSTGRES_URL without DATABASE_URL is spoken of in the log and by doctor", async () => {
  const env = { DATABASE_URL: undefined, POSTGRES_URL: stack.env.DATABASE_URL };
  const warning = "POSTGRES_URL is set and DATABASE_URL is not";
  expect((await stack.cli(["doctor"], env)).stdout).toContain(warning);
  const run = startCli(["serve"], {
    cwd: stack.folder,
    env: { ...stack.env, ...env, PORT: String(await freePort()) },
  });
  onTestFinished(() => run.stop());
  await until(() => run.stdout.includes("listening"));
  expect(run.stdout).toContain(warning);
});
