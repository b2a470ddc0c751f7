import { expect, test } from "vitest";
import { LockOrder } from "./lock-order.ts";

const take = (order, ranks) => () => ranks.map((rank) => order.take(rank));

test("ranks may be repeated and skipped", () => {
  expect(take(new LockOrder(true), ["outer", "contact", "contact", "message", "counter"])).not.toThrow();
});

test.for([
  ["counter", "message"],
  ["counter", "share"],
  ["message", "contact"],
  ["contact", "outer"],
])("%s and then %s throws, but only where it is strict", ([first, second]) => {
  expect(take(new LockOrder(true), [first, second])).toThrow(
    `${second} is taken after one of the rank ${first}`,
  );
  const lenient = new LockOrder(false);
  take(lenient, [first, second])();
  expect([lenient.isPast(second), lenient.isPast(first)]).toEqual([true, false]);
});
