import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startStack } from "../support/stack.ts";
import { operationsOf } from "./operations.ts";

const ajv = addFormats(new Ajv2020({ strict: false, logger: false }));
/** A workbook, or bytes of any kind, cannot be shown. */
const BINARY = /spreadsheetml|octet-stream/;

const exampleOf = (media) => media?.examples?.Example.value;

let stack;
let operations;

beforeAll(async () => {
  stack = await startStack({ processes: [["api", "ingester"]] });
  operations = operationsOf(await stack.tenants.acme.get("/openapi.json"));
});
afterAll(() => stack?.stop());

// Examples are in services/api/src/examples.
test("each required parameter, request and answer has an example that fits its schema", () => {
  const faults = operations.flatMap(({ operationId, parameters, requestBody, responses }) => {
    const bodies = Object.entries({ request: requestBody, ...responses }).flatMap(([part, body]) =>
      Object.entries(body?.content ?? {})
        .filter(([type]) => !BINARY.test(type))
        .map(([type, media]) => ({
          schema: media.schema,
          example: exampleOf(media),
          name: `${part} ${type}`,
        })),
    );
    const shown = parameters
      .filter(({ required, examples }) => required || examples)
      .map((each) => ({ example: exampleOf(each), ...each }));
    return [...shown, ...bodies].flatMap(({ name, schema, example }) => {
      if (example === undefined) return `${operationId} ${name}: no example`;
      return ajv.validate(schema, example) ? [] : `${operationId} ${name}: ${ajv.errorsText()}`;
    });
  });
  expect(operations.length).toBeGreaterThan(80);
  expect(faults).toEqual([]);
});

test("the API takes each example request as it is, though it may lack the item that is named", async () => {
  const refused = [];
  for (const { operationId, method, path, parameters, requestBody } of operations) {
    const body = exampleOf(requestBody?.content["application/json"]);
    if (!body || !path.startsWith("/v1/")) continue;
    const url = path.replace(
      /\{(\w+)\}/g,
      (_all, name) => parameters.find((each) => each.name === name).example,
    );
    const sent = body.account ? { ...body, account: "acme-tw" } : body;
    const answer = await stack.tenants.acme.request(method, url, sent);
    if (answer.status >= 400 && answer.status !== 404) refused.push([operationId, answer.body]);
  }
  expect(refused).toEqual([]);
});

test("the example of a problem is what the API answers without a key", async () => {
  const { responses } = operations.find(({ operationId }) => operationId === "listMessages");
  const answer = await fetch(`${stack.apiUrl}/v1/messages`);
  expect(await answer.json()).toEqual(exampleOf(responses.default.content["application/problem+json"]));
});
