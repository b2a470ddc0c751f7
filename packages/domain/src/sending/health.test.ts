import { expect, test } from "vitest";
import { healthOf, rateInUse, resumed } from "./health.ts";
import { afterSending, NEW_LIMITER, observe, signalOf } from "./limiter.ts";

const NOW = 1_000_000;
const after = (...signals) =>
  signals.reduce(
    (limiter, signal) => observe(limiter, "account", { signal, attemptStartedAt: NOW }, NOW),
    NEW_LIMITER,
  );
const times = (count, ...signals) => Array(count).fill(signals).flat();

test.each([
  ["one failed call", ["no_answer"], "failing"],
  ["one failed call, then a good one", ["no_answer", "accepted"], "healthy"],
  ["every other call failing", times(5, "no_answer", "accepted"), "failing"],
  ["five failed calls in a row", times(5, "no_answer"), "down"],
  ["a 429", ["throttled"], "slowed"],
  ["a lost reply, and then that text's receipt", ["no_answer", "delivered"], "healthy"],
  ["failures that are the carrier's", times(9, "carrier_failed"), "healthy"],
])("an account after %s", (_, signals, health) => {
  expect(healthOf(after(...signals), false, NOW)).toBe(health);
});

test("time alone ends no run of failures", () => {
  const hourLater = (...signals) => healthOf(after(...signals), false, NOW + 3_600_000);
  expect(hourLater(...times(4, "no_answer"))).toBe("failing");
  expect(hourLater(...times(5, "no_answer"))).toBe("down");
  expect(hourLater("throttled")).toBe("slowed");
  expect(hourLater("throttled", "accepted")).toBe("healthy");
  expect(hourLater(...times(5, "no_answer", "accepted"))).toBe("healthy");
});

test("the receipt of a text from before the failures shows no recovery", () => {
  const seen = { signal: "delivered", attemptStartedAt: NOW - 1 };
  expect(healthOf(observe(after("no_answer"), "account", seen, NOW), false, NOW)).toBe("failing");
});

test.each([
  ["two texts filtered", times(2, "sent", "carrier_failed"), "healthy"],
  ["three in a row", times(3, "sent", "carrier_failed"), "failing"],
  ["three, and one delivered", [...times(3, "sent", "carrier_failed"), "delivered"], "healthy"],
  [
    "three, and five that carriers took and never reported on",
    [...times(3, "carrier_failed"), ...times(5, "sent")],
    "healthy",
  ],
])("a sender after %s", (_, signals, health) => {
  const limiter = signals.reduce(
    (each, signal) => observe(each, "sender", { signal, attemptStartedAt: NOW }, NOW),
    NEW_LIMITER,
  );
  expect(healthOf(limiter, false, NOW)).toBe(health);
});

test("a refusal of one recipient is an answer, so the next call is not taken for silence", () => {
  const signal = signalOf({ kind: "not_sent", failure: { class: "invalid_number", providerCode: "21211" } });
  const answered = observe(
    afterSending(NEW_LIMITER, 1, NOW),
    "account",
    { signal, attemptStartedAt: NOW },
    NOW,
  );
  expect(healthOf(afterSending(answered, 1, NOW + 60_000), true, NOW + 60_001)).toBe("healthy");
});

test("silence is counted from the first unanswered text, and only while calls are out", () => {
  const limiter = afterSending(afterSending(NEW_LIMITER, 1, NOW), 1, NOW + 4000);
  const answered = observe(limiter, "account", { signal: "accepted", attemptStartedAt: NOW }, NOW + 5000);
  expect(healthOf(limiter, true, NOW + 4000)).toBe("healthy");
  expect(healthOf(limiter, true, NOW + 6000)).toBe("silent");
  expect(healthOf(limiter, false, NOW + 6000)).toBe("healthy");
  expect(healthOf(answered, true, NOW + 6000)).toBe("healthy");
});

test("a resumed limiter has a clean record", () => {
  const limiter = { ...after(...times(9, "no_answer")), paused: true };
  expect(healthOf(resumed(limiter, NOW), false, NOW)).toBe("healthy");
});

test("the rate in use follows a steady flow of segments, and falls to nothing after it", () => {
  let limiter = NEW_LIMITER;
  for (let ms = 0; ms < 12_300; ms += 100) limiter = afterSending(limiter, 2, NOW + ms);
  expect(rateInUse(limiter, NOW + 12_300)).toBeCloseTo(20);
  expect(rateInUse(limiter, NOW + 23_000)).toBe(0);
});
