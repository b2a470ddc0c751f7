import { choicesOf, operationsOf, variantsOf } from "./operations.ts";

const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
const RULES = ["pattern", "format", "multipleOf"];

/** What a program written against `before` could trip over in `after`, one line each. Additions are none. */
export function breakingChanges(before, after) {
  const current = new Map(operationsOf(after).map((operation) => [operation.route, operation]));
  return operationsOf(before).flatMap((old) => {
    const now = current.get(old.route);
    return (now ? [...operationChanges(old, now)] : ["was removed"]).map(
      (change) => `${old.route} ${change}`,
    );
  });
}

function* operationChanges(old, now) {
  if (old.operationId !== now.operationId) yield "has another operationId";
  if (old.security.length === 0 && now.security.length > 0) yield "now needs a key";
  for (const place of ["path", "query", "header"])
    yield* schemaChanges(parametersIn(old, place), parametersIn(now, place), place, "input");
  if (now.requestBody?.required && !old.requestBody?.required) yield "body is now required";
  yield* contentChanges(old.requestBody, now.requestBody, "body", "input");
  for (const [status, response] of Object.entries(old.responses)) {
    if (now.responses[status]) yield* contentChanges(response, now.responses[status], status, "output");
    else yield `${status} was removed`;
  }
}

function parametersIn({ parameters }, place) {
  const own = parameters.filter((parameter) => parameter.in === place);
  return {
    properties: Object.fromEntries(own.map(({ name, schema }) => [name, schema])),
    required: own.filter(({ required }) => required).map(({ name }) => name),
  };
}

function* contentChanges(old, now, at, direction) {
  for (const [type, { schema = {} }] of Object.entries(old?.content ?? {})) {
    const content = now?.content?.[type];
    if (content) yield* schemaChanges(schema, content.schema ?? {}, at, direction);
    else yield `${at} lost ${type}`;
  }
}

/** Each old form must live on in a new one, and an output may take no new type. */
function* schemaChanges(old, now, at, direction) {
  const [olds, nows] = [variantsOf(old), variantsOf(now)];
  for (const variant of olds) {
    const heirs = nows.filter((each) => covers(each, variant));
    const changes = heirs.map((heir) => [...variantChanges(variant, heir, at, direction)]);
    if (heirs.length > 0) yield* changes.sort((a, b) => a.length - b.length)[0];
    else if (direction === "input") yield `${at} no longer takes every ${variant.type ?? "value"}`;
  }
  if (direction === "input") return;
  for (const variant of nows.filter((each) => !olds.some((known) => covers(known, each))))
    yield `${at} may now be ${variant.type ?? "anything"}`;
}

function covers(wide, narrow) {
  return !wide.type || wide.type === narrow.type || (wide.type === "number" && narrow.type === "integer");
}

function* variantChanges(old, now, at, direction) {
  const lost = choicesOf(now)
    ? (choicesOf(old) ?? []).filter((value) => !choicesOf(now).includes(value))
    : [];
  for (const value of lost) yield `${at} lost the value ${value}`;
  for (const [name, schema] of Object.entries(old.properties ?? {})) {
    if (now.properties?.[name])
      yield* schemaChanges(schema, now.properties[name], `${at}.${name}`, direction);
    else yield `${at}.${name} was removed`;
  }
  for (const part of ["items", "additionalProperties", "propertyNames"]) {
    if (typeof now[part] === "object" && old[part] !== false)
      yield* schemaChanges(typeof old[part] === "object" ? old[part] : {}, now[part], `${at}[]`, direction);
  }
  if (direction === "input") return yield* narrowings(old, now, at);
  for (const name of requiredOnlyIn(old, now)) yield `${at}.${name} may now be missing`;
}

function* narrowings(old, now, at) {
  for (const name of requiredOnlyIn(now, old)) yield `${at}.${name} is now required`;
  const tightened = [
    ...UPPER_BOUNDS.filter((bound) => now[bound] < (old[bound] ?? Infinity)),
    ...LOWER_BOUNDS.filter((bound) => now[bound] > (old[bound] ?? -Infinity)),
    ...RULES.filter((rule) => now[rule] !== undefined && now[rule] !== old[rule]),
    ...(choicesOf(now) && !choicesOf(old) ? ["enum"] : []),
    ...(now.additionalProperties === false && old.additionalProperties !== false ? ["set of fields"] : []),
  ];
  for (const rule of tightened) yield `${at} has a narrower ${rule}`;
  if ("default" in old && JSON.stringify(old.default) !== JSON.stringify(now.default))
    yield `${at} has another default`;
}

function requiredOnlyIn(schema, other) {
  return (schema.required ?? []).filter((name) => !other.required?.includes(name));
}
