import { expect, test } from "vitest";
import { judgeDelivery } from "./judge-delivery.ts";

test.each([
  ["all arrive", [10, 0], [], "good"],
  ["all arrive while an alert fires", [10, 0], ["alert_unanswered"], "good"],
  ["10 delivered and 9 failed, earlier in the period", [10, 9], [], "warn"],
  ["two failures among many", [8, 2], [], "good"],
  ["the only text failed", [0, 1], ["alert_unanswered"], "warn"],
  ["no texts", [0, 0], [], "plain"],
  ["texts are unknown", [9, 0], ["alert_unanswered", "unknown_outcomes"], undefined],
  ["a trouble that a newer process knows", [9, 0], ["something_new"], undefined],
])("%s", (_, [delivered, failed], codes, tone) => {
  const totals = { messages: delivered + failed, counts: { delivered, failed }, unconfirmed: 0 };
  expect(judgeDelivery({ totals, troubles: codes.map((code) => ({ code })) }, "hour")?.tone).toBe(tone);
});
