import { draftMessage } from "@textrail/domain";
import { acceptOne } from "@textrail/messaging";
import { addSpend, lockSpend } from "@textrail/store";
import { openStore } from "@textrail/test/store";
import { until } from "@textrail/test/until";
import { expect, test, vi } from "vitest";
import { lookups } from "./index.ts";
import { lookupRequestId } from "./store.ts";
import { lookUpNumber } from "./workers.ts";

const account = { provider: { lookUpNumber: async () => ({ lineType: "mobile" }) } };

async function open(daily_spend) {
  const store = await openStore([lookups], {
    lookup: { account: "tw" },
    pricing: { lookup: 0.008 },
    limits: { daily_spend },
  });
  const tenant = store.tenant("acme");
  async function ask(to, at = account) {
    const ref = store.vault.contactOf("acme", to);
    await store.transact(async (tx) =>
      tx.keepContent(lookupRequestId(ref.contactId), "acme", { to, key: "reader" }),
    );
    return lookUpNumber(store, at, ref);
  }
  return { store, tenant, ask, spent: () => store.transact((tx) => lockSpend(tx, tenant)) };
}

test("125 lookups that a key asks for take a fifth of the day's spend, and name the key", async () => {
  const { store, ask, spent } = await open(1);
  const makers = [];
  store.watch(({ events }) => makers.push(...events.map(({ data }) => data.key)));
  for (let first = 1000; first < 1125; first += 25)
    await Promise.all(Array.from({ length: 25 }, (_, index) => ask(`+1212555${first + index}`)));
  expect(makers).toEqual(Array(25).fill("reader"));
  expect(await spent()).toBe(200_000);
});

test("a lookup that fails gives its share back", async () => {
  const { ask, spent } = await open(0.04);
  await ask("+12125551000", { provider: { lookUpNumber: () => Promise.reject(new Error("down")) } });
  expect([await ask("+12125551001"), await ask("+12125551002"), await spent()]).toEqual([true, false, 8000]);
});

test("a lookup that is refused does not deadlock with a call's cost for the same person", async () => {
  const { store, tenant } = await open(0);
  const warn = vi.spyOn(store.log, "warn");
  const to = "+12125551000";
  const { id } = await store.transact((tx) =>
    acceptOne(tx, { tenant, draft: draftMessage({ to, body: "Hi" }, tenant, tx.now) }),
  );
  const waiters = (sql) =>
    sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  let lookup;
  await store.transact(async (tx) => {
    await tx.lockMessages([id]);
    lookup ??= lookUpNumber(store, account, store.vault.contactOf("acme", to));
    await until(async () => (await store.query(waiters)).length > 0);
    addSpend(tx, tenant, 1);
  });
  expect(await lookup).toBe(false);
  expect(warn).not.toHaveBeenCalled();
});
