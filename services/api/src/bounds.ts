import { randomInt } from "node:crypto";
import { invalidInput, Problem } from "@textrail/runtime";
import { z } from "zod";

/** For a list whose schema states no bound, and for every map. */
const MAX_ITEMS = 10_000;
/** In a whole body. Alertmanager's densest 8 MiB stays under both. */
const MAX_VALUES = 2 ** 20;
const MAX_CONTAINERS = 250_000;
const MAX_DEPTH = 100;
/**
 * V8 builds a class for each run of names that starts an object, and stops reusing them where they branch widely.
 * Such a body costs ten times more to read, so it may have fewer entries: just more than the fullest batch has.
 */
const MAX_ODD_ENTRIES = 150_000;
const MAX_USUAL_SHAPES = 30_000;
const USUAL_WIDTH = 500;
const SEED = randomInt(2 ** 31);
const FNV_PRIME = 16_777_619;
/** Zod describes every fault that it finds, so a longer list is first searched for one. */
const FEW = 10;

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = Buffer.from('"\\,:[]{}');

/** Refuses JSON that would take far more memory than its bytes, without parsing it. */
export function checkJsonBounds(json: Buffer): void {
  const outer: { keys: number; shape: number }[] = [];
  /** For each run of names, how many different names have followed it. */
  const shapes = new Map<number, number>();
  let inner = { keys: 0, shape: SEED };
  let [values, containers, entries, widest, textAt] = [0, 0, 0, 0, 0];
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) {
      textAt = at;
      for (at++; at < json.length && json[at] !== QUOTE; at++) if (json[at] === BACKSLASH) at++;
    } else if (byte === COMMA) {
      if (++values >= MAX_VALUES) throw tooMany(MAX_VALUES, "values");
    } else if (byte === COLON) {
      if (++inner.keys > MAX_ITEMS) throw tooMany(MAX_ITEMS, "entries in one object");
      const before = inner.shape;
      for (; textAt < at; textAt++) inner.shape = Math.imul(inner.shape ^ (json[textAt] ?? 0), FNV_PRIME);
      if (!shapes.has(inner.shape)) {
        const followers = (shapes.get(before) ?? 0) + 1;
        shapes.set(inner.shape, 0).set(before, followers);
        widest = Math.max(widest, followers, inner.keys);
      }
      if (++entries > MAX_ODD_ENTRIES && (widest > USUAL_WIDTH || shapes.size > MAX_USUAL_SHAPES))
        throw tooMany(MAX_ODD_ENTRIES, "entries when it has so many different names");
    } else if (byte === OPEN_LIST || byte === OPEN_MAP) {
      if (++containers > MAX_CONTAINERS) throw tooMany(MAX_CONTAINERS, "lists and objects");
      if (outer.push(inner) > MAX_DEPTH) throw tooMany(MAX_DEPTH, "levels");
      inner = { keys: 0, shape: SEED };
    } else if (byte === CLOSE_LIST || byte === CLOSE_MAP) inner = outer.pop() ?? inner;
  }
}

function tooMany(most: number, what: string): Problem {
  return new Problem(422, "invalid_field", `The request may have at most ${most} ${what}.`);
}

type Path = readonly PropertyKey[];
type Check = (data: unknown, path: Path) => void;

const checks = new WeakMap<z.core.$ZodType, Check | null>();

/** Holds each list to its bound before its items are looked at, which zod does the other way round. */
export function checkListBounds(schema: z.ZodType, data: unknown): void {
  checkOf(schema)?.(data, []);
}

/** Null for a schema that holds no list or map. */
function checkOf(schema: z.core.$ZodType): Check | null {
  if (!checks.has(schema)) checks.set(schema, compile(schema));
  return checks.get(schema) ?? null;
}

function compile(schema: z.core.$ZodType): Check | null {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ("innerType" in def) return checkOf(def.innerType);
  switch (def.type) {
    case "pipe":
      return checkOf(def.in);
    case "union": {
      const options = def.options.flatMap((option) => checkOf(option) ?? []);
      if (options.length === 0) return null;
      return (data, path) => {
        for (const check of options) check(data, path);
      };
    }
    case "object": {
      const fields = Object.entries(def.shape).flatMap(([name, field]) => {
        const check = checkOf(field);
        return check ? { name, check } : [];
      });
      if (fields.length === 0) return null;
      return (data, path) => {
        if (!isObject(data)) return;
        for (const { name, check } of fields) if (data[name]) check(data[name], [...path, name]);
      };
    }
    case "array": {
      const stated = def.checks?.find((check) => check instanceof z.core.$ZodCheckMaxLength);
      const most = stated?._zod.def.maximum ?? MAX_ITEMS;
      const bound = z.array(z.unknown()).max(most);
      return (data, path) => {
        if (!Array.isArray(data)) return;
        if (data.length > most) refuseFault(bound, new Array(most + 1), path);
        checkItems(def.element, data, data.keys(), data.length, path);
      };
    }
    case "record":
      return (data, path) => {
        const names = isObject(data) ? Object.keys(data) : [];
        checkItems(def.valueType, data as object, names, names.length, path);
      };
    default:
      return null;
  }
}

function checkItems(
  schema: z.core.$ZodType,
  items: object,
  keys: Iterable<string | number>,
  count: number,
  path: Path,
): void {
  const check = checkOf(schema);
  if (!check && count <= FEW) return;
  for (const key of keys) {
    const item: unknown = Reflect.get(items, key);
    check?.(item, [...path, key]);
    if (count > FEW && !z.validate(schema, item)) refuseFault(schema, item, [...path, key]);
  }
}

function refuseFault(schema: z.core.$ZodType, data: unknown, path: Path): void {
  const issues = z.safeParse(schema, data).error?.issues;
  if (issues)
    throw invalidInput(new z.ZodError(issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }))));
}

function isObject(data: unknown): data is Record<string, unknown> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
