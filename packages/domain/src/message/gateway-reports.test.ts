import { describe, expect, test } from "vitest";
import { nextInChain } from "../fallback/chain.ts";
import { NEW_LIMITER, observe, signalOf } from "../sending/limiter.ts";
import { DAY, MINUTE } from "../time.ts";
import { workTopics } from "../topics.ts";
import { attempted, NOW, policy, queued, receipt, told } from "./message.fixtures.ts";
import { textNeededUntil } from "./needs.ts";
import { isUnconfirmed } from "./state.ts";

test("a provider's id takes the place of the attempt's own, in either order", () => {
  const reports = [receipt("sent", undefined, { providerId: "msg_1.1" }), receipt("sent")];
  for (const order of [reports, reports.toReversed()])
    expect(order.reduce((message, each) => told(message, each), attempted()).attempts[0].providerId).toBe(
      "SM1",
    );
});

describe("on an account with no receipts", () => {
  const TAKEN = receipt("sent", undefined, { unconfirmed: true });
  const sending = attempted(queued({ fallback: ["sqs"], fallbackAfterSeconds: 60 }));
  const around = { content: { to: "+12125550123", body: "Hi" }, policy: policy(), now: NOW + DAY };

  test("a text ends at sent, and does not fall back for want of a receipt", () => {
    const triggerOf = (outcome) => nextInChain(told(sending, outcome), around).events?.[0]?.data.trigger;
    expect([triggerOf(TAKEN), triggerOf(receipt("sent"))]).toEqual([undefined, "timeout"]);
  });

  test("a text leaves no work that would keep it from retention, until a failure is reported", () => {
    const sent = told(sending, TAKEN);
    expect([sent, told(sent, receipt("failed", "landline"))].map(workTopics)).toEqual([[], ["fallback"]]);
  });

  test.each([
    [{}, 10],
    [{ expiresAt: NOW + MINUTE }, 1],
    [{ fallback: ["sqs"] }, 10],
    [{ fallback: ["sqs"], fallbackAfterSeconds: 60 }, 10],
  ])("a sensitive text with %j is kept for %i minutes", (facts, minutes) => {
    expect(textNeededUntil(told(attempted(queued(facts)), TAKEN))).toBe(NOW + minutes * MINUTE);
  });

  test("a failure still counts", () => {
    const sent = told(sending, TAKEN);
    expect([sent, told(sent, receipt("failed", "invalid_number"))].map(isUnconfirmed)).toEqual([true, false]);
  });

  test.each(["account", "sender"])(
    "a text that is taken closes the %s's breaker, and awaits nothing",
    (role) => {
      const breaker = { ...NEW_LIMITER.breaker, open: { until: "accepted", probes: 1, probeAt: NOW } };
      const seen = { signal: signalOf(TAKEN), attemptStartedAt: NOW };
      const after = observe({ ...NEW_LIMITER, breaker }, role, seen, NOW);
      expect([after.breaker.open, after.unreported]).toEqual([null, undefined]);
    },
  );
});
