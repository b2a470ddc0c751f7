import { expect, it } from "vitest";
import { wholeNumber } from "./api-options.ts";

it.each(["60", "٦٠", "\u200e６０ "])("reads the count %j", (typed) => {
  expect(wholeNumber(typed)).toBe(60);
});

it.each(["", "–60", "6 0", "6.0"])("refuses the count %j", (typed) => {
  expect(() => wholeNumber(typed)).toThrow("whole number");
});
