import { DAY, HOUR, MINUTE, newContact, SECOND } from "@textrail/domain";
import { NOW, policy, sender } from "@textrail/domain/fixtures";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readParty, startPhoneCall } from "./arrival.ts";
import { decideGate } from "./gate.ts";
import { decideCallRules, decideInboundCall } from "./inbound.ts";
import { decideMissedText } from "./missed-text.ts";
import { nextCallMoves } from "./moves.ts";
import { CALL_WORDS } from "./policy.ts";
import { decideEnd, decideLegReport, decideOverdue } from "./progress.ts";
import { evolvePhoneCall } from "./state.ts";

const [OURS, PERSON, DESK] = ["+14155550100", "+12125550123", "+13125550199"];
const RUNS = { seed: 18, numRuns: 300 };

function tenant(calls = {}, fields = {}) {
  const gate = { account: "tx", from: OURS, caller_ids: {} };
  const senders = [sender("main", { from: OURS })];
  return policy({
    senders,
    calls: { category: "transactional", inbound: [], gate, words: CALL_WORDS, ...calls },
    ...fields,
  });
}

describe("one end of a call", () => {
  test("is the same number in any wrapping", () => {
    const spellings = fc.constantFrom(PERSON, "2125550123", "12125550123", "%2B12125550123");
    const wrappings = fc.tuple(
      fc.constantFrom("", "sip:", "SIPS:", "tel:"),
      fc.constantFrom("", "@a.example:5060", ";user=phone"),
    );
    fc.assert(
      fc.property(
        spellings,
        wrappings,
        (number, [before, after]) => readParty(before + number + after, "US").address === PERSON,
      ),
      RUNS,
    );
  });

  test("is read from any text, and is no number if it has a letter in its user", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary" }), (text) => readParty(text, "US").address !== ""),
      RUNS,
    );
    expect(readParty("sip:agent2125550123@a.example", "US")).toEqual({
      address: "agent2125550123",
      phone: null,
    });
  });
});

describe("the gate", () => {
  const NIGHT = NOW + 12 * HOUR;
  const decide = ({ calls, fields, now = NOW, arrival }) =>
    decideGate(
      { direction: "outbound", from: "constructor", to: PERSON, isStale: false, ...arrival },
      {
        account: "tx",
        recipient: { contact: newContact("con_1", "acme"), usage: { sent: 0 }, ownLimit: null },
        spent: 0,
        policy: tenant(calls, fields),
        now,
      },
    );

  test.each([
    [null, { now: NIGHT }],
    ["quiet_hours", { now: NIGHT, calls: { category: "marketing" } }],
    [
      "opt_in_required",
      { calls: { category: "marketing" }, fields: { consent: { require_opt_in_for_marketing: true } } },
    ],
    ["daily_limit", { fields: { limits: { daily_per_recipient: 0 } } }],
    ["no_gate", { calls: { gate: undefined } }],
    ["too_late", { arrival: { isStale: true } }],
  ])("gives the reason %s for %j", (reason, given) => {
    const { start, content, usage } = decide(given);
    expect([start.reason, usage?.sent, content.dial]).toEqual(
      reason ? [reason, undefined, undefined] : [null, 1, { from: OURS, to: PERSON }],
    );
  });
});

describe("an inbound call", () => {
  const decide = (inbound, { now = NOW, recent = [], ...arrival } = {}) =>
    decideInboundCall(
      { direction: "inbound", from: PERSON, to: OURS, ...arrival },
      { recent, policy: tenant({ inbound }), now },
    );
  const hours = (days, from, until) => ({ hours: { days, from, until, time_zone: "America/Chicago" } });

  // It is 11:00 on a Monday in Chicago.
  test.each([
    [{ to: OURS }, true],
    [{ to: "+14155550101" }, false],
    [{ callers: ["+44", "+1212"] }, true],
    [{ callers: ["+1213", "anonymous"] }, false],
    [hours(["mon"], "11:00", "17:00"), true],
    [hours(["mon"], "09:00", "11:00"), false],
    [hours(["tue"], "00:00", "24:00"), false],
    [hours(undefined, "00:00", "24:00"), true],
    [hours(["sun"], "22:00", "12:00"), true],
    [hours(["mon"], "22:00", "12:00"), false],
  ])("fits %j: %s", (condition, fits) => {
    expect(decide([{ ...condition, say: "First" }, { say: "Second" }]).content.say).toBe(
      fits ? "First" : "Second",
    );
  });

  test.each([
    ...["", "Anonymous", "sip:Restricted@anonymous.invalid", "+266696687", "7378742833", "+17378742833"].map(
      (from) => [from, "anonymous", "Hidden"],
    ),
    ["sip:desk7@a.example", "desk7", "Hidden"],
    [`"Ada" <sip:${PERSON}@a.example;user=phone>`, PERSON, "New York"],
    [`<tel:${PERSON}>`, PERSON, "New York"],
  ])("from %j is from %s", (from, address, say) => {
    const rules = [
      { callers: ["anonymous"], say: "Hidden" },
      { callers: ["+1212"], say: "New York" },
    ];
    expect(decide(rules, { from }).content).toMatchObject({ from: address, say });
  });

  const underWay = { direction: "inbound", action: "dial", caller: {} };
  test.each([
    [null, DESK, { recent: [underWay, underWay, { ...underWay, caller: { ending: {} } }] }],
    ["forward_loop", DESK, { recent: [underWay, underWay, underWay] }],
    ["forward_loop", DESK, { from: OURS }],
    ["forward_loop", DESK, { from: DESK }],
    ["forward_loop", DESK, { to: DESK }],
    ["forward_loop", OURS, { to: "+14155550101" }],
    ["country_not_allowed", "+447400123456", {}],
    ["premium_number", "+19005550100", {}],
  ])("is refused as %s when forwarded to %s with %j", (reason, forward, given) => {
    const { start, content } = decide([{ forward }], given);
    expect([start.reason, content.dial?.to]).toEqual([reason, reason ? undefined : forward]);
  });

  test.each([
    [DAY - 1, { reason: "already_texted" }],
    [DAY, { facts: { pinnedSender: "main", fallback: undefined }, content: { to: PERSON, body: "Sorry" } }],
  ])("that is missed %i ms after the last text gets %j", (ago, answer) => {
    const content = { from: PERSON, to: OURS, missedText: "Sorry" };
    expect(
      decideMissedText({ summary: { result: "busy" } }, content, {
        usage: { textedBackAt: NOW - ago },
        policy: tenant(),
        now: NOW,
      }),
    ).toMatchObject(answer);
  });
});

