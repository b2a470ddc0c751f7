import fc from "fast-check";
import { expect, it } from "vitest";
import { plainDigits } from "./digits.ts";

const writeIn = (numberingSystem: string, value: number) =>
  value.toLocaleString("en", { numberingSystem, useGrouping: false });

/** Those that ICU writes with decimal digits. Chinese numerals, for one, are letters. */
const SYSTEMS = Intl.supportedValuesOf("numberingSystem").filter((system) =>
  /^\p{Nd}+$/u.test(writeIn(system, 1234567890)),
);

it.each([
  ["٠٥٨١٧١", "058171"],
  ["ACK ۱۴", "ACK 14"],
  ["+९१ ９８-৭", "+91 98-7"],
  ["² ½ Ⅳ ① 三", "² ½ Ⅳ ① 三"],
])("reads %s as %s", (typed, plain) => {
  expect(plainDigits(typed)).toBe(plain);
});

it("reads every digit of every system that ICU knows", () => {
  expect(SYSTEMS.length).toBeGreaterThan(50);
  for (const system of SYSTEMS) expect(plainDigits(writeIn(system, 1234567890)), system).toBe("1234567890");
});

it("changes nothing but digits", () => {
  const other = fc.string({ unit: "binary" }).map((text) => text.replace(/\p{Nd}/gu, ""));
  fc.assert(
    fc.property(other, fc.constantFrom(...SYSTEMS), fc.nat(), other, (before, system, value, after) => {
      expect(plainDigits(before + writeIn(system, value) + after)).toBe(`${before}${value}${after}`);
    }),
    { seed: 1 },
  );
});
