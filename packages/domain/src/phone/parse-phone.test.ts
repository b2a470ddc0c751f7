import fc from "fast-check";
import { getCountries, getExampleNumber, parsePhoneNumberFromString } from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";
import { describe, expect, it } from "vitest";
import { dialledDigits } from "./dialled-digits.ts";
import { isRegion, parsePhone } from "./parse-phone.ts";
import { areaCode, numberPrefix } from "./parts.ts";

describe("parsePhone", () => {
  it("reads digits in groups alike with a space before them, which takes the long way", () => {
    const grouped = fc.stringMatching(/^\+?\(?\d{1,5}\)?([ .-]\(?\d{2,5}\)?){1,4}$/);
    fc.assert(
      fc.property(grouped, (typed) => {
        expect(dialledDigits(typed)).toEqual(dialledDigits(` ${typed}`));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it.each([
    "+14155550123",
    "(415) 555-0123",
    "415.555.0123",
    "14155550123",
    "4155550123",
    "tel:+1-415-555-0123",
    "'+14155550123",
    "\u202a+1 (415) 555-0123\u202c",
    "+1\u00a0415\u00a0555\u00a00123",
    "＋１４１５５５５０１２３",
    "٤١٥٥٥٥٠١٢٣",
    "415‑555–0123",
    "४१५ ५५५ ०१२३",
    "+১ 415 ৫৫৫ 0123",
    "４１５ー５５５ー０１２３",
    "\u200f+۱ ۴۱۵−۵۵۵−۰۱۲۳\u200e",
    "๑๔๑๕๕๕๕๐๑๒๓.๐",
    "14155550123.0",
    "4155550123,00",
    "14,155,550,123",
    '="+14155550123"',
    "1.4155550123E+10",
    "(+1) 415/555 0123",
    "011 1 415 555 0123",
    "001 415 555 0123",
    " +14155550123\r\n",
  ])("reads %j", (typed) => {
    expect(parsePhone(typed, "US")).toEqual({
      ok: true,
      phone: { e164: "+14155550123", country: "US", premium: false },
    });
  });

  it.each([
    ["81234567", "SG", "+6581234567", "SG", false],
    ["6581234567", "SG", "+6581234567", "SG", false],
    ["+65 8123 4567", "SG", "+6581234567", "SG", false],
    ["0065 8123 4567", "SG", "+6581234567", "SG", false],
    ["0065 8123 4567", "US", "+6581234567", "SG", false],
    ["0011 65 8123 4567", "AU", "+6581234567", "SG", false],
    ["+44 (0)7700 900123", "US", "+447700900123", "GB", false],
    ["06.39.98.12.00", "FR", "+33639981200", "FR", false],
    ["416 555 0123", "US", "+14165550123", "CA", false],
    ["876 555 0123", "US", "+18765550123", "JM", false],
    ["+1 787 555 0123", "US", "+17875550123", "PR", false],
    ["+15005550006", "US", "+15005550006", "US", false],
    ["+15005550001", "GB", "+15005550001", "US", false],
    ["+1 221 555 0123", "US", "+12215550123", "US", false],
    ["+1 900 555 0123", "US", "+19005550123", "US", true],
    ["+1 246 976 0123", "US", "+12469760123", "BB", true],
    ["+44 909 879 0123", "US", "+449098790123", "GB", true],
  ])("reads %s in %s as %s", (typed, region, e164, country, premium) => {
    expect(parsePhone(typed, region)).toEqual({ ok: true, phone: { e164, country, premium } });
  });

  it.each([
    ["1.41556E+10", /dropped digits/],
    ["1,41556E+10", /dropped digits/],
    ["4E+09", /dropped digits/],
    ["+1 415 555 0123 ext. 9", /extension/],
    ["4155550123x9", /extension/],
    ["٤١٥٥٥٥٠١٢٣ x٩", /extension/],
    ["415५5550123", /digits/],
    ["tel:+14155550123;ext=9", /extension/],
    ["415-555-0123, 415-555-0124", /more than one/],
    ["4155550123 / 4155550124", /more than one/],
    ["+14155550123 +14155550124", /more than one/],
    ["4155550123 4155550124", /more than one/],
    ["+1 000 000 0000", /range/],
    ["+1 415 155 0123", /range/],
    ["+33 000 000 0000", /range|digits/],
    ["+1 911 555 0123", /area code/],
    ["12345", /too few/],
    ["555-0123", /digits/],
    ["+", /symbols/],
    ["447700900123", /needs \+ and its country code/],
    ["+999 1234 5678", /country code does not/],
    ["+800 1234 5678", /not to a country/],
    ["1-800-FLOWERS", /letters/],
    [" ", /empty/],
    ["1".repeat(5000), /too long/],
  ])("refuses %j", (typed, cause) => {
    const result = parsePhone(typed, "US");
    expect(result).toEqual({ ok: false, cause: expect.stringMatching(cause) });
    expect(result.cause).not.toMatch(/\d/);
  });

  it("reads each country's example mobile, typed both ways", () => {
    for (const region of getCountries()) {
      const example = getExampleNumber(region, examples);
      for (const typed of [example.formatNational(), example.formatInternational()]) {
        expect(parsePhone(typed, region), region).toMatchObject({ phone: { e164: example.number } });
      }
    }
  });

  it("agrees with the library on every valid +1 number that takes the short cut", () => {
    for (let area = 200; area < 1000; area++) {
      for (const line of ["2000000", "5550123", "9760123"]) {
        const number = parsePhoneNumberFromString(`+1${area}${line}`);
        if (!number.isValid()) continue;
        const phone = {
          e164: number.number,
          country: number.country,
          premium: number.getType() === "PREMIUM_RATE",
        };
        expect(parsePhone(number.number, "US")).toEqual({ ok: true, phone });
      }
    }
  });

  it("gives a number that reads back as itself, or a cause", () => {
    const typed = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^\+?[0-9 ]{7,14}$/));
    fc.assert(
      fc.property(typed, fc.constantFrom("US", "GB", "SG", "ZZ"), (text, region) => {
        const result = parsePhone(text, region);
        if (result.ok) expect(parsePhone(result.phone.e164, "FR")).toEqual(result);
        else expect(result.cause).toMatch(/\.$/);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

it("knows regions and the parts of a number", () => {
  expect(["US", "SG", "us", "UK", "001", "constructor"].filter(isRegion)).toEqual(["US", "SG"]);
  expect(["+14155550123", "+6581234567"].map(areaCode)).toEqual(["415", null]);
  expect(numberPrefix("+14155550123")).toBe("+14155550");
});