test("rules can be cleared, but not set, where no account takes calls", () => {
  const around = { inFile: false, policy: { ...tenant(), takesCalls: false } };
  const callRules = [{ say: "Closed" }];
  expect(() => decideCallRules({}, callRules, around)).toThrow(
    expect.objectContaining({ code: "calls_not_supported", field: "inbound" }),
  );
  expect(decideCallRules({ callRules }, [], around).settings).toEqual({ callRules: [] });
});

describe("a dialled call", () => {
  const ended = (leg, result, more) => ({
    type: "ended",
    leg,
    ending: { result, cause: "word", sipCode: null, ...more },
  });
  const RINGING = { type: "ringing", providerId: "callee" };
  const ANSWERED = { type: "answered", leg: "callee" };
  const after = (call, events, at = NOW) =>
    events.reduce((state, event) => evolvePhoneCall(state, { ...event, seq: state.seq + 1, at }), call);
  const moves = (call, now) =>
    nextCallMoves(call, { content: { dial: { from: OURS, to: PERSON } }, words: CALL_WORDS, now });

  function told(reports) {
    const start = {
      direction: "outbound",
      action: "dial",
      providerId: "caller",
      minutePrice: { micros: 10, currency: "USD" },
    };
    let call = after({ seq: 0 }, startPhoneCall(start));
    for (const report of reports) call = after(call, decideLegReport(call, report));
    return call;
  }

  test("has the same end and cost in any order of its reports, with any repeats", () => {
    const talk = { seconds: 61 };
    const reports = [
      RINGING,
      ANSWERED,
      { type: "connected" },
      ended("caller", "answered"),
      ended("callee", "answered", talk),
      ended("callee", "answered", { ...talk, sipCode: 200 }),
    ];
    const orders = fc.shuffledSubarray([...reports, ...reports], { minLength: 2 * reports.length });
    const property = fc.property(orders, (order) => {
      const call = told(order);
      const end = decideEnd(call);
      expect(end).toMatchObject([
        { data: { result: "answered", sipCode: 200, seconds: 61, cost: { micros: 20 } } },
      ]);
      expect([decideEnd(after(call, end)), moves(call, NOW)]).toEqual([[], []]);
    });
    fc.assert(property, RUNS);
  });

  test.each([
    ["no word of the dial", [], 8],
    ["no word of an answer", [RINGING], 38],
    ["no bridge", [RINGING, ANSWERED], 8],
  ])("is given up after %s, and its legs are ended", (_case, reports, seconds) => {
    const [call, due] = [told(reports), NOW + seconds * SECOND];
    expect([decideOverdue(call, false, due - 1), decideOverdue(call, true, due)]).toEqual([[], []]);
    const lost = after(call, decideOverdue(call, false, due), due);
    // A leg that shows itself only now is hung up too.
    const late = after(lost, decideLegReport(lost, RINGING), due);
    const drop = { type: "hang_up", leg: "callee" };
    expect(moves(late, due)).toEqual([drop, { type: "say", words: CALL_WORDS.failed }]);
    expect(moves(late, due + MINUTE)).toEqual([drop, { type: "hang_up", leg: "caller" }]);
  });

  test("ends when the provider must have ended it, even if it never says so", () => {
    const call = told([RINGING, { type: "connected" }]);
    expect(decideOverdue(call, false, NOW + 4 * HOUR)).toEqual([]);
    expect(decideEnd(after(call, decideOverdue(call, false, NOW + 5 * HOUR)))).toMatchObject([
      { data: { result: "answered" } },
    ]);
  });
});
