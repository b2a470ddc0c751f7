import { expect, it } from "vitest";
import { fullNumberSchema } from "./schemas.ts";

it.each(["\u202a+1 (415) 555‑0100\u202c", "+١٤١٥٥٥٥٠١٠٠"])("a full number may be pasted as %j", (typed) => {
  expect(fullNumberSchema.parse(typed)).toBe("+14155550100");
});

it.each(["415 555 0100", "+44 (0)7700 900123"])("%j is no full number", (typed) => {
  expect(() => fullNumberSchema.parse(typed)).toThrow("must be an E.164 number");
});
