import fc from "fast-check";
import { expect, test } from "vitest";
import { isUnknown } from "../message/actions.ts";
import { NEW_LIMITER } from "../sending/limiter.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../time.ts";
import { FATES, History, POLICY } from "./history.fixtures.ts";
import { findTroubles } from "./troubles.ts";

const RUNS = { seed: 24, numRuns: 200, endOnFailure: true };
const GOOD = ["delivered", "deliveredAfterTimeout"];
const ROUTE_FAULTS = [
  "lost",
  "unreachable",
  "revoked",
  "throttled",
  "unexplained",
  "senderRefused",
  "unregistered",
];

const volume = fc.constantFrom(1, 1, 2, 3, 4, 9, 10, 24, 120);
const wait = fc.tuple(
  fc.constant("wait"),
  fc.constantFrom(SECOND, 20 * SECOND, 65 * SECOND, 7 * MINUTE, HOUR, 2 * DAY),
);
const send = (fates) => fc.tuple(fc.constant("send"), volume, fc.constantFrom(...fates));
const anyHistory = fc.array(
  fc.oneof(
    { arbitrary: send(Object.keys(FATES)), weight: 4 },
    { arbitrary: send(GOOD), weight: 2 },
    { arbitrary: wait, weight: 4 },
    { arbitrary: fc.constantFrom(["pause"], ["resume"], ["settle"]), weight: 1 },
  ),
  { minLength: 1, maxLength: 10, size: "max" },
);

/** What speaks against a green verdict, from the texts alone, and the troubles that may answer for it. */
function evidenceIn({ messages, attempts, now }) {
  const recent = messages.filter(({ createdAt }) => createdAt > now - 15 * MINUTE);
  const count = (...statuses) => recent.filter(({ status }) => statuses.includes(status)).length;
  const failed = count("failed", "undelivered");
  const isCapped = ({ dueAt, attempts }) =>
    dueAt > now + HOUR && attempts.at(-1)?.failure?.class === "daily_cap";
  const ofRoute = /_(slowed|failing|down|paused)$/;
  return [
    ["a text is unknown", messages.some(isUnknown), /unknown_outcomes/],
    [
      "a text is due and held",
      messages.some(({ dueAt }) => dueAt !== null && dueAt <= now),
      /_(down|paused)$/,
    ],
    ["a text waits for tomorrow's limit", messages.some(isCapped), /carrier_cap_reached/],
    ["the last attempt failed", ROUTE_FAULTS.includes(attempts.at(-1)), ofRoute],
    ["the last three were filtered", attempts.slice(-3).join() === "filtered,filtered,filtered", ofRoute],
    ["many have failed", failed >= 3 && failed > 0.15 * (failed + count("delivered")), /low_delivery_rate/],
  ].filter(([, isSo]) => isSo);
}

/** With the provider well, and whatever else holds texts back out of the way. */
function letThrough(history, count) {
  history.fate = "delivered";
  history.sender = { ...history.sender, paused: false };
  const probeTimes = [history.account, history.sender].map(({ breaker }) => breaker.open?.probeAt ?? 0);
  history.wait(Math.max(1, ...probeTimes.map((at) => at - history.now)));
  history.send(count, "delivered");
}

function waitWell(history, ms) {
  history.fate = "delivered";
  history.wait(ms);
}

/** What a trouble may say that it waits for, and how that comes about. */
const ENDINGS = [
  [/^a text gets through/, (history) => letThrough(history, 1)],
  [/^those texts leave$/, (history) => letThrough(history, 0)],
  [/no attempt has failed for a minute$/, (history) => waitWell(history, MINUTE)],
  [/has not asked that for 20 seconds$/, (history) => waitWell(history, 20 * SECOND)],
  [/^someone resumes it$/, (history) => history.resume()],
  [/^each is settled/, (history) => history.settle()],
  [/^it is midnight/, (history) => waitWell(history, DAY)],
  [/these are 15 minutes old$/, (history) => waitWell(history, 15 * MINUTE)],
  [/these are 24 hours old$/, (history) => waitWell(history, DAY)],
];

