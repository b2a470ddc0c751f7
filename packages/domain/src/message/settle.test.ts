import { expect, test } from "vitest";
import { decideArrived, decideCancel, decideResend } from "./actions.ts";
import { after, attempted, NOW, queued, receipt, refusal, told } from "./message.fixtures.ts";
import { decideSearchFailed, decideWithoutEvidence, searchResultOf } from "./review.ts";
import { decideSettle } from "./settle.ts";

const LOST = { kind: "unknown" };
const lost = (route = {}) => told(attempted(queued(), route), LOST);
const resend = (message, fields) =>
  decideSettle(message, { action: "resend", key: "ops", ...fields }, NOW + 100);

test("a search result that came after until does not bring a message into a settlement", () => {
  const held = after(lost(), decideWithoutEvidence(lost(), 1, "not_found", NOW), NOW + 50);
  expect(resend(held, { until: NOW })).toBeNull();
  expect(resend(held, { until: NOW + 50 })).toHaveLength(1);
  expect(resend(held, { until: NOW + 50, search: "not_found" })).toBeNull();
  expect(resend(held, { until: NOW + 51, search: "not_found" })).toHaveLength(1);
  expect(resend(held, { until: NOW + 51, search: "pending" })).toBeNull();
});

test("a lost resend is not resent once the first attempt turns out to be on its way", () => {
  const twice = told(attempted(after(lost(), decideResend(lost(), "ops", NOW))), LOST);
  expect(resend(twice, { until: NOW + 1 })).toHaveLength(1);
  expect(resend(told(twice, receipt("sent"), 1), { until: NOW + 1 })).toBeNull();
});

test("a failed search is recorded once", () => {
  const failed = after(lost(), decideSearchFailed(lost(), 1));
  expect([searchResultOf(lost()), searchResultOf(failed), decideSearchFailed(failed, 1)]).toEqual([
    "pending",
    "failed",
    [],
  ]);
});

test("a message that release 0.1.0 held has a result too", () => {
  const held = (provider) => after(lost({ provider }), [{ type: "message.held", data: { attempt: 1 } }]);
  expect([held("twilio"), held("telnyx")].map(searchResultOf)).toEqual(["not_found", "unsupported"]);
});

test("no late receipt starts an attempt for a message that was canceled or said to have arrived", () => {
  const resending = after(lost(), decideResend(lost(), "ops", NOW));
  const canceled = after(resending, decideCancel(resending, "app"));
  const arrived = after(lost(), decideArrived(lost(), "ops"));
  for (const outcome of [refusal("throttled"), receipt("sent"), receipt("undelivered", "carrier_busy")]) {
    expect(told(canceled, outcome)).toMatchObject({ status: "canceled", dueAt: null });
    expect(told(arrived, outcome)).toMatchObject({ status: "delivered", dueAt: null });
  }
  expect(decideCancel(lost(), "app")).toBeNull();
});
