import { expect, test } from "vitest";
import published from "../../docs/openapi.json" with { type: "json" };
import { breakingChanges } from "./breaking-changes.ts";

function changesAfter(edit) {
  const document = structuredClone(published);
  const { get: list, post: send } = document.paths["/v1/messages"];
  const { MessageRequestInput: request, Message: message } = document.components.schemas;
  const limit = list.parameters.find(({ name }) => name === "limit");
  edit({ paths: document.paths, list, send, limit, request, message, sent: request.properties });
  return breakingChanges(published, document);
}

test.each([
  ["GET /v1/stats was removed", ({ paths }) => delete paths["/v1/stats"]],
  ["GET /healthz now needs a key", ({ paths }) => delete paths["/healthz"].get.security],
  ["202 was removed", ({ send }) => delete send.responses[202]],
  ["body lost application/json", ({ send }) => delete send.requestBody.content["application/json"]],
  ["query.limit was removed", ({ list, limit }) => list.parameters.splice(list.parameters.indexOf(limit), 1)],
  ["query.limit is now required", ({ limit }) => (limit.required = true)],
  ["query.limit has a narrower maximum", ({ limit }) => (limit.schema.maximum = 500)],
  ["query.limit has another default", ({ limit }) => (limit.schema.default = 5)],
  ["body.from was removed", ({ sent }) => delete sent.from],
  ["body.body is now required", ({ request }) => request.required.push("body")],
  ["body.priority lost the value bulk", ({ sent }) => sent.priority.enum.pop()],
  ["body.to has a narrower pattern", ({ sent }) => (sent.to.pattern = "^\\+")],
  ["body.to no longer takes every string", ({ sent }) => (sent.to.type = "integer")],
  [
    "body.metadata[] has a narrower maxLength",
    ({ sent }) => (sent.metadata.additionalProperties.maxLength = 9),
  ],
  ["body.fallback[].channel lost the value sqs", ({ sent }) => sent.fallback.items.oneOf.shift()],
  ["200.data[].campaign was removed", ({ message }) => delete message.properties.campaign],
  ["202.id may now be missing", ({ message }) => message.required.shift()],
  ["202.id may now be null", ({ message }) => (message.properties.id.type = ["string", "null"])],
  ["202.status lost the value delivered", ({ message }) => message.properties.status.enum.pop()],
])("finds that %s", (change, edit) => {
  expect(changesAfter(edit)).toContainEqual(expect.stringContaining(change));
});

test("lets additions and wider inputs pass", () => {
  const changes = changesAfter(({ paths, list, send, limit, sent, message }) => {
    paths["/v1/new"] = { get: list };
    send.responses[201] = send.responses[202];
    list.parameters.unshift({ in: "query", name: "new", schema: { type: "string" } });
    limit.schema.maximum = 5000;
    sent.new = { type: "string" };
    sent.to = { anyOf: [sent.to, { type: "null" }] };
    sent.priority.enum.push("new");
    sent.fallback.items.oneOf.unshift({ type: "object", properties: { channel: { const: "new" } } });
    message.properties.new = { type: "string" };
    message.required.push("new");
    message.properties.status.enum.push("new");
  });
  expect(changes).toEqual([]);
});