/** Each piece of evidence needs a trouble of its own kind, so that one trouble cannot cover for a missing one. */
function noFalseGreen(judge, history) {
  const troubles = judge(history.facts());
  const unanswered = evidenceIn(history).filter(
    ([, , codes]) => !troubles.some(({ code }) => codes.test(code)),
  );
  expect(unanswered.map(([evidence]) => evidence)).toEqual([]);
}

function everyRedEnds(judge, history) {
  for (const { code, advice } of judge(history.facts())) {
    const said = advice.match(/This ends when (.+)\.$/)?.[1] ?? "";
    const steps = ENDINGS.filter(([words]) => words.test(said));
    expect(steps, `${code} waits for "${said}"`).not.toEqual([]);
    const later = history.copy();
    for (const [, bringAbout] of steps) bringAbout(later);
    expect(
      judge(later.facts()).map((each) => each.code),
      `${code} after "${said}"`,
    ).not.toContain(code);
  }
}

const judgeRightly = (facts) => findTroubles(POLICY, facts);

function atEveryStep(histories, check, judge = judgeRightly) {
  return fc.property(histories, (steps) => {
    const history = new History();
    for (const [step, ...args] of steps) {
      history[step](...args);
      check(judge, history);
    }
  });
}

test("no verdict is green while texts are held or the last attempts failed", () => {
  fc.assert(atEveryStep(anyHistory, noFalseGreen), RUNS);
});

test("every trouble says what it waits for, and ends when that happens", () => {
  fc.assert(atEveryStep(anyHistory, everyRedEnds), { ...RUNS, numRuns: 100 });
});

test("texts that all arrive raise nothing, however many and however far apart", () => {
  const check = (judge, history) => expect(judge(history.facts())).toEqual([]);
  fc.assert(atEveryStep(fc.array(fc.oneof(send(["delivered"]), wait)), check), { ...RUNS, numRuns: 50 });
});

const without = (code) => (facts) => judgeRightly(facts).filter((trouble) => trouble.code !== code);
const withLimiters = (change) => (facts) =>
  judgeRightly({
    ...facts,
    limiters: new Map([...facts.limiters].map(([id, each]) => [id, change(each, facts)])),
  });
const advising = (advice) => (facts) => judgeRightly(facts).map((trouble) => ({ ...trouble, advice }));

test.each([
  ["overlooks unknown texts", without("unknown_outcomes"), noFalseGreen, "a text is unknown"],
  [
    "overlooks a pause",
    withLimiters((each) => ({ ...each, paused: false })),
    noFalseGreen,
    "a text is due and held",
  ],
  ["overlooks a carrier's daily limit", without("carrier_cap_reached"), noFalseGreen, "tomorrow's limit"],
  [
    "forgets failures after a minute",
    withLimiters((each, { now }) =>
      each.breaker.open || each.paused || now - each.lastSentAt < MINUTE
        ? each
        : { ...NEW_LIMITER, cappedAt: each.cappedAt },
    ),
    noFalseGreen,
    "the last",
  ],
  [
    "wants 20 texts before it judges a rate",
    (facts) => (facts.recent.length < 20 ? without("low_delivery_rate") : judgeRightly)(facts),
    noFalseGreen,
    "many have failed",
  ],
  ["does not say what it waits for", advising("Check the provider."), everyRedEnds, 'waits for ""'],
  [
    "waits for something else than it says",
    advising("This ends when someone resumes it."),
    everyRedEnds,
    "after",
  ],
])("these checks catch a judge that %s", (_, judge, check, complaint) => {
  const { errorInstance } = fc.check(atEveryStep(anyHistory, check, judge), RUNS);
  expect(`${errorInstance?.message} ${errorInstance?.actual}`).toContain(complaint);
});
