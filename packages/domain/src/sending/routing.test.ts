import { describe, expect, test } from "vitest";
import { attempted, queued, refusal, sender, told } from "../message/message.fixtures.ts";
import { route, takesOver } from "./routing.ts";

const POOL = [
  sender("sf", { from: "+14155550100" }),
  sender("ny", { from: "+12125550100" }),
  sender("uk", { from: "Acme", type: "alphanumeric", countries: ["GB"] }),
  sender("spare", { account: "tx", tier: 2, max_segments: 10 }),
];

function routed(
  message,
  { to = "+13125550123", stickySender = undefined, down = [], backlog = {}, senders = POOL } = {},
) {
  const view = {
    to,
    stickySender,
    isAvailable: ({ id }) => !down.includes(id),
    backlog: ({ id }) => backlog[id] ?? 0,
  };
  const chosen = route(message, senders, view);
  return chosen && `${chosen.sender.id}${chosen.displaced ? ` for ${chosen.home.id}` : ""}`;
}

const refusedBy = (id, failure, message = queued()) =>
  told(attempted(message, { sender: id }), refusal(failure));

test.each([
  ["the shortest wait", queued(), { backlog: { sf: 5 } }, "ny"],
  ["the recipient's area code, before load", queued(), { to: "+12125550123", backlog: { ny: 5 } }, "ny"],
  [
    "the recipient's own sender, before area code",
    queued(),
    { to: "+12125550123", stickySender: "sf" },
    "sf",
  ],
  ["the lowest tier, before their own sender", queued(), { stickySender: "spare" }, "sf"],
  ["a pinned sender, even when it is down", queued({ pinnedSender: "spare" }), { down: ["spare"] }, "spare"],
  ["a sender for the country", queued({ country: "GB" }), { backlog: { sf: 1, ny: 1 } }, "uk"],
  ["a peer while its own is down", queued(), { stickySender: "ny", down: ["ny"] }, "sf for ny"],
  ["the next tier while all peers are down", queued(), { down: ["sf", "ny"] }, "spare for sf"],
  ["its own when all are down", queued(), { down: ["sf", "ny", "spare"] }, "sf"],
  [
    "its own when it is too long for the other provider",
    queued({ segments: 11 }),
    { down: ["sf", "ny"] },
    "sf",
  ],
  [
    "another account after its own could not be reached",
    refusedBy("sf", "provider_unavailable"),
    {},
    "spare",
  ],
  ["the same sender after a 429", refusedBy("sf", "throttled"), {}, "sf"],
  ["another sender after one was rejected", refusedBy("sf", "sender_rejected"), {}, "ny"],
  [
    "none when the only sender was rejected",
    refusedBy("sf", "sender_rejected"),
    { senders: [POOL[0]] },
    null,
  ],
  [
    "no alphanumeric sender for the US",
    queued(),
    { senders: [sender("name", { type: "alphanumeric" })] },
    null,
  ],
])("a message takes %s", (_name, message, view, expected) => {
  expect(routed(message, view)).toBe(expected);
});

test("a recipient's sender changes only when it is gone, in a higher tier, or not for their country", () => {
  const replaced = [undefined, "removed", "spare", "uk", "ny"].filter((current) =>
    takesOver(POOL[0], current, queued(), POOL),
  );
  expect(replaced).toEqual([undefined, "removed", "spare", "uk"]);
});

describe("weights", () => {
  const PEOPLE = Array.from({ length: 4000 }, (_, index) => `+1212${5_550_000 + index}`);
  const weighted = (...weights) =>
    weights.map((weight, index) => sender(`s${index}`, { weight, from: `+1${212 + index}5550100` }));
  const reachedBy = (id, senders, view = {}) =>
    PEOPLE.filter((to) => routed(queued(), { to, senders, ...view }) === id);

  test.each([
    [[90, 10], 0.1],
    [[1, 1, 2], 0.25],
    [[undefined, 3], 0.75],
  ])(
    "%j give the second sender %f of new recipients, whatever the area code and backlog",
    (weights, share) => {
      const reached = reachedBy("s1", weighted(...weights), { backlog: { s1: 500 } });
      expect(Math.abs(reached.length / PEOPLE.length - share)).toBeLessThan(0.02);
    },
  );

  test("a step up moves recipients one way only", () => {
    const after = new Set(reachedBy("s1", weighted(50, 50)));
    expect(reachedBy("s1", weighted(90, 10)).filter((to) => !after.has(to))).toEqual([]);
  });

  test("a sender of weight 0 gets no new recipient, keeps its own, and stands in for a peer that is down", () => {
    const senders = weighted(0, 1);
    expect(reachedBy("s0", senders)).toEqual([]);
    expect(routed(queued(), { senders, stickySender: "s0" })).toBe("s0");
    expect(routed(queued(), { senders, down: ["s1"] })).toBe("s0 for s1");
  });
});
