import fc from "fast-check";
import { expect, test } from "vitest";
import { attempted, queued, receipt, told } from "./message.fixtures.ts";

const sent = (part = {}) => receipt("sent", undefined, { part });
const arrived = (id = undefined) => receipt("delivered", undefined, { part: id ? { id } : {} });
const FAILED = receipt("undelivered", "unclassified", { part: { id: "x" } });

const hearing = (segments, outcomes) =>
  outcomes.reduce((message, each) => told(message, each), attempted(queued({ segments })));

test.each([
  ["one part fails and the other arrives", 2, [sent(), FAILED, arrived("a")], "undelivered"],
  ["one part arrives and the other fails", 2, [sent(), arrived("a"), FAILED], "undelivered"],
  ["one part is reported twice", 2, [sent(), arrived("a"), arrived("a")], "sent"],
  ["both arrive", 2, [sent(), arrived("a"), arrived("b")], "delivered"],
  ["the gateway made fewer parts than we counted", 2, [sent({ count: 1 }), arrived("a")], "delivered"],
  ["it says so late", 2, [arrived("a"), sent({ count: 1 })], "delivered"],
  ["it made more", 2, [sent({ count: 3 }), arrived("a"), arrived("b")], "sent"],
  ["parts cannot be told apart, and one arrives", 2, [sent(), arrived()], "delivered"],
  ["parts cannot be told apart, and one has failed", 2, [sent(), FAILED, arrived()], "undelivered"],
  ["the only part arrives after all", 1, [FAILED, arrived("a")], "delivered"],
  ["receipts are for the whole text", 2, [FAILED, receipt("delivered")], "delivered"],
])("%s: a text of %i segments", (_, segments, outcomes, status) => {
  expect(hearing(segments, outcomes).status).toBe(status);
});

test("in any order and however often they come, the parts' receipts give one outcome, and a repeat adds nothing", () => {
  const histories = fc
    .array(fc.constantFrom("arrived", "arrived", "failed", "lost"), { minLength: 2, maxLength: 4 })
    .chain((fates) => {
      const once = fates.flatMap(
        (fate, at) => ({ arrived: [arrived(`p${at}`)], failed: [FAILED], lost: [] })[fate],
      );
      const all = [sent(), ...once, ...once];
      return fc.tuple(fc.constant(fates), fc.shuffledSubarray(all, { minLength: all.length }));
    });
  const property = fc.property(histories, ([fates, outcomes]) => {
    const message = hearing(fates.length, outcomes);
    const wanted = fates.includes("failed") ? "undelivered" : fates.includes("lost") ? "sent" : "delivered";
    expect(message.status).toBe(wanted);
    for (const outcome of outcomes) expect(told(message, outcome)).toBe(message);
  });
  fc.assert(property, { seed: 24, numRuns: 300 });
});
