import fc from "fast-check";
import { expect, it } from "vitest";
import { countriesIn } from "./countries.ts";
import { ISO_CODES } from "./iso-codes.ts";

it.each(
  Object.entries({
    IN: ["IN", "in", "IND", "India", "Inde", "भारत", "IN - India", "India (IN)", "🇮🇳 India"],
    US: ["USA", "U.S.A.", "United States of America", "United States (US)", "Estados Unidos", "EE. UU."],
    GB: ["UK", "GBR", "Scotland", "Royaume-Uni"],
    DE: ["Deutschland", "DEU"],
    MX: ["México", "MEXICO"],
    NL: ["The Netherlands"],
    KR: ["Korea, Republic of", "South Korea"],
    IR: ["Iran, Islamic Republic of"],
    LC: ["Saint Lucia"],
    TT: ["Trinidad and Tobago"],
    "+91": ["91", "+91", "0091", "91.0", "India (+91)", "＋９１"],
    "+1": ["1", "+1", "1-876", "+1876", "+1 (876)", "001"],
  }),
)("%s", (country, cells) => {
  for (const cell of cells) expect(countriesIn(cell), cell).toEqual([country]);
});

it("reads three digits both as ISO's number and as a calling code", () => {
  expect(countriesIn("356")).toEqual(["IN", "+356"]);
  expect(countriesIn("+356")).toEqual(["+356"]);
});

it.each(["", "Narnia", "XX", "1228", "Kent", "constructor"])("%j is no country", (cell) => {
  expect(countriesIn(cell)).toEqual([]);
});

it("knows every country by both codes and by its English name", () => {
  const english = new Intl.DisplayNames("en", { type: "region" });
  for (const [region, longCode] of ISO_CODES)
    for (const cell of [region, longCode, english.of(region)])
      expect(countriesIn(cell), cell).toContain(region);
});

it("gives nothing but regions and calling codes for any text", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[+0-9 ().,A-Z-]{0,8}$/));
  fc.assert(
    fc.property(text, (cell) =>
      countriesIn(cell).every((each) => /^(?:[A-Z]{2}|\+\p{Nd}{1,3})$/u.test(each)),
    ),
    { seed: 1, numRuns: 2000 },
  );
});
