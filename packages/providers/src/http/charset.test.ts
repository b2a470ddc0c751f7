import { isGsm } from "@textrail/domain";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "./charset.ts";

const RUNS = { seed: 24, numRuns: 300 };
const hex = (digits) => Buffer.from(digits, "hex");
const utf16 = (text) => Buffer.from(text, "utf16le").swap16();

test.each([
  [8, utf16("СТОП"), "СТОП"],
  [8, utf16("STOP 🛑"), "STOP 🛑"],
  [8, utf16("توقف"), "توقف"],
  [8, utf16("बंद"), "बंद"],
  [8, utf16("停止"), "停止"],
  [0x18, utf16("СТОП"), "СТОП"],
  [0, hex("417d6f20051b6500"), "Año é€@"],
  [0, hex("417d6f"), "Año"],
  [0, hex("415252ca54"), "ARRÊT"],
  [0xf1, hex("436166051b3c"), "Café["],
  [1, Buffer.from("a@b_{c}"), "a@b_{c}"],
  [3, hex("415252ca54"), "ARRÊT"],
  [4, Buffer.from("STOP"), "STOP"],
  [6, hex("c1c2bebf"), "СТОП"],
  [7, hex("e4f1f8"), "הסר"],
  [10, hex("1b244244643b5f1b2842"), "停止"],
])("data_coding %i, in decimal, in hex or as a byte, makes %o into %s", (coding, bytes, text) => {
  const names = [String(coding), `0x${coding.toString(16)}`, String.fromCharCode(coding)];
  expect(names.map((name) => decode(bytes, name))).toEqual([text, text, text]);
});

test.each([
  ["8", "СТОП"],
  ["8", "STOP"],
  ["8", "Stop 🛑\nThanks"],
  ["3", "ARRÊT"],
  ["gsm", "me@example.com"],
  ["0", "me@example.com owes $5"],
])("a text that came with %s, and that the gateway has made UTF-8, stays %j", (coding, text) => {
  expect(decode(Buffer.from(text), coding)).toBe(text);
});

test("GSM-7's septets are 137 different characters, each of which we would send as GSM-7", () => {
  const septets = Array.from({ length: 128 }, (_, septet) => septet);
  const all = new Set(septets.flatMap((septet) => [...decode(Buffer.of(septet, 0x1b, septet), "\0")]));
  expect([all.size, isGsm([...all].join(""))]).toEqual([137, true]);
});

test("any text comes back from UTF-16, and any bytes under any name give some text", () => {
  const names = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.nat(300).map(String),
    fc.nat(255).map(String.fromCharCode),
  );
  const property = fc.property(
    fc.string({ unit: "grapheme" }),
    fc.uint8Array(),
    names,
    (text, bytes, name) => {
      expect(decode(utf16(text), "\b")).toBe(text);
      expect(decode(Buffer.from(bytes), name).isWellFormed()).toBe(true);
    },
  );
  fc.assert(property, RUNS);
});
