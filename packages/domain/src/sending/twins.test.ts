import { expect, test } from "vitest";
import { NOW, sender } from "../message/message.fixtures.ts";
import { NEW_LIMITER } from "./limiter.ts";
import { schedule } from "./schedule.ts";
import { shareLimiters, withTwins } from "./twins.ts";

const NUMBER = { from: "+14155550100" };

test.each([
  ["one number", NUMBER, NUMBER, true],
  [
    "one number, for different countries",
    { ...NUMBER, countries: ["US"] },
    { ...NUMBER, countries: ["CA"] },
    true,
  ],
  ["one number, alone and in a pool", NUMBER, { ...NUMBER, pool: "MG1" }, true],
  ["one pool", { pool: "MG1" }, { pool: "MG1" }, true],
  ["one name, for countries that overlap", { from: "Acme" }, { from: "Acme", countries: ["GB"] }, true],
  [
    "one name, for different countries",
    { from: "Acme", countries: ["FR"] },
    { from: "Acme", countries: ["GB"] },
    false,
  ],
  ["one name at two providers", { from: "Acme" }, { from: "Acme", account: "tx" }, false],
  ["two numbers of one pool", { ...NUMBER, pool: "MG1" }, { from: "+14155550101", pool: "MG1" }, false],
])("whether two senders are twins: %s", (_, first, second, areTwins) => {
  const senders = withTwins([sender("a", first), sender("b", { ...second, rate: 9, burst: 9 })]);
  expect(senders.map(({ twinOf, rate, burst }) => [twinOf, rate, burst])).toEqual([
    [undefined, 1, 1],
    areTwins ? ["a", 1, 1] : [undefined, 9, 9],
  ]);
});

test("twins have the pause of either, and the debt of the one that sent last", () => {
  const senders = withTwins([
    sender("a", NUMBER),
    sender("b", NUMBER),
    sender("c", { from: "+14155550101" }),
  ]);
  const stored = new Map([
    ["sender:a", { ...NEW_LIMITER, bucket: { ...NEW_LIMITER.bucket, fullAt: NOW } }],
    ["sender:b", { ...NEW_LIMITER, paused: true }],
    ["sender:c", NEW_LIMITER],
  ]);
  const shared = [...shareLimiters(senders, stored).values()];
  expect(shared.map(({ paused, bucket }) => [paused, bucket.fullAt])).toEqual([
    [true, NOW],
    [true, NOW],
    [false, 0],
  ]);
});

test("within one claim, twins take turns at one bucket", () => {
  const slotsWith = (bucketId) => {
    const rated = { limiter: NEW_LIMITER, limit: { rate: 1, burst: 4 }, bucketId };
    const limiters = {
      account: { limiter: NEW_LIMITER, limit: null },
      senders: new Map([
        ["a", rated],
        ["b", rated],
      ]),
    };
    const waiting = [..."aaaaabbbbb"].map((id) => ({ sender: id, priority: "normal", segments: 1 }));
    return schedule(limiters, waiting, 50, NOW)
      .slots.map(({ item }) => item.sender)
      .join("");
  };
  expect([slotsWith("a"), slotsWith(undefined)]).toEqual(["aba", "ababab"]);
});
