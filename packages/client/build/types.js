import { compile } from "json-schema-to-typescript";
import { RELEASED_NAMES, RELEASED_OPEN } from "./released-names.js";

const OPTIONS = { bannerComment: "", additionalProperties: false, ignoreMinAndMaxItems: true, format: false };

/** Collects the types that the methods name, and the components that those refer to. */
export function typeCollector(components) {
  const schemas = new Map();

  /** The name of the schema's type: its component's, or else the one that is offered. */
  function nameOf(schema, offered) {
    const component = schema.$ref?.split("/").pop();
    if (component) return nameOf(components[component], component);
    const name = RELEASED_NAMES[offered] ?? offered;
    if ((schemas.get(name) ?? schema) !== schema) throw new Error(`Two of the API's types are named ${name}`);
    schemas.set(name, schema);
    return name;
  }

  async function source() {
    const byName = (_key, value) =>
      typeof value?.$ref === "string"
        ? { description: value.description, tsType: nameOf(value) }
        : withRecordFields(value);
    const declarations = [];
    // The loop also reaches the components that `byName` adds on the way.
    for (const [name, schema] of schemas) {
      const copy = JSON.parse(JSON.stringify(schema), byName);
      if (RELEASED_OPEN.includes(name)) copy.additionalProperties = true;
      declarations.push(await compile(copy, name, OPTIONS));
    }
    return declarations.join("\n");
  }

  return { nameOf, source };
}

/** The library would give a record only its index signature, though some of its keys are always there. */
function withRecordFields(schema) {
  if (!schema?.propertyNames || !Array.isArray(schema.required)) return schema;
  const fields = schema.required.map((name) => [name, schema.additionalProperties]);
  return { properties: Object.fromEntries(fields), ...schema };
}
