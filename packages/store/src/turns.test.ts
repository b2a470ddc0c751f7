import { setImmediate as settle } from "node:timers/promises";
import { expect, test } from "vitest";
import { TurnMissed, Turns } from "./turns.ts";

const CODES = { tenant: "acme", share: "changes", kind: "codes", patienceMs: 20 };

/** How many of these get a turn, while nobody leaves. */
async function admitted(turns, count, turn) {
  const taken = await Promise.allSettled(Array.from({ length: count }, () => turns.take(turn)));
  return taken.filter(({ status }) => status === "fulfilled").length;
}

test("a flood takes one place for its lock, and leaves room at each wider gate", async () => {
  const turns = new Turns(11);
  expect(await admitted(turns, 800, { ...CODES, lock: "+1415555" })).toBe(1);
  expect(await admitted(turns, 800, CODES)).toBe(2);
  expect(await admitted(turns, 800, { ...CODES, kind: "alerts" })).toBe(1);
  expect(await admitted(turns, 1, { ...CODES, share: "sends" })).toBe(1);
  expect(await admitted(turns, 1, { ...CODES, tenant: "other", lock: "+1415555" })).toBe(1);
});

test("turns come in order, and leaving twice frees one place", async () => {
  const turns = new Turns(11);
  const turn = { ...CODES, lock: "one", patienceMs: 60_000 };
  const leave = await turns.take(turn);
  const order = [];
  const waiting = [1, 2].map((place) => turns.take(turn).finally(() => order.push(place)));
  leave();
  leave();
  await settle();
  expect(order).toEqual([1]);
  for (const each of waiting) (await each)();
  expect(order).toEqual([1, 2]);
});

test("one that misses its turn gives back the gates that it had passed", async () => {
  const turns = new Turns(5);
  const leave = await turns.take(CODES);
  await expect(turns.take({ ...CODES, lock: "one" })).rejects.toThrow(TurnMissed);
  leave();
  expect(await admitted(turns, 1, { ...CODES, lock: "one" })).toBe(1);
});
