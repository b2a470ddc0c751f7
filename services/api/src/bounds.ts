import { invalidInput, Problem } from "@textrail/runtime";
import { z } from "zod";

/** For a list whose schema states no bound, and for every map. */
const MAX_ITEMS = 10_000;
/** In a whole body. Alertmanager's densest 8 MiB stays under both. */
const MAX_VALUES = 2 ** 20;
const MAX_CONTAINERS = 250_000;
const MAX_DEPTH = 100;
/** Zod describes every fault that it finds, so a longer list is first searched for one. */
const FEW = 100;

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = Buffer.from('"\\,:[]{}');

/** Refuses JSON that would take far more memory than its bytes, without parsing it. */
export function checkJsonBounds(json: Buffer): void {
  const outerKeys: number[] = [];
  let [keys, values, containers] = [0, 0, 0];
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) {
      for (at++; at < json.length && json[at] !== QUOTE; at++) if (json[at] === BACKSLASH) at++;
    } else if (byte === COMMA) {
      if (++values >= MAX_VALUES) throw tooMany(MAX_VALUES, "values");
    } else if (byte === COLON) {
      if (++keys > MAX_ITEMS) throw tooMany(MAX_ITEMS, "entries in one object");
    } else if (byte === OPEN_LIST || byte === OPEN_MAP) {
      if (++containers > MAX_CONTAINERS) throw tooMany(MAX_CONTAINERS, "lists and objects");
      if (outerKeys.push(keys) > MAX_DEPTH) throw tooMany(MAX_DEPTH, "levels");
      keys = 0;
    } else if (byte === CLOSE_LIST || byte === CLOSE_MAP) keys = outerKeys.pop() ?? 0;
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
    const [item, place] = [Reflect.get(items, key), [...path, key]];
    check?.(item, place);
    if (count > FEW) refuseFault(schema, item, place);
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
