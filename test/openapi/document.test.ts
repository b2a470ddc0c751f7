import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Textrail } from "@textrail/client";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { startStack } from "../support/stack.ts";
import { breakingChanges } from "./breaking-changes.ts";
import { operationsOf } from "./operations.ts";

const PUBLISHED = new URL("../../docs/openapi.json", import.meta.url);

let stack;
let document;

beforeAll(async () => {
  stack = await startStack({ processes: [["api", "ingester"]] });
  document = await stack.tenants.acme.get("/openapi.json");
});
afterAll(() => stack?.stop());

test("the document is valid OpenAPI, with a name of its own for each operation", async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const names = operationsOf(document).map(({ operationId }) => operationId);
  expect(names.filter((name, index) => !name || names.indexOf(name) < index)).toEqual([]);
});

// To break the API on purpose, delete docs/openapi.json and run `npm run openapi`.
test("the API breaks nothing that docs/openapi.json promises", () => {
  const isRefresh = Boolean(process.env.REFRESH_OPENAPI);
  if (!isRefresh || existsSync(PUBLISHED))
    expect(breakingChanges(JSON.parse(readFileSync(PUBLISHED, "utf8")), document)).toEqual([]);
  if (isRefresh) writeFileSync(PUBLISHED, `${JSON.stringify(document, null, 2)}\n`);
  // The client is made from it.
  expect(JSON.parse(readFileSync(PUBLISHED, "utf8")), "run `npm run openapi`").toEqual(document);
});

test("the client has a method for each operation, which calls its route", async () => {
  const spy = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => spy.mockRestore());
  const client = new Textrail({ url: stack.apiUrl, key: "unknown" });
  const operations = operationsOf(document).filter(({ tags }) => !tags.includes("Providers"));
  const called = {};
  for (const { operationId, path, requestBody } of operations.filter((each) => each.operationId in client)) {
    const inPath = path.match(/\{\w+\}/g) ?? [];
    const rest = requestBody?.content["multipart/form-data"] ? [new Blob([]), {}] : [[]];
    const result = client[operationId](...inPath, ...rest);
    await (result.page?.() ?? result).catch((error) => expect(error.status).toBe(401));
    const [url, { method }] = spy.mock.lastCall;
    called[operationId] = `${method} ${decodeURIComponent(url.pathname)}`;
  }
  expect(called).toEqual(
    Object.fromEntries(operations.map(({ operationId, route }) => [operationId, route])),
  );
});
