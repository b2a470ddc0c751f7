import { hash } from "node:crypto";
import { choicesOf, variantsOf } from "./operations.ts";

/** Choices that depend on the seed alone. */
export function dice(seed) {
  let draws = 0;
  const below = (limit) => hash("sha1", `${seed} ${draws++}`, "buffer").readUInt32BE() % limit;
  return { below, pick: (items) => items[below(items.length)], oneIn: (odds) => below(odds) === 0 };
}

export const ODD_TIMES = [
  ...[
    "0000-01-01T00:00:00Z",
    "0000-01-01T00:00:00+23:59",
    "0001-01-01T00:00:00Z",
    "1969-12-31T23:59:59.999Z",
  ],
  ...["1970-01-01T00:00:00Z", "2028-02-29T23:59:59.999999999999-23:59", "2038-01-19T03:14:08Z"],
  ...["9999-12-31T23:59:59.999Z", "9999-12-31T23:59:59-23:59"],
];
const ODD_WORDS = [
  ...[
    "",
    " ",
    ".",
    "..",
    "../..",
    "a/b",
    "%",
    "%00",
    "%ff",
    "?#&=",
    "\\",
    "\0",
    "a\0b",
    "\r\n",
    "\t",
    "\u001b[2J",
  ],
  ...[
    "\ud800",
    "\ufeff",
    "\uffff",
    "\u202e",
    "é",
    "👩‍👩‍👧",
    "İß",
    "'\";--",
    "<b>&",
    "{{x}}",
    "{{",
    "$1",
    "=1+1",
  ],
  ...["__proto__", "constructor", "toString", "null", "true", "NaN", "[]", "{}", "0", "-1", "1.5", "1e309"],
  ...["2147483648", "9".repeat(30), "+", "+1", "+0000000000", "٤١٥٥٥٥٠١٢٣", "msg_", "2027-02-30T00:00:00Z"],
  ...[
    "2026-12-31T23:59:60Z",
    "+275760-09-13T00:00:00Z",
    ...[101, 256, 301, 1601, 20_000].map((n) => "x".repeat(n)),
  ],
];
const ODD_NUMBERS = [0, -1, 0.5, 2 ** 31, -(2 ** 31) - 1, 2 ** 53 - 1, 2 ** 53, 1e308, 5e-324];
const ODD_SHAPES = [null, true, [], {}, [null], [[]], { "": "" }, { toString: 1, length: 1e9 }];

export function junk(roll) {
  return structuredClone(roll.pick(roll.pick([ODD_WORDS, ODD_WORDS, ODD_TIMES, ODD_NUMBERS, ODD_SHAPES])));
}

/** A value that fits the schema, often at its edge. `known` holds values that mean something, by field name. */
export function fitting(schema, name, roll, known) {
  const variant = roll.pick(variantsOf(schema));
  if (choicesOf(variant)) return roll.pick(choicesOf(variant));
  const { type, minimum = 0, maximum = 100 } = variant;
  if (type === "object") return fittingObject(variant, roll, known);
  if (type === "array")
    return Array.from({ length: (variant.minItems ?? 0) + roll.below(3) }, () =>
      fitting(variant.items, name, roll, known),
    );
  if (type === "integer" || type === "number") return roll.pick([minimum, maximum, Math.min(maximum, 60)]);
  if (type === "boolean") return roll.oneIn(2);
  if (type === "null") return null;
  if (variant.format === "date-time")
    return roll.oneIn(2)
      ? roll.pick(ODD_TIMES)
      : new Date(Date.now() + (roll.below(7200) - 3600) * 1000).toISOString();
  const meaningful = known[variant.format] ?? known[name];
  if (meaningful?.length) return roll.pick(meaningful);
  return roll.pick(["word", "1", roll.pick(ODD_WORDS), "é".repeat(variant.maxLength ?? 10)]);
}

function fittingObject({ properties = {}, required = [], additionalProperties }, roll, known) {
  // Most options limit or exclude others, so a request with few of them gets furthest.
  const odds = Math.max(2, Math.ceil(Object.keys(properties).length / 2));
  const fields = Object.entries(properties).filter(
    ([name]) => required.includes(name) || (name === "body" ? !roll.oneIn(8) : roll.oneIn(odds)),
  );
  if (typeof additionalProperties === "object")
    fields.push([roll.pick(["code", ...ODD_WORDS]), additionalProperties]);
  return Object.fromEntries(fields.map(([name, schema]) => [name, fitting(schema, name, roll, known)]));
}

/** The value with one thing wrong: a part replaced, left out or added. */
export function spoiled(value, roll) {
  const keys = typeof value === "object" && value ? Object.keys(value) : [];
  if (keys.length === 0 || roll.oneIn(12)) return junk(roll);
  const key = roll.pick(keys);
  if (Array.isArray(value)) return value.with(Number(key), spoiled(value[key], roll));
  if (roll.oneIn(8)) return { ...value, [roll.pick(ODD_WORDS)]: junk(roll) };
  return { ...value, [key]: roll.oneIn(8) ? undefined : spoiled(value[key], roll) };
}
