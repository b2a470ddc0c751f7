import { expect, test } from "vitest";
import { chainWorker, stepWorker } from "./chains.ts";

const tenant = { name: "acme", fallback: { sqs: {}, voice: {} } };
const store = { tenants: new Map([["acme", tenant]]) };

test("the chain worker serves the queues of a channel that is not in the settings", () => {
  expect(chainWorker(store).queues.map(({ name }) => name)).toEqual([
    "fallback",
    "fallback:acme:email:critical",
    "fallback:acme:email",
  ]);
});

test("a channel serves critical steps first", () => {
  expect(stepWorker(store, "acme", { name: "voice" }).queues.map(({ name }) => name)).toEqual([
    "fallback:acme:voice:critical",
    "fallback:acme:voice",
  ]);
});
