import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NOW } from "../message/message.fixtures.ts";
import { availability, NEW_LIMITER, observe } from "./limiter.ts";
import { schedule } from "./schedule.ts";

const lanesOf = (limits, accountLimit = null, limiter = NEW_LIMITER) => ({
  account: { limiter: NEW_LIMITER, limit: accountLimit },
  senders: new Map(Object.entries(limits).map(([id, limit]) => [id, { limiter, limit }])),
});
const many = (count, fields = {}) =>
  Array.from({ length: count }, () => ({ sender: "a", priority: "normal", segments: 1, ...fields }));

/** Claims whenever the schedule asks for it, until nothing waits. */
function drain(start, items, capacity = 50) {
  let [limiters, waiting, now] = [start, items, NOW];
  const sent = [];
  while (waiting.length > 0) {
    const result = schedule(limiters, waiting, capacity, now);
    sent.push(...result.slots.map(({ item, at }) => ({ ...item, at: at - NOW })));
    waiting = waiting.filter((item) => !result.slots.some((slot) => slot.item === item));
    [limiters, now] = [result.limiters, Math.max(now, result.moreAt ?? now)];
  }
  return sent;
}

describe("tokens", () => {
  test("no stretch of time holds more than burst + rate × T segments, on a sender or its account", () => {
    const limit = fc.record({
      rate: fc.integer({ min: 1, max: 200 }),
      burst: fc.integer({ min: 4, max: 20 }),
    });
    const item = fc.record({
      sender: fc.constantFrom("a", "b"),
      priority: fc.constantFrom("critical", "normal", "bulk"),
      segments: fc.integer({ min: 1, max: 4 }),
    });
    const holds = (sent, { rate, burst }) =>
      sent.every((first) =>
        sent.every((last) => {
          const inside = sent.filter(({ at }) => at >= first.at && at <= last.at);
          const allowed = burst + (rate * Math.max(0, last.at - first.at)) / 1000;
          return inside.reduce((sum, { segments }) => sum + segments, 0) <= allowed + 0.01;
        }),
      );
    const property = fc.property(
      limit,
      limit,
      limit,
      fc.array(item, { maxLength: 40, size: "max" }),
      (a, b, account, items) => {
        const sent = drain(lanesOf({ a, b }, account), items);
        const of = (id) => sent.filter(({ sender }) => sender === id);
        expect([holds(of("a"), a), holds(of("b"), b), holds(sent, account)]).toEqual([true, true, true]);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  test("3-segment texts on a sender with rate 9 leave 3 a second", () => {
    const sent = drain(lanesOf({ a: { rate: 9, burst: 9 } }), many(33, { segments: 3 }));
    expect(sent[32].at - sent[2].at).toBeCloseTo(10_000, 0);
  });

  test("a text larger than the bucket still leaves, and is paid for", () => {
    expect(
      drain(lanesOf({ a: { rate: 1, burst: 1 } }), many(3, { segments: 4 })).map(({ at }) => at),
    ).toEqual([0, 4000, 8000]);
  });

  test("a text that is turned away takes none", () => {
    const [first, second] = many(2);
    const { slots } = schedule(
      lanesOf({ a: { rate: 1, burst: 1 } }),
      [first, second],
      5,
      NOW,
      (item) => item !== first,
    );
    expect(slots.map(({ item, at }) => [item === second, at])).toEqual([[true, NOW]]);
  });

  test("a 429 halves the rate, and it recovers", () => {
    const slowed = observe(NEW_LIMITER, "sender", { signal: "throttled", attemptStartedAt: NOW }, NOW);
    const times = drain(lanesOf({ a: { rate: 2, burst: 1 } }, null, slowed), many(8)).map(({ at }) => at);
    expect(times).toEqual([0, 1000, 2000, 3000, 4000, 5000, 5500, 6000]);
  });
});

describe("order", () => {
  const slow = { rate: 1, burst: 1 };

  test("critical goes first, and bulk gets every fifth turn beside normal", () => {
    const items = [...many(5, { priority: "bulk" }), ...many(7), ...many(1, { priority: "critical" })];
    expect(
      drain(lanesOf({ a: slow }), items)
        .map(({ priority }) => priority[0])
        .join(""),
    ).toBe("cnnnbnnnnbbbb");
  });

  test("a slow sender's backlog delays no other sender", () => {
    const sent = drain(lanesOf({ a: slow, b: { rate: 100, burst: 10 } }), [
      ...many(5),
      ...many(5, { sender: "b" }),
    ]);
    expect(sent.filter(({ sender }) => sender === "b").map(({ at }) => at)).toEqual([0, 0, 0, 0, 0]);
  });

  test("senders take turns at their account's calls", () => {
    const fast = { rate: 1000, burst: 1000 };
    const sent = drain(lanesOf({ a: fast, b: fast }), [...many(3), ...many(3, { sender: "b" })], 1);
    expect(sent.map(({ sender }) => sender).join("")).toBe("ababab");
  });
});

describe("a breaker", () => {
  const fed = (role, signals, limiter = NEW_LIMITER, at = NOW) =>
    signals.reduce((state, signal) => observe(state, role, { signal, attemptStartedAt: at }, at), limiter);
  const times = (count, signal) => Array(count).fill(signal);
  const isOpen = (limiter) => limiter.breaker.open !== null;

  test.each([
    ["account", times(4, "no_answer"), false],
    ["account", times(5, "no_answer"), true],
    ["account", [...times(4, "no_answer"), "accepted", "no_answer"], false],
    ["account", ["account_refused"], true],
    ["account", times(30, "sender_refused"), false],
    ["sender", times(5, "sender_refused"), true],
    ["sender", times(5, "carrier_refused_sender"), true],
    ["sender", times(100, [...times(9, "sent"), "carrier_failed"]).flat(), false],
    ["sender", times(20, ["sent", "carrier_failed"]).flat(), true],
    ["sender", times(19, "carrier_failed"), false],
    ["sender", [...times(10_000, "delivered"), ...times(40, "carrier_failed")], true],
    ["sender", times(100, ["delivered", "delivered", "carrier_failed"]).flat(), false],
  ])("on an %s, after signals #%#, is open: %s", (role, signals, open) => {
    expect(isOpen(fed(role, signals))).toBe(open);
  });

  test("lets single probes through at growing intervals", () => {
    const open = fed("account", ["account_refused"]);
    expect([availability([open], NOW), availability([open], NOW + 2000)]).toEqual(["down", "probing"]);
    const probes = drain(lanesOf({ a: { rate: 100, burst: 100 } }, null, open), many(6)).map(
      ({ at }) => at / 1000,
    );
    expect(probes).toEqual([2, 6, 14, 30, 60, 90]);
  });

  test("closes on a route with no delivery receipts, once a probe has been sent for 30 s without failing", () => {
    const probed = (signals) => {
      const open = fed("sender", times(20, "carrier_failed"));
      const patient = { ...open, breaker: { ...open.breaker, open: { ...open.breaker.open, probes: 4 } } };
      const limiters = lanesOf({ a: { rate: 1, burst: 1 } }, null, fed("sender", signals, patient));
      return schedule(limiters, many(1), 1, NOW + 30_000).limiters.senders.get("a").limiter;
    };
    expect([["sent"], ["sent", "carrier_failed"], []].map(probed).map(isOpen)).toEqual([false, true, true]);
  });

  test("is closed by a probe, and not by a call from before it opened", () => {
    const open = fed("account", ["account_refused"]);
    expect(isOpen(fed("account", ["accepted"], open, NOW - 1))).toBe(true);
    expect(isOpen(fed("account", ["accepted"], open, NOW + 2000))).toBe(false);
  });

  test("that receipts opened needs a delivery to close", () => {
    const open = fed("sender", times(20, "carrier_failed"));
    expect(
      [["accepted"], ["delivered"]].map((signals) => isOpen(fed("sender", signals, open, NOW + 2000))),
    ).toEqual([true, false]);
  });
});
