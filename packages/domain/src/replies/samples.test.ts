// Both sets are model-written and model-labelled. Read and tune on `working` only: `unread` gives the figures in
// docs/compliance.md, and is worth nothing once the reader has been fitted to it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readReply } from "./read-reply.ts";

const NO_WORDS = { stop: [], start: [], help: [], commands: [] };

test.each(["working", "unread"])("the %s replies are read well enough", (name) => {
  const replies = readFileSync(new URL(`samples/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .map(({ label, text }) => ({ isOptOut: label === "stop", intent: readReply(text, NO_WORDS).intent }));
  const share = (isOptOut, ...intents) => {
    const all = replies.filter((reply) => reply.isOptOut === isOptOut);
    return all.filter(({ intent }) => intents.includes(intent)).length / all.length;
  };
  expect(share(true, "stop")).toBeGreaterThanOrEqual(0.93);
  expect(share(true, "stop", "maybe_stop")).toBe(1);
  expect(share(false, "stop")).toBeLessThanOrEqual(1 / 80);
});
