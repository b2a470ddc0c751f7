import RequestQueue from "kafkajs/src/network/requestQueue/index.js";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function connection() {
  const queue = new RequestQueue({ maxInFlightRequests: 1, logger: { debug() {}, warn() {} } });
  const sent = [];
  return {
    queue,
    sent,
    request: (correlationId) =>
      queue.push({
        entry: { correlationId, resolve() {} },
        expectResponse: true,
        sendRequest: () => sent.push(correlationId),
      }),
    answer: (correlationId) => queue.fulfillRequest({ correlationId }),
  };
}

test("an idle kafkajs connection keeps no timer", () => {
  const { request, answer, sent } = connection();
  request(1);
  answer(1);
  vi.advanceTimersByTime(100);
  expect(sent).toEqual([1]);
  expect(vi.getTimerCount()).toBe(0);
});

test("a throttled request is still sent when the throttle ends, and leaves no timer", () => {
  const { queue, request, sent } = connection();
  queue.maybeThrottle(50);
  request(1);
  vi.advanceTimersByTime(49);
  expect(sent).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(sent).toEqual([1]);
  expect(vi.getTimerCount()).toBe(0);
});
