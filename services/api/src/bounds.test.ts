import { messageRequestSchema } from "@textrail/schemas";
import { expect, test } from "vitest";
import { z } from "zod";
import { checkJsonBounds } from "./bounds.ts";
import { parse } from "./validation.ts";

const check = (json) => () => checkJsonBounds(Buffer.from(json));
const keys = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, 1]));

test.for([
  ["values", `[${"1,".repeat(2 ** 20)}1]`],
  ["lists and objects", `[${"{},".repeat(250_000)}1]`],
  ["different names", `[${Array.from({ length: 151_000 }, (_, index) => `{"k${index % 501}":1}`)}]`],
  ["levels", "[".repeat(101)],
  ["entries in one object", JSON.stringify({ first: {}, ...keys(10_000) })],
])("too many %s are refused unparsed, but not inside a string", ([what, json]) => {
  expect(check(json)).toThrow(what);
  for (const before of ["", '"', "\\", '\\"'])
    expect(check(JSON.stringify([before, before + json]))).not.toThrow();
});

test("each object's entries are counted apart", () => {
  expect(check(JSON.stringify({ a: keys(10_000), b: [keys(10_000)], ...keys(9998) }))).not.toThrow();
});

test("a list over its bound has none of its items looked at, and a long one stops at its first fault", () => {
  let seen = 0;
  const item = z.custom(() => ++seen < 0, "is wrong");
  const schema = z.object({
    rules: z.array(
      z.object({
        own: z.array(item).max(500).nullish(),
        any: z.array(item).default([]),
        map: z.record(z.string(), item),
      }),
    ),
  });
  const refuse = (rule) => () => parse(schema, { rules: [rule] });
  expect(refuse({ own: Array(501).fill(1) })).toThrow(
    "rules.0.own: Too big: expected array to have <=500 items",
  );
  expect(refuse({ any: Array(10_001).fill(1) })).toThrow("<=10000 items");
  expect(seen).toBe(0);
  expect(refuse({ own: Array(500).fill(1) })).toThrow("rules.0.own.0: is wrong");
  expect(refuse({ map: keys(500) })).toThrow("rules.0.map.k0: is wrong");
  expect(seen).toBeLessThan(5);
});

test("a real route's list is held to its own bound", () => {
  const body = { to: "+14155550123", fallback: Array(6).fill(1) };
  expect(() => parse(messageRequestSchema, body)).toThrow("fallback: Too big");
});
