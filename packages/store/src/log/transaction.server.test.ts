import { createDatabase } from "@textrail/test/postgres";
import { openEmptyStore } from "@textrail/test/store";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, test } from "vitest";

let database;
let store;

beforeAll(async () => {
  database = await createDatabase();
  store = await openEmptyStore(database.url);
});
afterAll(() => store.close().then(database.drop));

test("a contact that is needed after a message starts the transaction again, and is locked first", async () => {
  const ref = store.vault.contactOf("acme", "+14155550123");
  const heldAtMessages = [];
  await store.transact(async (tx) => {
    await tx.lockMessages(["msg_none"]);
    heldAtMessages.push((await tx.tryLockContacts([])).has(ref.contactId));
    await tx.lockContacts([ref]);
  });
  expect(heldAtMessages).toEqual([false, true]);
});

test("counters are written before all else, in the order of their names", async () => {
  const [seen] = await store
    .transact(async (tx) => {
      tx.write(
        tx.sql`insert into marks select 'seen', string_agg(digest || value, ' ' order by ctid) from counters`,
      );
      for (const digest of ["b", "a", "c", "a"]) tx.count(digest, 1);
    })
    .then(() => store.query((sql) => sql`select value from marks where name = 'seen'`));
  expect(seen.value).toBe("a2 b1 c1");
});

test("consent gets a connection while other work would hold them all", async () => {
  let isOver = false;
  let inside = 0;
  const hold = () => {
    inside += 1;
    return until(() => isOver);
  };
  const flood = Promise.allSettled(Array.from({ length: 20 }, () => store.transact(hold)));
  await until(() => inside >= 4);
  const insideAtStop = await store
    .transact(async () => inside, { share: "consent" })
    .finally(() => {
      isOver = true;
    });
  await flood;
  expect(insideAtStop).toBe(4);
});
