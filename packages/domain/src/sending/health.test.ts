import { expect, test } from "vitest";
import { healthOf, rateInUse, resumed } from "./health.ts";
import { afterSending, NEW_LIMITER, observe } from "./limiter.ts";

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
  ["failures that are the carrier's", times(9, "carrier_failed"), "healthy"],
])("an account after %s", (_, signals, health) => {
  expect(healthOf(after(...signals), false, NOW)).toBe(health);
});

test("failures are forgotten on an idle limiter, and an open breaker is not", () => {
  expect(healthOf(after("no_answer"), false, NOW + 60_000)).toBe("healthy");
  expect(healthOf(after(...times(5, "no_answer")), false, NOW + 60_000)).toBe("down");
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
