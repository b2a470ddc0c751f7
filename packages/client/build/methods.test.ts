import { expect, test } from "vitest";
import { clientSources } from "./methods.js";

const json = (schema) => ({ content: { "application/json": { schema } } });
const object = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const text = { type: "string" };
const inQuery = (name, required = false) => ({ in: "query", name, required, schema: text });

const schemas = { Link: object({ owner: ref("Owner") }), Owner: object({ name: text }), Unused: text };

function generate(method, operation) {
  const link = { operationId: "link", summary: "Do it", responses: { 200: json(ref("Link")) }, ...operation };
  return clientSources({ paths: { "/v1/links/{link_id}": { [method]: link } }, components: { schemas } });
}

test.each([
  ["link(linkId: string): Promise<api.Link>", {}],
  ["link(linkId: string): Promise<void>", { responses: { 204: {}, default: json(text) } }],
  ["link(linkId: string): Promise<Blob>", { responses: { 200: { content: { "text/csv": {} } } } }],
  [
    "link(linkId: string): Promise<api.LinkResponse>",
    { responses: { 200: json(text), 201: json(ref("Link")) } },
  ],
  [
    "link(linkId: string, query?: api.PageQuery): Listing<api.Link>",
    {
      parameters: [inQuery("limit"), inQuery("cursor")],
      responses: { 200: json(object({ data: { type: "array", items: ref("Link") }, next_cursor: text })) },
    },
  ],
  [
    "link(linkId: string, body: api.LinkBody | undefined, query: api.LinkQuery)",
    { requestBody: json(text), parameters: [inQuery("mode", true)] },
  ],
  [
    "link(linkId: string, body: Blob | FormData, options: { idempotencyKey?: string } = {})",
    {
      requestBody: { required: true, content: { "text/csv": {} } },
      parameters: [{ in: "header", name: "idempotency-key" }],
    },
  ],
])("a new route gets the method %s", async (signature, operation) => {
  expect((await generate("post", operation)).operations).toContain(signature);
});

test("a new route gets the types that it reaches, and no others", async () => {
  const { types } = await generate("put", { requestBody: json(object({ url: text })) });
  expect(types.match(/(?<=export interface )\w+/g)).toEqual(["LinkBody", "Link", "Owner"]);
  expect(types).toContain("owner: Owner");
});

test("a description cannot end its comment", async () => {
  expect((await generate("get", { description: "Takes */*." })).operations).toContain(
    "/** Do it. Takes *\\/*. */",
  );
});

test("two types cannot share a name", async () => {
  const paths = {
    "/a": { get: { operationId: "a", responses: { 200: json(object({ b: ref("AResponse") })) } } },
  };
  await expect(clientSources({ paths, components: { schemas: { AResponse: text } } })).rejects.toThrow(
    "Two of the API's types are named AResponse",
  );
});
