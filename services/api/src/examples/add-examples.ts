import { STATUS_CODES } from "node:http";
import { buildExample, type Schema } from "./build.ts";
import { type Examples, OBJECT_PARAMETERS, OPERATIONS, PATH_VALUES } from "./operations.ts";
import { FIELDS, RESOURCES } from "./resources.ts";

interface Body {
  description?: string;
  readonly content?: Record<string, { readonly schema: Schema; examples?: object }>;
}

interface Operation {
  readonly operationId: string;
  readonly parameters?: {
    name: string;
    required?: boolean;
    schema: Schema;
    example?: unknown;
    examples?: object;
  }[];
  readonly requestBody?: Body;
  readonly responses: Record<string, Body>;
}

interface Document {
  readonly paths: Record<string, Record<string, Operation>>;
  readonly components: { readonly schemas: Record<string, Schema> };
}

/** A copy of an OpenAPI document, with an example of each required parameter, each request and each answer. */
export function addExamples<Given extends object>(given: Given, ofFeatures: readonly Examples[]): Given {
  const all = [{ pathValues: PATH_VALUES, resources: RESOURCES, operations: OPERATIONS }, ...ofFeatures];
  const merged = <Part extends keyof Examples>(part: Part): Required<Examples>[Part] =>
    Object.assign({}, ...all.map((each: Examples) => each[part]));
  const [pathValues, resources, operations] = [
    merged("pathValues"),
    merged("resources"),
    merged("operations"),
  ];
  // Through JSON, since operations share objects that must each get an example of their own.
  const document: Document & Given = JSON.parse(JSON.stringify(given));
  const schemas = Object.fromEntries(
    Object.entries(document.components.schemas).map(([id, schema]) => [
      id,
      { ...schema, fields: resources[id] },
    ]),
  );

  function fill(body: Body | undefined, fields?: object, raw?: Readonly<Record<string, unknown>>): void {
    for (const [type, media] of Object.entries(body?.content ?? {})) {
      const isText = media.schema.type === "string";
      const value = raw?.[type] ?? (isText ? undefined : buildExample(media.schema, fields, schemas));
      // Not `example`, which RapiDoc passes over when it is an object.
      if (value !== undefined) media.examples = { Example: { value } };
    }
  }

  for (const [path, methods] of Object.entries(document.paths)) {
    for (const { operationId, parameters = [], requestBody, responses } of Object.values(methods)) {
      const { request, answer, rawRequest, rawAnswer } = operations[operationId] ?? {};
      for (const parameter of parameters.filter(({ required }) => required)) {
        const { name, schema } = parameter;
        const value = FIELDS[name] ?? pathValues[path.split("/")[2] ?? ""];
        parameter.example = buildExample(schema, schema.enum ? undefined : value, schemas);
      }
      // Without the empty example first, a reference would make one up, and send it.
      for (const parameter of parameters.filter(({ schema }) => schema.type === "object"))
        parameter.examples = {
          None: { summary: "None", value: {} },
          Example: { value: OBJECT_PARAMETERS[parameter.name] },
        };
      fill(requestBody, request, rawRequest);
      // A form is shown field by field.
      for (const [name, field] of Object.entries(
        requestBody?.content?.["multipart/form-data"]?.schema.properties ?? {},
      ))
        if (request && name in request && field.format !== "binary")
          Object.assign(field, { examples: [Reflect.get(request, name)] });
      for (const [status, response] of Object.entries(responses)) {
        // What the library writes where a route says nothing.
        if (response.description === "Default Response") response.description = STATUS_CODES[status];
        if (status.startsWith("2")) fill(response, answer, rawAnswer);
        else fill(response);
      }
    }
  }
  return document;
}
