/** Each operation of an OpenAPI document, with its references replaced by what they name. */
export function operationsOf(document) {
  const resolve = (value) => {
    if (Array.isArray(value)) return value.map(resolve);
    if (typeof value !== "object" || value === null) return value;
    const { $ref, ...rest } = value;
    const target = $ref && resolve(document.components.schemas[$ref.split("/").pop()]);
    return {
      ...target,
      ...Object.fromEntries(Object.entries(rest).map(([key, inner]) => [key, resolve(inner)])),
    };
  };
  return Object.entries(resolve(document.paths)).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      parameters: [],
      security: document.security,
      ...operation,
      path,
      method: method.toUpperCase(),
      route: `${method.toUpperCase()} ${path}`,
    })),
  );
}

/** The forms that a value may take, each with one type. */
export function variantsOf(schema) {
  const { anyOf, oneOf, ...common } = schema;
  if (anyOf ?? oneOf) return (anyOf ?? oneOf).flatMap((each) => variantsOf({ ...common, ...each }));
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

export function choicesOf(schema) {
  return "const" in schema ? [schema.const] : schema.enum;
}
