import { expect, test } from "vitest";
import { queryOf } from "./message-search.ts";

test.each([
  ["", {}],
  ["(415) 555-0123", { to: "(415) 555-0123" }],
  ["४१५–५५५ ०१२३", { to: "४१५–५५५ ०१२३" }],
  ["\u202atel:+14155550123\u202c", { to: "tel:+14155550123" }],
  ["\u200f SM123\u200e", { provider_id: "SM123" }],
  ["\u200estatus=failed", { status: "failed" }],
  ["SM123", { provider_id: "SM123" }],
  ["aGk==", { provider_id: "aGk==" }],
  ["order=17", { "metadata.order": "17" }],
  ["order = 17", { "metadata.order": "17" }],
  ["metadata.key=a b=c", { "metadata.key": "a b=c" }],
  ["order=17 key=shop reason=landline", { "metadata.order": "17", key: "shop", reason: "landline" }],
  ["sender=+14155550100", { sender: "+14155550100" }],
])("typing %j searches for %j", (q, query) => {
  expect(queryOf(new URLSearchParams({ q }))).toEqual(query);
});
