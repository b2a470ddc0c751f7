import { createDatabase } from "@textrail/test/postgres";
import { openEmptyStore } from "@textrail/test/store";
import { until } from "@textrail/test/until";
import postgres from "postgres";
import { expect, onTestFinished, test } from "vitest";
import { reportProcess, retireProcess } from "./queries/health.ts";
import { mayUseNewForms, readGate, requireNewForms } from "./upgrade-gate.ts";

/** `old` is a session like those of release 0.2.0. test/releases runs the real one. */
async function open({ isUpgraded = true } = {}) {
  const database = await createDatabase();
  const store = await openEmptyStore(database.url);
  const old = postgres(database.url, { max: 2, connection: { "textrail.format": "2" } });
  onTestFinished(() => Promise.all([store.close(), old.end()]).then(database.drop));
  if (isUpgraded) await store.query((sql) => sql`delete from marks where name = 'format'`);
  return { store, old, ask: () => store.transact(mayUseNewForms) };
}

test("a new database starts with the gate open, and refuses the last release's writes as an outage", async () => {
  const { store, old } = await open({ isUpgraded: false });
  expect(await store.query(readGate)).toEqual({ isOpen: true, oldProcesses: 0 });
  for (const statement of [
    ...["events", "message_events", "dead_letters", "processes", "alerts"].map(
      (table) => `insert into ${table} select * from ${table}`,
    ),
    "update contacts set state = null",
    "update jobs set tries = 1",
    "delete from jobs",
    "delete from outbox",
  ])
    await expect(old.unsafe(statement), statement).rejects.toMatchObject({ code: "57P03" });
});

test("it stays shut while an old process reports, and opens at the first need after that one has stopped", async () => {
  const { store, old, ask } = await open();
  await reportProcess(old, "old", {});
  await store.query(reportProcess, "new", {});
  expect(await ask()).toBe(false);
  await expect(store.transact((tx) => requireNewForms(tx, "topic"))).rejects.toMatchObject({
    status: 409,
    code: "upgrade_in_progress",
  });

  await retireProcess(old, "old");
  expect(await store.query(readGate)).toEqual({ isOpen: false, oldProcesses: 0 });
  await store.transact((tx) => requireNewForms(tx, "topic"));
  expect(await store.query(readGate)).toEqual({ isOpen: true, oldProcesses: 0 });
  await expect(reportProcess(old, "late", {})).rejects.toMatchObject({ code: "57P03" });
});

test("an old process that died counts until it has been silent for a while", async () => {
  const { old, ask } = await open();
  await old`insert into processes values ('dead', now() - interval '5 seconds', '{}')`;
  expect(await ask()).toBe(false);
  await old`update processes set seen_at = now() - interval '16 seconds'`;
  expect(await ask()).toBe(true);
});

test("it does not open between the write and the commit of an old process that has yet to report", async () => {
  const { old, ask } = await open();
  await old.begin(async (sql) => {
    await sql`delete from jobs`;
    expect(await ask()).toBe(false);
  });
  expect(await ask()).toBe(true);
});

test("an old write that meets the gate as it opens waits, and is refused", async () => {
  const { store, old } = await open();
  let write;
  await store.transact(async (tx) => {
    await mayUseNewForms(tx);
    write = old`delete from jobs`.catch((error) => error);
    await until(
      async () => (await old`select from pg_locks where locktype = 'advisory' and not granted`).length,
    );
  });
  expect(await write).toMatchObject({ code: "57P03" });
});

test("it opens for all who ask at once, and only with a commit", async () => {
  const { store, ask } = await open();
  const undone = store.transact((tx) => mayUseNewForms(tx).then(() => Promise.reject(new Error("undone"))));
  await expect(undone).rejects.toThrow("undone");
  expect((await store.query(readGate)).isOpen).toBe(false);
  expect(await Promise.all([ask(), ask(), ask(), ask()])).toEqual([true, true, true, true]);
});
