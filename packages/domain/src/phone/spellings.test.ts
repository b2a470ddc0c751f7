import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAddress } from "./address.ts";
import { parsePhone } from "./parse-phone.ts";
import { defaultCountries } from "./parts.ts";
import { spellingsOf } from "./spellings.ts";

const who = (typed, region = "US") => spellingsOf(parseAddress(typed, region).phone.e164)[0];

test.each([
  ["+525541230009", "+5215541230009", "whatsapp:+5215541230009", "+52 1 55 4123 0009"],
  ["+523312340009", "+5213312340009", "rcs:+523312340009"],
  ["+5491155550009", "+541155550009", "+54 11 15 5555 0009"],
  ["+5493514120009", "+543514120009"],
  ["+5511977770009", "+551177770009"],
  ["+5521988880009", "+552188880009", "WhatsApp: +55 21 8888-0009"],
  ["+220877120009", "+2207120009"],
  ["+2290197120009", "+22997120009"],
  ["+24166030009", "+24106030009", "+2416030009"],
  ["+14155550131", "rcs:+14155550131", "sip:+14155550131@carrier.example", "tel:415-555-0131"],
  ["+14155550132", "\u200ercs:+١ ٤١٥–٥٥٥–٠١٣٢"],
])("%s is one person under each spelling", (...spellings) => {
  expect(new Set(spellings.map((typed) => who(typed)))).toEqual(new Set([spellings[0]]));
});

test.each([
  ["+551133330009", "+5511933330009"],
  ["+551151230009", "+5511951230009"],
  ["+5511977770009", "+5521977770009"],
  ["+24166030009", "+24177030009"],
])("%s and %s are two people", (first, second) => {
  expect(who(first)).not.toBe(who(second));
});

test.each(["messenger:4155550131", "whatsapp:US.14155550131", "rcs:acme_agent", "36180", "ACME"])(
  "%s is no number",
  (address) => expect(parseAddress(address, "US").ok).toBe(false),
);

test("a spelling that no longer dials is sent as today's, and a channel is no recipient", () => {
  expect(parsePhone("+5215541230009", "US").phone.e164).toBe("+525541230009");
  expect(parsePhone("(21) 8888-0009", "BR").phone.e164).toBe("+5521988880009");
  expect(parsePhone("+541155550009", "US").phone.e164).toBe("+541155550009");
  expect(parsePhone("whatsapp:+14155550131", "US").ok).toBe(false);
});

test("every spelling leads to the same set, so no two sets overlap", () => {
  const number = fc.tuple(
    fc.constantFrom("52", "54", "55", "220", "229", "241"),
    fc.stringMatching(/^\d{7,11}$/),
  );
  fc.assert(
    fc.property(number, ([code, digits]) => {
      const all = spellingsOf(`+${code}${digits}`);
      expect(all).toContain(`+${code}${digits}`);
      for (const spelling of all) expect(spellingsOf(spelling)).toEqual(all);
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

test.each([
  ["US", "(787) 555-0142", true],
  ["US", "+16715550142", true],
  ["US", "+18765550142", false],
  ["US", "+12425550142", false],
  ["GB", "07797 712345", true],
  ["GB", "+14415550142", false],
  ["FR", "+262692123456", true],
  ["PR", "+14155550142", true],
  ["CA", "+17875550142", false],
])("the default for %s covers %s: %s", (region, typed, isCovered) => {
  expect(defaultCountries(region).includes(parsePhone(typed, region).phone.country)).toBe(isCovered);
});
