import { expect, test } from "vitest";
import { rateBreaches } from "./rate.ts";

/** Each text is its token's time, or null for none, and its arrival's. */
function breaches(texts, deafMs = 0) {
  const at = (times) => times.map((time, id) => ({ id, at: time, segments: 1 }));
  const tokens = at(texts.map(([token]) => token)).filter((token) => token.at !== null);
  return [
    ...rateBreaches({
      limit: { rate: 1, burst: 1 },
      connectMs: 2000,
      tokens: new Map(tokens.map((token) => [token.id, token])),
      arrivals: at(texts.map(([, arrival]) => arrival)),
      deafMs: () => deafMs,
    }),
  ];
}

// biome-ignore format: a table
test.each([
  ["texts at the rate", [[0, 10], [1000, 1010]], []],
  ["a text that a stall made late", [[0, 5000], [5000, 5000]], []],
  ["tokens too close together", [[0, 0], [499, 1000]], ["tokens were given for 0.50 segments too many"]],
  ["a text before its token", [[0, 0], [1000, 499]], ["the provider got 0.50 segments too many"]],
  ["a text with no token", [[null, 0]], ["0 arrived without a token"]],
  ["a call after its deadline", [[0, 5001]], ["0 arrived 5001 ms after its token"]],
])("the rate's checker, given %s", (_case, texts, expected) => {
  expect(breaches(texts)).toEqual(expected);
});

test("the time for which the simulator was stalled does not count against a worker", () => {
  expect(breaches([[0, 9000]], 4000)).toEqual([]);
});
