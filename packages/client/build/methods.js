import { typeCollector } from "./types.js";

/** src/client.ts gives these other arguments than the rules below would. */
const HAND_WRITTEN = ["sendBatch", "createImport", "createCampaign"];
/** Components that no successful call carries. */
const OTHER_TYPES = ["Problem", "WebhookPayload"];

const IMPORTS = `import { type Listing, listing } from "../listing.ts";
import { newIdempotencyKey } from "../retries.ts";
import { type Call, path } from "../transport.ts";
import type * as api from "../types.ts";`;

/** The source of the client's methods and types, from an OpenAPI document. */
export async function clientSources({ paths, components }) {
  const types = typeCollector(components.schemas);
  for (const name of OTHER_TYPES.filter((each) => each in components.schemas)) types.nameOf({ $ref: name });
  const methods = Object.entries(paths)
    .flatMap(([path, byMethod]) =>
      Object.entries(byMethod).map(([method, operation]) => ({ parameters: [], ...operation, path, method })),
    )
    .filter(({ tags }) => !tags?.includes("Providers"))
    .flatMap((operation) => {
      const method = methodOf(operation, types);
      return HAND_WRITTEN.includes(operation.operationId) ? [] : method;
    });
  const operations = `${IMPORTS}

export abstract class Operations {
  abstract request<Result>(call: Call): Promise<Result>;
${methods.join("\n")}
}
`;
  return { operations, types: await types.source() };
}

/** Its arguments are the path's values, the body, the query and the options, as far as it has them. */
function methodOf(operation, types) {
  const { operationId, method, parameters } = operation;
  const typeOf = (schema, part) => `api.${types.nameOf(schema, camelCase(`_${operationId}${part}`))}`;
  const path = operation.path.replace(/\{(.+?)\}/g, (_, name) => `\${${camelCase(name)}}`);
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => `${name}: string`);
  const inputs = [bodyOf(operation, typeOf), queryOf(operation, typeOf)].filter(Boolean);
  const hasKey = parameters.some(({ name }) => name.toLowerCase() === "idempotency-key");
  const isRepeatable = operation["x-textrail"]?.repeatable;

  const signature = inputs.map(({ name, type, required }, index) => {
    if (required) return `${name}: ${type}`;
    return inputs[index + 1]?.required ? `${name}: ${type} | undefined` : `${name}?: ${type}`;
  });
  const call = [
    `method: "${method.toUpperCase()}"`,
    `path: path\`${path}\``,
    ...inputs.map(({ name }) => name),
  ];
  const comment = [`${operation.summary ?? operationId}.`, operation.description];
  if (isRepeatable) call.push("isRepeatable: true");
  if (hasKey) {
    signature.push("options: { idempotencyKey?: string } = {}");
    call.push("idempotencyKey: options.idempotencyKey ?? newIdempotencyKey()");
    comment.push("Give an `idempotencyKey` of your own if you may make this call again yourself.");
  } else if (method !== "get" && !isRepeatable) comment.push("Not repeated after a lost answer.");

  const [type, expression] = resultOf(operation, call.join(", "), typeOf);
  return `
  /** ${comment.filter(Boolean).join(" ").replaceAll("*/", "*\\/")} */
  ${operationId}(${[...inPath, ...signature].join(", ")}): ${type} {
    return ${expression};
  }`;
}

function bodyOf({ requestBody }, typeOf) {
  if (!requestBody) return undefined;
  const { required, content } = requestBody;
  const { schema } = content["application/json"] ?? content["multipart/form-data"] ?? {};
  // A body that may be left out is described as itself or null.
  const forms = required ? [] : (schema?.anyOf?.filter(({ type }) => type !== "null") ?? []);
  const type = schema && typeOf(takingInterfaces(forms.length === 1 ? forms[0] : schema), "Body");
  return { name: "body", required, type: content["application/json"] ? type : "Blob | FormData" };
}

/** Where further fields are `unknown`, TypeScript refuses a value whose type is the caller's own interface. */
function takingInterfaces(schema) {
  const isOpen = JSON.stringify(schema.additionalProperties) === "{}";
  return isOpen ? { ...schema, additionalProperties: { tsType: "any" } } : schema;
}

function queryOf({ parameters }, typeOf) {
  const fields = parameters.filter((parameter) => parameter.in === "query");
  if (fields.length === 0) return undefined;
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  const properties = Object.fromEntries(
    fields.map(({ name, description, schema }) => [name, { description, ...schema }]),
  );
  const isPaging = Object.keys(properties).sort().join() === "cursor,limit";
  const type = isPaging ? "api.PageQuery" : typeOf({ type: "object", properties, required }, "Query");
  return { name: "query", required: required.length > 0, type };
}

/** The method's return type, and the expression that it returns. */
function resultOf({ responses, parameters }, call, typeOf) {
  const contents = Object.entries(responses).flatMap(([status, { content }]) =>
    status.startsWith("2") && content ? content : [],
  );
  if (contents.length === 0) return ["Promise<void>", `this.request({ ${call} })`];

  const download = `this.request<Blob>({ ${call}, isDownload: true })`;
  if (contents[0]["text/plain"]) return ["Promise<string>", `${download}.then((blob) => blob.text())`];
  if (!contents[0]["application/json"]) return ["Promise<Blob>", download];

  const schemas = contents.map((content) => content["application/json"].schema);
  const { data, next_cursor } = schemas[0].properties ?? {};
  if (data && next_cursor && parameters.some(({ name }) => name === "cursor")) {
    const page = `(query) => this.request({ ${call} })`;
    return [`Listing<${typeOf(data.items, "Item")}>`, `listing(query, ${page})`];
  }
  const isOne = new Set(schemas.map((schema) => JSON.stringify(schema))).size === 1;
  const type = typeOf(isOne ? schemas[0] : { anyOf: schemas }, "Response");
  return [`Promise<${type}>`, `this.request({ ${call} })`];
}

function camelCase(name) {
  return name.replace(/[_-](\w)/g, (_, letter) => letter.toUpperCase());
}
