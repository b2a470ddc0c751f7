import { expect, test } from "vitest";
import { NOW, policy } from "../message/message.fixtures.ts";
import { decideErasure, decideOptIn, hasOwnOptIn } from "./consent.ts";
import { decideInbound } from "./inbound.ts";
import { evolveContact, newContact } from "./state.ts";

const POLICY = policy({ keywords: { stop: [], start: ["JOIN"], help: [], commands: [] } });

/** Plays texts, an opt-in by `form`, an `erasure`, and an `old START` as release 0.2.0 recorded it. */
function play(steps) {
  let contact = newContact("con_1", "acme");
  const [ledger, answers] = [[], []];
  for (const [index, step] of steps.entries()) {
    const at = NOW + index;
    const text = {
      body: step.replace("old ", ""),
      earlierParts: [],
      isFromNumber: true,
      occurredAt: at,
      answerable: true,
    };
    const hadOptIn = step.startsWith("old ") || hasOwnOptIn(ledger);
    const { events, reply } =
      {
        form: { events: decideOptIn(contact, { source: "api", givenAt: at }) },
        erasure: { events: decideErasure("main") },
      }[step] ?? decideInbound(text, { contact, usage: { replies: 0 }, hadOptIn }, POLICY, at);
    for (const event of events) contact = evolveContact(contact, { ...event, seq: ledger.push(event), at });
    if (reply) answers.push(reply.answers);
  }
  return { consent: contact.consent, answers };
}

test.each([
  ["STOP, START", "none"],
  ["STOP, yes", "none"],
  ["STOP, JOIN", "none"],
  ["STOP, START, START", "none"],
  ["STOP, START, STOP, UNSTOP", "none"],
  ["STOP, old START, old START, STOP, START", "none"],
  ["form, STOP, erasure, START", "none"],
  ["START", "opted_in"],
  ["JOIN, STOP, START", "opted_in"],
  ["STOP, START, JOIN", "opted_in"],
  ["STOP, START, JOIN, STOP, START", "opted_in"],
  ["form, STOP, START", "opted_in"],
  ["form, STOP, yes, STOP, START", "opted_in"],
  ["STOP, form, STOP, START", "opted_in"],
])("START gives back only what they had: %s leaves %s", (steps, consent) => {
  expect(play(steps.split(", ")).consent).toBe(consent);
});

test("a START that lifts a STOP is answered, and its repeat is not", () => {
  expect(play(["STOP", "START", "START"]).answers).toEqual(["stop", "start"]);
});
