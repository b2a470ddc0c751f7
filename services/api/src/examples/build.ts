import { FIELDS, TIME } from "./resources.ts";

/** As much of JSON Schema as the document uses. */
export interface Schema {
  readonly $ref?: string;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly default?: unknown;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | false;
  readonly required?: readonly string[];
}

type Fields = Readonly<Record<string, unknown>>;

/**
 * Completes `given` to a value of `schema`. A required field that it leaves out comes from its resource's example,
 * from its name, or from its type. Where none of these knows one it stays out, and the test of the examples fails.
 */
export function buildExample(
  schema: Schema,
  given: unknown,
  named: Readonly<Record<string, Schema & { readonly fields?: object | undefined }>>,
  name = "",
): unknown {
  if (schema.$ref) {
    const id = schema.$ref.split("/").at(-1) ?? "";
    return buildExample(named[id] ?? {}, { ...named[id]?.fields, ...(given as Fields) }, named, name);
  }
  const variants = schema.anyOf ?? schema.oneOf ?? [];
  const types = [schema, ...variants].flatMap(({ type }) => type ?? []);
  if (given === null || (given === undefined && types.includes("null"))) return null;
  if (variants[0]) return buildExample(variants[0], given, named, name);

  const { properties, additionalProperties, required = [], items } = schema;
  if (properties || required.length > 0) {
    const fields = (given ?? {}) as Fields;
    const names = new Set([...Object.keys(properties ?? {}), ...required, ...Object.keys(fields)]);
    return Object.fromEntries(
      [...names]
        .filter((field) => field in fields || required.includes(field))
        .map((field) => [
          field,
          buildExample(properties?.[field] ?? (additionalProperties || {}), fields[field], named, field),
        ]),
    );
  }
  if (items) {
    const list = (given ?? (items.$ref ? [{}] : [])) as unknown[];
    return list.map((item) => buildExample(items, item, named, name));
  }
  return given ?? schema.default ?? schema.const ?? schema.enum?.[0] ?? plainValue(schema, types, name);
}

function plainValue({ format }: Schema, [type]: readonly string[], name: string): unknown {
  if (format === "date-time") return TIME;
  if (type === "boolean") return false;
  if (type === "object") return {};
  return FIELDS[name] ?? (type === "string" ? undefined : 0);
}
