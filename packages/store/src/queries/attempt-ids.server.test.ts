import { createDatabase } from "@textrail/test/postgres";
import { openEmptyStore } from "@textrail/test/store";
import { afterAll, beforeAll, expect, test } from "vitest";
import { findAttempts } from "./attempt-ids.ts";

const STORED = [
  ["gw", "7A41C2-D90E3B"],
  ["gw", "7a41C2-d90E3c"],
  ["gw", "AAAA0000"],
  ["gw", "aaaa0000"],
  ["gw", "Xy_1%"],
  ["other", "7a41c2-d90e3b"],
];

let database;
let store;

beforeAll(async () => {
  database = await createDatabase();
  store = await openEmptyStore(database.url);
  // Each message is named after its id.
  for (const [account, id] of STORED)
    await store.query((sql) => sql`insert into provider_messages values (${id}, ${account}, ${id}, 1)`);
});
afterAll(async () => {
  await store?.close();
  await database?.drop();
});

const CASES = [
  ["7a41c2-d90e3b", false, "7A41C2-D90E3B"],
  ["7A41C2-D90E3C", false, "7a41C2-d90E3c"],
  ["7a41c2-d90e3", true, undefined],
  ["7a41c2-d90e3bb", true, undefined],
  ["aaaa0000", false, "aaaa0000"],
  ["AAaa0000", true, undefined],
  ["xY_1%", false, undefined],
  ["xY_1%", true, "Xy_1%"],
  ["x%", true, undefined],
  ["f".repeat(200), true, undefined],
];

const told = ([providerId, isReplyOverdue]) => ({ account: "gw", providerId, isReplyOverdue });
async function find(ids) {
  const found = await store.query(findAttempts, ids);
  return ids.map((id) => found.get(id)?.messageId);
}

test.each(CASES)("the id %s, with its reply overdue %s, finds %s", async (...row) => {
  expect(await find([told(row)])).toEqual([row[2]]);
});

test("ids that are looked for together each find their own", async () => {
  expect(await find([...CASES, ...CASES].map(told))).toEqual([...CASES, ...CASES].map((row) => row[2]));
});
