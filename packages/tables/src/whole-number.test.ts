import fc from "fast-check";
import { expect, it } from "vitest";
import { parseWholeNumber } from "./index.ts";

it.each([
  ["5", 5],
  ["0", 0],
  ["1.500E+03", 1500],
  ["5,00e0", 5],
  [" 05 ", 5],
  ["5.0", 5],
  ["5,0", 5],
  ["５", 5],
  ["0.000", 0],
  ["1,000", 1000],
  ["1\u202f000", 1000],
  ["1'000", 1000],
  ["1,000.00", 1000],
  ["1.000,00", 1000],
  ["1.000.000", 1e6],
  ["1,00,000", 1e5],
])("reads %j as %i", (cell, value) => {
  expect(parseWholeNumber(cell)).toEqual({ ok: true, value });
});

it.each([
  ["1.000", /thousands or decimals/],
  ["5.5", /not whole/],
  ["1,5", /not whole/],
  ["-1", /negative/],
  ["", /missing/],
  ["ten", /not a number/],
  ["1E+03", /not a number/],
  ["1,000,0", /not a number/],
  ["5 10", /not a number/],
  ["14155550123", /more than/],
])("refuses %j", (cell, cause) => {
  expect(parseWholeNumber(cell)).toEqual({ ok: false, cause: expect.stringMatching(cause) });
});

it("a number in any locale's spelling is read as itself or refused, and never as another", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN");
  const property = fc.property(fc.nat(1_000_000), locales, fc.nat(2), (number, locale, decimals) => {
    const read = parseWholeNumber(number.toLocaleString(locale, { minimumFractionDigits: decimals }));
    expect(read.ok ? read.value : number).toBe(number);
    expect(parseWholeNumber(String(number))).toEqual({ ok: true, value: number });
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});
