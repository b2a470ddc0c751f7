// All sets are model-written and model-labelled. Do not read or tune on those named `unread`: they give the figures in
// docs/compliance.md, and are worth nothing once the reader has been fitted to them.
//
// `everyday` replies are what a business gets all day. The other replies in `working` and `unread` were written to
// look like opt-outs, and the opt-outs in `oblique` were written to look like none.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readReply } from "./read-reply.ts";

const NO_WORDS = { stop: [], start: [], help: [], commands: [] };
const EVERYDAY = ["everyday-working", "everyday-unread"];
const LOOK_ALIKES = ["working", "unread"];

/** The share of a set's opt-outs, or of its other replies, that is read as one of these intents. */
function share(name, kind, ...intents) {
  const read = readFileSync(new URL(`samples/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter(({ label }) => (label === "stop") === (kind === "opt-outs"))
    .map(({ text }) => readReply(text, NO_WORDS).intent);
  return read.filter((intent) => intents.includes(intent)).length / read.length;
}

test.each([...EVERYDAY, ...LOOK_ALIKES, "oblique"])("no opt-out of the %s set goes unnoticed", (name) => {
  expect(share(name, "opt-outs", "stop", "maybe_stop")).toBe(1);
});

test.each(EVERYDAY)("%s: at most 1 reply in 20 is flagged, and none is taken for an opt-out", (name) => {
  expect(share(name, "others", "maybe_stop")).toBeLessThanOrEqual(0.05);
  expect(share(name, "others", "stop")).toBe(0);
});

test.each(LOOK_ALIKES)("the %s opt-outs are told from their look-alikes", (name) => {
  expect(share(name, "opt-outs", "stop")).toBeGreaterThanOrEqual(0.93);
  expect(share(name, "others", "stop")).toBeLessThanOrEqual(1 / 80);
});
