import { expect, test } from "vitest";
import { CORE_EVENTS, isTooLateToPost, matchesEvent, nextPostAt } from "./forwarding.ts";
import { DAY, HOUR } from "./time.ts";

test.each([
  ["consent.*", ["consent.opted_in", "consent.opted_out"]],
  ["message.sent", ["message.sent"]],
  ["message.se*", []],
  ["message", []],
])("%s stands for %j", (pattern, types) => {
  expect(
    Object.values(CORE_EVENTS)
      .flat()
      .filter((type) => matchesEvent(pattern, type)),
  ).toEqual(types);
});

test("tries thin out to one an hour, and the last is when the day is up", () => {
  const times = [];
  for (let at = 0; at !== null; at = nextPostAt(times.length, DAY, at, 0)) times.push(at);
  expect(times.slice(0, 4)).toEqual([0, 1000, 3000, 7000]);
  expect([times.at(-2) - times.at(-3), times.at(-1), times.length]).toEqual([HOUR, DAY, 36]);
});

test("the last try may be up to five minutes late", () => {
  expect([0, 300_000, 300_001].map((lateMs) => isTooLateToPost(DAY, DAY + lateMs))).toEqual([
    false,
    false,
    true,
  ]);
});
