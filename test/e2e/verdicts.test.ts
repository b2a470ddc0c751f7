import { idBoundary } from "@textrail/runtime";
import { hasBrowser, launchBrowser, openWatched } from "@textrail/test/browser";
import { startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const LINE = { name: "line", account: "tw", from: TWILIO_NUMBER, rate: 1000 };
const HANG = { fault: "hang", accept: false };

let stack;
let door;

beforeAll(async () => {
  const named = (name, more) => [{ ...LINE, name, ...more }];
  stack = await startStack({
    async tenants({ simulator }) {
      door = await simulator.openListener();
      const hanging = { accounts: { tw: { max_in_flight: 50, timeout_seconds: 3 } } };
      return {
        burst: hanging,
        steady: { ...hanging, senders: named("steady", { rate: 40, burst: 1 }) },
        idle: { accounts: { tw: { base_url: door.url } } },
        codes: { senders: named("codes") },
        stale: { senders: named("stale") },
        single: { senders: named("single") },
        twins: { senders: [...named("one", { rate: 0.001, burst: 2 }), ...named("two")] },
        lossy: {},
        paging: { lists: { ops: { members: [newPhone()], escalate_after_seconds: 1 } } },
      };
    },
  });
});
afterAll(() => stack?.stop());

const texts = (count, fields) =>
  Array.from({ length: count }, () => ({ to: newPhone(), body: "Hi", ...fields }));
const troublesOf = async (tenant) => (await tenant.get("/v1/overview")).troubles;
const codesOf = async (tenant) => (await troublesOf(tenant)).map(({ code }) => code);

function behave(behaviour) {
  stack.simulator.setBehaviour(() => behaviour);
  onTestFinished(() => stack.simulator.setBehaviour(null));
}

test.each(["burst", "steady"])(
  "a provider that hangs takes one wave of a %s backlog, and then probes",
  async (name) => {
    const tenant = stack.tenants[name];
    behave(HANG);
    await tenant.sendMany(texts(200));
    const breaker = async () =>
      (await stack.sql`select state from lanes where id = ${`account:${name}-tw`}`)[0].state.breaker;
    await until(async () => (await breaker()).open?.probes >= 1);
    const { queued } = await tenant.counts();
    expect(200 - queued - (await breaker()).open.probes).toBeLessThanOrEqual(50);

    stack.simulator.setBehaviour(null);
    await until(async () => (await tenant.counts()).delivered >= 140);
  },
);

test("an account that is down and has nothing to send is checked without a text", async () => {
  const { idle } = stack.tenants;
  await door.close();
  await idle.sendMany(texts(5, { ttl_seconds: 3 }));
  await until(async () => (await codesOf(idle)).includes("account_down"));
  await until(async () => (await idle.counts()).expired === 5);
  await door.reopen();
  const trouble = await until(async () =>
    (await troublesOf(idle)).find(({ code }) => code === "account_failing"),
  );
  expect(trouble).toMatchObject({ severity: "warning", message: expect.stringContaining("answers again") });
  expect(idle.texts()).toEqual([]);

  await idle.sendAndWait();
  await until(async () => (await idle.get("/v1/senders")).data[0].health === "healthy");
});

test("codes that wait for a paused sender, or that it made late, are not taken for pumping", async () => {
  const { codes } = stack.tenants;
  await codes.post("/v1/senders/codes/pause");
  for (let count = 0; count < 22; count++) await codes.post("/v1/verifications", { to: newPhone() });
  // A code is judged once its id is a minute old.
  const earlier = idBoundary("ver", Date.now() - 120_000);
  await stack.sql`update verifications set id = ${earlier} || right(id, 12) where tenant = 'codes'`;
  await stack.sql`update send_queue set due_at = due_at - interval '2 minutes' where tenant = 'codes'`;
  expect(await troublesOf(codes)).toMatchObject([
    { code: "sender_paused", message: expect.stringContaining("22 texts") },
  ]);

  await codes.post("/v1/senders/codes/resume");
  await until(async () => (await codes.counts()).delivered === 22);
  expect(await codesOf(codes)).toEqual(["codes_unapproved"]);
  await stack.sql`update messages set band = 300 where tenant = 'codes'`;
  expect(await codesOf(codes)).toEqual([]);
});

test("a canceled message that was queued all the same leaves a paused sender's backlog", async () => {
  const { stale } = stack.tenants;
  await stale.post("/v1/senders/stale/pause");
  const [canceled, waiting] = await stale.sendMany(texts(2));
  const place = await until(
    async () => (await stack.sql`select * from send_queue where message_id = ${canceled.id}`)[0],
  );
  await stale.post(`/v1/messages/${canceled.id}/cancel`);
  // Queueing takes no lock on the message, so it can commit just after a cancel.
  await stack.sql`insert into send_queue ${stack.sql(place)}`;
  await until(async () => (await stale.get("/v1/senders")).data[0].backlog === 1);
  await stale.post("/v1/senders/stale/resume");
  await stale.waitFor(waiting, "delivered");
});

test("the API refuses to make a twin, by adding a sender or by changing one", async () => {
  const { single } = stack.tenants;
  const refusal = { status: 409, body: { code: "duplicate_sender" } };
  const copy = { ...LINE, name: "copy", account: "single-tw" };
  expect(await single.request("POST", "/v1/senders", copy)).toMatchObject(refusal);
  for (const country of ["GB", "FR"])
    await single.post("/v1/senders", {
      ...copy,
      name: country,
      type: "alphanumeric",
      from: "Acme",
      countries: [country],
    });
  expect(await single.request("PATCH", "/v1/senders/GB", { countries: null })).toMatchObject(refusal);
  expect((await single.get("/v1/senders")).data.map(({ id }) => id)).toEqual(["single", "GB", "FR"]);
});

test("twins in the file load with a warning, and share one pause and one bucket", async () => {
  const { twins } = stack.tenants;
  const senders = async () => (await twins.get("/v1/senders")).data;
  expect(await troublesOf(twins)).toMatchObject([
    { severity: "warning", code: "sender_twin", subject: "two" },
  ]);
  // As release 0.2.0 pauses a sender.
  await stack.sql`update lanes set state = (state::jsonb || '{"paused": true}')::json where id = 'sender:one'`;
  await twins.sendMany([...texts(3, { from: "one" }), ...texts(3, { from: "two" })]);
  await until(async () => (await senders()).every(({ backlog, paused }) => backlog === 3 && paused));

  await twins.post("/v1/senders/two/resume");
  await until(async () => (await twins.counts()).delivered > 0);
  expect((await twins.counts()).queued).toBeGreaterThanOrEqual(4);
  const rows = await stack.sql`select state from lanes where id in ('sender:one', 'sender:two')`;
  expect(rows[0].state).toMatchObject({ paused: false, bucket: rows[1].state.bucket });
  expect(rows[0].state.bucket.fullAt).toBeGreaterThan(Date.now() + 600_000);
});

async function openOverview({ key, name }) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page } = await openWatched(browser, stack.apiUrl, `/console#/${name}`);
  await page.getByLabel("Key").fill(key);
  await page.keyboard.press("Enter");
  return page;
}

