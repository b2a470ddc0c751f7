import { scheduleJobs } from "@textrail/jobs";
import { createDatabase } from "@textrail/test/postgres";
import { openEmptyStore } from "@textrail/test/store";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

let database;
let store;

beforeAll(async () => {
  database = await createDatabase();
  store = await openEmptyStore(database.url);
});
afterAll(() => store.close().then(database.drop));

const mark = (sql, name) => sql`insert into marks values (${name}, '')`;
const marks = (like) => store.query((sql) => sql`select name from marks where name like ${like}`.values());

test("a transaction's last writes are committed with it", async () => {
  await store.transact(async (tx) => {
    await mark(tx.sql, "kept 1");
    tx.write(mark(tx.sql, "kept 2"));
  });
  expect((await marks("kept%")).flat()).toEqual(["kept 1", "kept 2"]);
});

test.for([
  ["Postgres refuses", (tx) => tx.write(tx.sql`select 1 / 0`), /division by zero/],
  ["the driver cannot build", (tx) => tx.write(mark(tx.sql, undefined)), /undefined/i],
  ["cannot be serialised", (tx) => tx.keepContent("id", "acme", 1n), /BigInt/],
])("a last write that %s undoes the transaction, and gives its cause", async ([, spoil, cause]) => {
  const work = async (tx) => {
    await mark(tx.sql, "undone 1");
    tx.write(mark(tx.sql, "undone 2"));
    spoil(tx);
  };
  await expect(store.transact(work)).rejects.toThrow(cause);
  expect(await marks("undone%")).toHaveLength(0);
});

test("idle workers that share a queue are all woken for its jobs", async () => {
  const held = [];
  const handle = async ([job]) => {
    held.push(job.id);
    await until(() => held.length === 2);
    return [null];
  };
  for (let count = 0; count < 2; count++) {
    const worker = store.jobs.start({ queues: [{ name: "shared" }], batchSize: 1, leaseMs: 60_000, handle });
    onTestFinished(worker.stop);
  }
  const jobs = ["a", "b"].map((id) => ({ queue: "shared", id, dueAt: Date.now() + 300 }));
  await store.query((sql) => scheduleJobs(sql, jobs));
  await until(() => held.length === 2);
  expect(held.toSorted()).toEqual(["a", "b"]);
});
