import { expect, test } from "vitest";
import { toPublicEvent } from "./events.ts";

test("a public event spells its keys, times and money as the API does", () => {
  const data = { providerId: "SM1", dueAt: 0, cost: { micros: 8300, currency: "USD" } };
  expect(toPublicEvent({ stream: "msg_1", seq: 2, tenant: "acme", at: 0, type: "test", data }).data).toEqual({
    provider_id: "SM1",
    due_at: "1970-01-01T00:00:00.000Z",
    cost: { amount: "0.0083", currency: "USD" },
  });
});
