import { expect, test } from "vitest";
import { NOW } from "../message/message.fixtures.ts";
import { afterCheck, CHECK_EVERY_MS, wantsCheck } from "./check.ts";
import { healthOf } from "./health.ts";
import { afterSending, NEW_LIMITER, observe } from "./limiter.ts";

const LATER = NOW + CHECK_EVERY_MS;
const hear = (limiter, signal, at, failure) =>
  observe(limiter, "account", { signal, failure, attemptStartedAt: at }, at);
const SILENT = Array(5)
  .fill("no_answer")
  .reduce((limiter, signal) => hear(limiter, signal, NOW), NEW_LIMITER);
const REFUSED = hear(NEW_LIMITER, "account_refused", NOW, {
  class: "account_blocked",
  providerCode: "20003",
});
const health = (limiter) => healthOf(limiter, false, LATER + 1);

test("an account is checked only while it is down, and has had no text or check for a while", () => {
  const limiters = [
    SILENT,
    NEW_LIMITER,
    afterSending(SILENT, 1, NOW + 1),
    afterCheck(SILENT, false, NOW + 1),
  ];
  expect(limiters.map((each) => wantsCheck(each, LATER))).toEqual([true, false, false, false]);
});

test("a check that passes leaves it to the next text to decide", () => {
  const checked = afterCheck(SILENT, true, LATER);
  expect(health(afterCheck(SILENT, false, LATER))).toBe("down");
  expect(health(checked)).toBe("failing");
  expect(health(hear(checked, "accepted", LATER))).toBe("healthy");
  expect(health(hear(checked, "no_answer", LATER))).toBe("down");
});

test("a refused account comes back by a check only if a check has seen it refused", () => {
  expect(health(afterCheck(REFUSED, true, LATER))).toBe("down");
  expect(health(afterCheck(afterCheck(REFUSED, false, LATER), true, LATER + 1))).toBe("failing");
});