test.runIf(hasBrowser)(
  "the overview is not green, and claims no 100%, until unknown texts are settled",
  async () => {
    const { lossy } = stack.tenants;
    await lossy.sendAndWait();
    behave({ fault: "500", accept: false });
    const lost = await lossy.sendMany(texts(2));
    await until(async () => (await lossy.counts()).unknown === 2);
    stack.simulator.setBehaviour(null);
    await until(async () => (await codesOf(lossy)).includes("account_failing"));
    await lossy.sendAndWait();

    const page = await openOverview(lossy);
    for (const words of ["2 texts may not have been sent", "50%–100%", "2 unknown", "0 on the way"])
      await page.getByText(words).first().waitFor();
    expect(await page.getByText("Texts are arriving.").count()).toBe(0);
    for (const { id } of lost) await lossy.post(`/v1/messages/${id}/close`, { outcome: "delivered" });
    await page.getByText("Texts are arriving.").waitFor();
  },
);

test.runIf(hasBrowser)("the overview shows a firing alert beside its verdict on delivery", async () => {
  const { paging } = stack.tenants;
  await paging.post("/v1/lists/ops/alerts", { key: "db", title: "Database down" });
  const page = await openOverview(paging);
  for (const words of ["nobody is left to page", "Texts are arriving."])
    await page.getByText(words).first().waitFor();
});
