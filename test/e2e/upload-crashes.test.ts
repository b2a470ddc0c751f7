import { randomBytes } from "node:crypto";
import { startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { follow, imported, manyRows, postCampaign, postImport } from "@textrail/test/uploads";
import { afterAll, beforeAll, expect, test } from "vitest";

let stack;
let acme;

beforeAll(async () => {
  stack = await startStack({ processes: [["api"], ["ingester"]] });
  ({ acme } = stack.tenants);
});
afterAll(() => stack?.stop());

const limitOf = async (phone) => (await acme.contact(phone)).daily_limit;
const hasBegun = ({ rows }) => rows.total > 0;

test("a full upload resumes after SIGKILL and a new key, with exact counts, the old table meanwhile, and a delta behind it", async () => {
  const [api, ingester] = stack.processes;
  await imported(acme, "type=limits", "2023000001,1\n4155550123,1");
  const file = manyRows("phone,limit", 100_000, 202, (phone, index) => `${phone},${index % 1000 ? 2 : "x"}`);
  const full = await postImport(acme, "type=limits", file);
  const delta = await postImport(acme, "type=limits&mode=delta", "2023099999,3");
  await follow(acme, full, hasBegun);
  expect([await limitOf("2023000001"), await limitOf("4155550123")]).toEqual([1, 1]);
  await api.run.stop("SIGKILL");
  expect(await stack.sql`select status from uploads where id = ${full.body.id}`).toEqual([
    { status: "running" },
  ]);

  await ingester.run.stop();
  await stack.sql`update processes set seen_at = seen_at - interval '1 minute'`;
  const key = randomBytes(32).toString("base64");
  expect(
    (await stack.cli(["rotate-key"], { ENCRYPTION_KEY: `${key},${stack.env.ENCRYPTION_KEY}` })).code,
  ).toBe(0);
  stack.env.ENCRYPTION_KEY = key;
  await Promise.all([api.start(), ingester.start()]);
  await follow(acme, delta);
  expect(await follow(acme, full)).toMatchObject({
    rows: { total: 100_000, accepted: 99_900, rejected: 100 },
    duplicates: 0,
  });
  expect(await Promise.all(["2023000001", "2023099999", "4155550123"].map(limitOf))).toEqual([2, 3, null]);
  const lines = (await acme.get(`/v1/imports/${full.body.id}/rejected`)).match(/^\d+/gm).map(Number);
  expect(lines).toEqual(Array.from({ length: 100 }, (_, index) => index * 1000 + 2));
});

test("a worker that has lost its lease writes nothing, and one that is stopped hands over", async () => {
  const [first] = stack.processes;
  const posted = await postCampaign(acme, {
    file: `${manyRows("phone", 30_000, 303)}\n3033000000`,
    body: "Sale",
  });
  const line = async () => (await stack.sql`select line from uploads where id = ${posted.body.id}`)[0].line;
  await follow(acme, posted, hasBegun);
  // As if another process had claimed the job, and then died.
  await stack.sql`update jobs set tries = tries + 1, leased_until = null where id = ${posted.body.id}`;
  await until(
    async () => (await stack.sql`select from jobs where id = ${posted.body.id} and tries > 2`).length,
  );
  const takenAt = await line();
  await until(async () => (await line()) > takenAt + 1000);

  expect(await first.run.stop()).toBe(0);
  expect(await stack.sql`select leased_until from jobs where id = ${posted.body.id}`).toEqual([
    { leased_until: null },
  ]);
  await first.start();

  expect(await follow(acme, posted)).toMatchObject({
    status: "sending",
    rows: { total: 30_001, accepted: 30_001, rejected: 0 },
    duplicates: 1,
    messages: { queued: 30_000 },
  });
});
