import fc from "fast-check";
import { expect, it } from "vitest";
import { bareCode, plainTyped, ungrouped } from "./typed-number.ts";

it.each([
  ["٠٥٨١٧١", "058171"],
  ["310–145", "310145"],
  ["۳۱۰ ۱۴۵", "310145"],
  ["３１０ー１４５", "310145"],
  ["\u200f310\u202f145\u200e", "310145"],
  ["#310145.\n", "310145"],
  ["3️⃣1️⃣0️⃣1️⃣4️⃣5️⃣", "310145"],
  ["31O145", "31O145"],
])("the code %j is %s", (typed, code) => {
  expect(bareCode(typed)).toBe(code);
});

it.each([
  ["\u202a+1 (415) 555‑0100\u202c", "+14155550100"],
  ["(+१) ४१५", "+1415"],
  ["٢٢ ٣٩٥", "22395"],
])("closes up %j", (typed, digits) => {
  expect(ungrouped(typed)).toBe(digits);
});

it.each(["Acme 24", "+44 (0)7700 900123", "+14155550100.0", "1+1", " - ", ""])("leaves %j alone", (typed) => {
  expect(ungrouped(typed)).toBe(typed);
});

it("keeps a long stroke that is part of a word", () => {
  expect(plainTyped("オーダー 12ー3")).toBe("オーダー 12-3");
});

it("finds the same digits in any script, among any dashes, spaces and marks", () => {
  const digit = fc.record({
    value: fc.nat(9),
    zero: fc.constantFrom(..."0٠۰०০๐０𝟎"),
    gap: fc.string({
      unit: fc.constantFrom(..." -‐‑‒–—−﹣－\u00a0\u2009\u3000\u200b\u200e\u061c\u2066\ufeff"),
    }),
  });
  fc.assert(
    fc.property(fc.array(digit, { minLength: 1 }), (digits) => {
      const typed = digits
        .map(({ value, zero, gap }) => String.fromCodePoint(zero.codePointAt(0) + value) + gap)
        .join("");
      const plain = digits.map(({ value }) => value).join("");
      expect([bareCode(typed), ungrouped(typed)]).toEqual([plain, plain]);
    }),
    { seed: 1 },
  );
});
