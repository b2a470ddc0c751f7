import fc from "fast-check";
import { expect, test } from "vitest";
import { packEvent, unpackEvent } from "./packing.ts";

const COST = { micros: 8300, currency: "USD" };
const FACTS = {
  contactId: "con_1",
  priority: "normal",
  category: "transactional",
  country: "US",
  encoding: "gsm7",
  segments: 1,
  estimatedCost: COST,
  onUnknown: "hold",
};
const START = { attempt: 1, sender: "main", account: "tw", provider: "twilio", deadlineAt: 5, overdueAt: 9 };
const report = (status, attempt = 1) => ({ attempt, providerId: "SM1", status });

const STORED = [
  ["message.accepted", FACTS, '[0,"con_1","US",{"micros":8300,"currency":"USD"}]'],
  ["message.sending", START, '[1,"main","tw","twilio",5,9]'],
  ["message.submitted", report("submitted"), '[2,"SM1"]'],
  ["message.sent", report("sent", 2), '[3,"SM1",{"attempt":2}]'],
  ["message.delivered", { ...report("delivered"), carrier: "O2" }, '[4,"SM1",{"carrier":"O2"}]'],
  ["message.receipt_noted", report("sent"), '[5,"SM1","sent"]'],
  ["message.unknown", { attempt: 1 }, '["message.unknown",{"attempt":1}]'],
];

test.each(STORED)("the stored form of %s never changes", (type, data, stored) => {
  expect(packEvent({ type, data })).toBe(stored);
  expect(JSON.stringify(unpackEvent(stored))).toBe(JSON.stringify({ type, data }));
});

test("any event comes back as JSON would give it, whatever is missing, changed or added", () => {
  const names = [...new Set(STORED.flatMap(([, data]) => Object.keys(data))), "key", "constructor"];
  const changes = fc.dictionary(fc.constantFrom(...names), fc.option(fc.jsonValue(), { nil: undefined }));
  fc.assert(
    fc.property(fc.constantFrom(...STORED), changes, ([type, usual], changed) => {
      const event = { type, data: { ...usual, ...changed } };
      expect(unpackEvent(packEvent(event))).toEqual(JSON.parse(JSON.stringify(event)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a layout from a later version is refused by name", () => {
  expect(() => unpackEvent("[99]")).toThrow("newer version");
});
