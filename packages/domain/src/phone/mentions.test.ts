import { expect, test } from "vitest";
import { formsOf, pathsHolding, redact, withoutNumber } from "./mentions.ts";

const wanted = (e164) => {
  const forms = formsOf(e164);
  return (form) => forms.includes(form);
};
const US = "+14155550150";

test.for([
  [US, "acknowledged by +14155550150: Disk full", "acknowledged by (erased): Disk full"],
  [US, "Ring (415) 555-0150.", "Ring (erased)."],
  [US, "+1 415.555.0150x12", "(erased)x12"],
  [US, "Room 12 (415) 555–0150", "Room 12 (erased)"],
  [US, "4155550150 4155550151 14155550150", "(erased) 4155550151 (erased)"],
  [US, "+14155550151 4155550150", "+14155550151 (erased)"],
  [US, "٤١٥٥٥٥٠١٥٠", "(erased)"],
  ["+447700900123", "07700 900123, +44 (0)7700 900123, 0044 7700 900123", "(erased), (erased), (erased)"],
  ["+525555550150", "+52 1 55 5555 0150", "(erased)"],
])("%s is found in %s", ([phone, text, left]) => {
  expect(withoutNumber(text, wanted(phone))).toBe(left);
});

test.for(["+44 415 555 0150", "+444155550150", "941555501507", "555-0150", "+14155550151"])(
  "%s is another number",
  (text) => expect(withoutNumber(text, wanted(US))).toBe(text),
);

test("it is found however it is punctuated, and nothing around it changes", () => {
  let seed = 7;
  const pick = (choices) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return choices[seed % choices.length];
  };
  for (let round = 0; round < 500; round++) {
    const typed = [..."155550150"].reduce(
      (text, digit) => text + pick(["", "", " ", "-", ".", ") ", "\u00a0"]) + digit,
      pick(["4", "14", "+1 4", "0014"]),
    );
    const [before, after] = [pick(["", "tel:", "2026-01-02 ", "😀"]), pick(["", ", 7", " 99", "\n1"])];
    expect(withoutNumber(before + typed + after, wanted(US)), typed).toBe(`${before}(erased)${after}`);
  }
});

test("keys are searched as values are, and a path never holds the number", () => {
  const value = { ids: { [US]: "x" }, list: ["a", US], count: 4 };
  expect(pathsHolding(value, wanted(US))).toEqual(["ids", "list.1"]);
  expect(redact(value, wanted(US))).toEqual({ ids: { "(erased)": "x" }, list: ["a", "(erased)"], count: 4 });
});
