import fc from "fast-check";
import { SegmentedMessage } from "sms-segments-calculator";
import { expect, it } from "vitest";
import { measureText, nonGsmCharacters } from "./segments.ts";
import { smartEncode } from "./smart-encode.ts";

it.each([
  ["a", 0, "gsm7", 1],
  ["a", 160, "gsm7", 1],
  ["a", 161, "gsm7", 2],
  ["a", 306, "gsm7", 2],
  ["a", 307, "gsm7", 3],
  ["€", 80, "gsm7", 1],
  ["€", 81, "gsm7", 2],
  ["]", 153, "gsm7", 3],
  ["\r\n", 80, "gsm7", 1],
  ["ж", 70, "ucs2", 1],
  ["ж", 71, "ucs2", 2],
  ["😎", 35, "ucs2", 1],
  ["😎", 67, "ucs2", 3],
  ["😎", 70, "ucs2", 3],
  ["🇨🇦", 33, "ucs2", 3],
  ["\u0301", 200, "ucs2", 3],
])("counts %j × %i as %s in %i", (unit, times, encoding, segments) => {
  expect(measureText(unit.repeat(times))).toEqual({ encoding, segments });
});

it("counts an escaped character once in UCS-2", () => {
  expect(measureText(`${"a".repeat(10)}${"]".repeat(74)}😎`)).toEqual({ encoding: "ucs2", segments: 2 });
});

function calculated(body) {
  const { encodingName, segmentsCount } = new SegmentedMessage(body);
  return { encoding: encodingName === "GSM-7" ? "gsm7" : "ucs2", segments: segmentsCount };
}

it("has the alphabet of Twilio's calculator", () => {
  for (const code of [...Array(0x400).keys(), 0x20ac]) {
    const body = String.fromCharCode(code).repeat(code < 0x100 || code === 0x20ac ? 81 : 1);
    expect(measureText(body), `U+${code.toString(16)}`).toEqual(calculated(body));
  }
});

it("agrees with Twilio's calculator at the lengths where a segment is added", () => {
  const gsm = fc.constantFrom(..."ab 1é€[]^\n", "\r\n");
  const unicode = fc.oneof(
    gsm,
    fc.constantFrom(
      ..."ж’中😎",
      "e\u0301",
      "👍🏽",
      "👨‍👩‍👧‍👦",
      "❤️‍🔥",
      "🧑🏽‍💻",
      "🇨🇦",
      "🇫",
      "क्षि",
      "각",
      "กำ",
      "1️⃣",
      "\u200d",
      "\u0600",
      "\ud83d",
    ),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  );
  const bodies = (unit, lengths) =>
    fc
      .tuple(fc.array(unit, { minLength: 460, maxLength: 460 }), fc.constantFrom(...lengths), fc.nat(8))
      .map(([units, length, short]) => units.join("").slice(0, length + 1 - short));
  fc.assert(
    fc.property(fc.oneof(bodies(gsm, [115, 218, 326]), bodies(unicode, [70, 134, 201, 268])), (body) => {
      expect(measureText(body)).toEqual(calculated(body));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

it("names each character that forces UCS-2 once", () => {
  expect(nonGsmCharacters("It’s Zoë’s 👍🏽 €5\r\n")).toEqual(["’", "ë", "👍🏽"]);
  expect(nonGsmCharacters("plain")).toEqual([]);
});

it("saves a segment by smart encoding", () => {
  const body = `${"a".repeat(99)}’`;
  expect(measureText(body)).toEqual({ encoding: "ucs2", segments: 2 });
  expect(measureText(smartEncode(body))).toEqual({ encoding: "gsm7", segments: 1 });
});

it.each([
  ["“Hi” — it’s\u00a0½ off…\u200b", '"Hi" - it\'s 1/2 off...'],
  ["ＡＢＣ１！ cafe\u0301", "ABC1! café"],
  ["It’s 😎", "It’s 😎"],
  ["10² m", "10² m"],
])("smart-encodes %j as %j", (body, encoded) => {
  expect(smartEncode(body)).toBe(encoded);
});
