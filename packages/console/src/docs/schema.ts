/** The parts of OpenAPI and JSON Schema that our own document uses. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
  readonly maxItems?: number;
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly required?: readonly string[];
}

export interface Content {
  readonly description?: string;
  readonly content?: Readonly<Record<string, { readonly schema?: Schema }>>;
}

export interface Operation {
  readonly operationId: string;
  readonly summary: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly parameters?: readonly {
    name: string;
    in: string;
    required: boolean;
    description?: string;
    schema: Schema;
  }[];
  readonly requestBody?: Content;
  readonly responses: Readonly<Record<string, Content>>;
}

export interface OpenApi {
  readonly info: { readonly title: string; readonly description: string };
  readonly paths: Readonly<Record<string, Readonly<Record<string, Operation>>>>;
  readonly components: { readonly schemas: Readonly<Record<string, Schema>> };
}

/** Puts each named schema in place of the references to it. None of ours refers to itself. */
export function parseDocument(json: string): OpenApi {
  const { schemas } = (JSON.parse(json) as OpenApi).components;
  const inline = (_key: string, value: Schema | null): unknown => {
    const named = value?.$ref && schemas[value.$ref.replace(/.*\//, "")];
    return named ? { ...JSON.parse(JSON.stringify(named), inline), ...value } : value;
  };
  return JSON.parse(json, inline);
}

const variantsOf = (schema: Schema): readonly Schema[] | undefined => schema.anyOf ?? schema.oneOf;

export function typeName(schema: Schema): string {
  const variants = variantsOf(schema);
  if (variants) return [...new Set(variants.map(typeName))].join(" or ");
  if (schema.$ref) return schema.$ref.replace(/.*\/|Input$/g, "");
  if (schema.items) return `array of ${typeName(schema.items)}`;
  return schema.format ?? [schema.type ?? "any"].flat().join(" or ");
}

/** The objects whose fields are worth listing under a value of this schema. */
export function objectsIn(schema: Schema): Schema[] {
  if (schema.properties) return [schema];
  const { items, additionalProperties: values } = schema;
  return (variantsOf(schema) ?? [items ?? values]).flatMap((inner) =>
    typeof inner === "object" ? objectsIn(inner) : [],
  );
}

export function limitsOf(schema: Schema): string[] {
  const isStated = (bound: number | undefined): bound is number =>
    bound !== undefined && Math.abs(bound) < Number.MAX_SAFE_INTEGER;
  const { minimum, maximum, maxLength, maxItems } = schema;
  return [
    schema.enum && `One of ${schema.enum.map((value) => `\`${value}\``).join(", ")}`,
    schema.const !== undefined && `Always \`${schema.const}\``,
    isStated(minimum) && `At least ${minimum}`,
    isStated(maximum) && `At most ${maximum}`,
    isStated(maxLength) && `Up to ${maxLength} characters`,
    isStated(maxItems) && `Up to ${maxItems} items`,
    schema.default !== undefined && `\`${schema.default}\` by default`,
    ...(variantsOf(schema) ?? []).flatMap(limitsOf),
  ].filter((limit) => typeof limit === "string");
}
