import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { Batcher } from "./batcher.ts";
import { Stalled, Unavailable } from "./errors.ts";

function doubling(fail = (_items) => {}, limits = {}) {
  const batches = [];
  const flush = async (items) => {
    batches.push(items);
    fail(items);
    return items.map((item) => item * 2);
  };
  const batcher = new Batcher({ flush, maxBatch: 4, maxWaiting: 100, spacingMs: 0, ...limits });
  const add = async (items) =>
    (await Promise.allSettled(items.map((item) => batcher.add(item)))).map(
      (each) => each.value ?? each.reason.message,
    );
  return { batches, add };
}

test("items that arrive together share a flush, up to its limit", async () => {
  const { batches, add } = doubling();
  expect(await add([1, 2, 3, 4, 5])).toEqual([2, 4, 6, 8, 10]);
  expect(batches).toEqual([[1, 2, 3, 4], [5]]);
});

test("a lone item does not wait for the spacing, and those after it gather until the batch is full", async () => {
  const { batches, add } = doubling(undefined, { spacingMs: 3_600_000 });
  await add([1]);
  const waiting = add([2]);
  await setImmediate();
  await setImmediate();
  await Promise.all([waiting, add([3, 4, 5])]);
  expect(batches).toEqual([[1], [2, 3, 4, 5]]);
});

test("a bad item fails alone", async () => {
  const { add } = doubling((items) => {
    if (items.includes(3)) throw new Error("bad");
  });
  expect(await add([1, 2, 3, 4])).toEqual([2, 4, "bad", 8]);
});

test("an outage fails the batch at once, with no search for a culprit", async () => {
  const { batches, add } = doubling(() => {
    throw new Unavailable("database_unavailable", "down");
  });
  expect(await add([1, 2, 3])).toEqual(["down", "down", "down"]);
  expect(batches).toHaveLength(1);
});

test("past its bound it refuses, and serves those that wait", async () => {
  expect(await doubling(undefined, { maxWaiting: 2 }).add([1, 2, 3])).toEqual([
    2,
    4,
    expect.stringContaining("Too many"),
  ]);
});

test("a flush that hangs does not hold up the next", async () => {
  const flush = (items) => (items[0] === "stuck" ? new Promise(() => {}) : Promise.resolve(items));
  const batcher = new Batcher({ flush, maxBatch: 1, maxWaiting: 10, spacingMs: 0 });
  batcher.add("stuck");
  expect(await batcher.add("next")).toBe("next");
});

function stallingOn(isBad) {
  const flush = async (items) => (items.some(isBad) ? Promise.reject(new Stalled(null)) : items);
  const batcher = new Batcher({ flush, maxBatch: 8, maxWaiting: 100, spacingMs: 0 });
  return Promise.all([0, 1, 2, 3, 4, 5, 6, 7].map((item) => batcher.add(item).catch(({ code }) => code)));
}

test("a batch that times out is halved", async () => {
  const stalled = "database_unavailable";
  expect(await stallingOn((item) => item === 2 || item === 5)).toEqual([0, 1, stalled, 3, 4, stalled, 6, 7]);
});

test("when every item times out, the callers do not wait for a timeout each", async () => {
  expect((await stallingOn(() => true)).slice(2)).toEqual(Array(6).fill("overloaded"));
});
