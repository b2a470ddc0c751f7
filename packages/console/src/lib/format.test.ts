import { expect, test } from "vitest";
import { quantile } from "../screens/overview/bands.ts";
import { ticksUpTo } from "../ui/scale.ts";
import { duration, money, percent } from "./format.ts";

test("a rate reads 100% only when nothing failed", () => {
  expect([1, 0.99999, 0.57, 0, null].map(percent)).toEqual(["100%", "99.9%", "57%", "0%", "–"]);
});

test("a fraction of a cent is not rounded away", () => {
  const shown = ["0.0083", "0.00", "1234.567"].map((amount) => money({ amount, currency: "USD" }));
  expect(shown).toEqual(["$0.0083", "$0.00", "$1,234.57"]);
});

test("a duration moves to the next unit rather than reading 60", () => {
  expect([0.42, 59.7, 3590, 259_200].map(duration)).toEqual(["0.4 s", "1 min", "1 h", "3 days"]);
});

test("an axis is round, and covers the highest value", () => {
  expect([0, 3.2, 1234].map(ticksUpTo)).toEqual([
    [0, 1],
    [0, 1, 2, 3, 4],
    [0, 500, 1000, 1500],
  ]);
});

test("a quantile names its band, the open-ended one too", () => {
  const bands = [1, 60, null].map((within_seconds, index) => ({
    within_seconds,
    messages: [50, 40, 10][index],
  }));
  expect([0.5, 0.51, 0.95].map((share) => quantile(bands, share))).toEqual(["≤ 1 s", "≤ 1 min", "> 1 min"]);
});
