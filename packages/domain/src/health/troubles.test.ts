import { expect, test } from "vitest";
import { NOW, policy, sender } from "../message/message.fixtures.ts";
import { NEW_LIMITER } from "../sending/limiter.ts";
import { DAY, SECOND } from "../time.ts";
import { findTroubles } from "./troubles.ts";

const ago = (seconds) => NOW - seconds * SECOND;
const REPORT = {
  services: ["api", "sender", "ingester", "uploads"],
  clockSkewMs: 0,
  failures: [],
  publicUrlFault: null,
  webhooks: {},
  lateEndings: [],
};
const REFUSED_REPLY = { replyRefusal: { at: ago(5), cause: "It has no secret." } };
const WELL = {
  now: NOW,
  limiters: new Map(),
  lines: [],
  open: [],
  recent: [],
  lastDay: [],
  processes: [REPORT],
  outbox: [],
  unrouted: [],
  ofFeatures: [],
  tenants: [],
};

/** From counts by "status" or "status reason". */
const counts = (byEnding, tenant = "acme") =>
  Object.entries(byEnding).map(([ending, messages]) => {
    const [status, reason = ""] = ending.split(" ");
    return { tenant, status, reason, messages };
  });
const recent = (byEnding) => ({ recent: counts(byEnding) });
const reporting = (fields) => ({ processes: [{ ...REPORT, ...fields }] });
const limiters = (byId) => ({
  limiters: new Map(Object.entries(byId).map(([id, limiter]) => [id, { ...NEW_LIMITER, ...limiter }])),
});
const waiting = (priority, seconds) => ({
  lines: [{ sender: "main", priority, messages: 1, oldestDueAt: ago(seconds) }],
});
const spent = (dollars) => ({
  tenants: [{ tenant: "acme", spentMicros: dollars * 1e6, hasDeadLetters: false }],
});
const unknown = (messages) => ({ tenants: [{ tenant: "acme", unknown: messages }] });
const BUSY = limiters({ "account:tw": { lastSentAt: NOW } });
const CAPPED = { limits: { daily_spend: 10 } };
const NOWHERE = { publicUrlFault: { cause: "nothing answers there", since: ago(20) } };

test.each([
  ["no traffic", {}, []],
  ["many people who have said STOP", recent({ delivered: 2, "suppressed opted_out": 50 }), []],
  ["another tenant's failures", { recent: counts({ failed: 50 }, "other") }, []],
  ["four failures", recent({ delivered: 1, failed: 4 }), ["warning low_delivery_rate"]],
  ["10 delivered and 9 failed", recent({ delivered: 10, failed: 9 }), ["warning low_delivery_rate"]],
  ["two failures among five", recent({ delivered: 3, "undelivered filtered": 2 }), []],
  ["the only text filtered", recent({ "undelivered filtered": 1 }), ["warning low_delivery_rate"]],
  ["the only text sent to a landline", recent({ "undelivered landline": 1 }), []],
  [
    "a small tenant's bad day that goes on",
    { ...recent({ failed: 1 }), lastDay: counts({ failed: 7 }) },
    ["critical low_delivery_rate"],
  ],
  [
    "24 of 33 unknown",
    { ...recent({ delivered: 9, unknown: 24 }), ...unknown(24) },
    ["critical unknown_outcomes"],
  ],
  ["the same, days later", unknown(24), ["warning unknown_outcomes"]],
  [
    "a few unknown among many",
    { ...recent({ delivered: 90, unknown: 6 }), ...unknown(6) },
    ["warning unknown_outcomes"],
  ],
  ["five failures and little else", recent({ delivered: 1, failed: 5 }), ["critical low_delivery_rate"]],
  ["85% delivered", recent({ delivered: 85, failed: 15 }), []],
  ["84% delivered", recent({ delivered: 84, failed: 16 }), ["warning low_delivery_rate"]],
  ["a small tenant's bad day", { lastDay: counts({ failed: 6 }) }, ["critical low_delivery_rate"]],
  ["a few over their limit", recent({ delivered: 90, "suppressed daily_limit": 10 }), []],
  [
    "a third over their limit",
    recent({ delivered: 6, "suppressed daily_limit": 3 }),
    ["warning many_suppressed"],
  ],
  [
    "most stopped as pumping",
    recent({ delivered: 1, "suppressed velocity_limit": 3 }),
    ["critical many_suppressed"],
  ],
  [
    "an old backlog being suppressed",
    reporting({ lateEndings: counts({ "suppressed daily_limit": 9 }) }),
    ["critical many_suppressed"],
  ],
  ["79% of the cap", spent(7.9), [], CAPPED],
  ["80% of the cap", spent(8), ["warning spend_cap_near"], CAPPED],
  [
    "the cap",
    { ...spent(10), ...recent({ delivered: 2, "suppressed spend_limit": 24 }) },
    ["critical spend_cap_reached"],
    CAPPED,
  ],
  ["a campaign that waits all day, and moves", { ...BUSY, ...waiting("bulk", DAY / SECOND) }, []],
  ["a backlog that does not move", waiting("bulk", 9), ["critical backlog_stuck"]],
  [
    "a backlog that waits for a token",
    {
      ...waiting("bulk", 9),
      ...limiters({ "sender:main": { bucket: { ...NEW_LIMITER.bucket, fullAt: NOW + 1 } } }),
    },
    [],
  ],
  ["the only sender paused", limiters({ "sender:main": { paused: true } }), ["critical sender_paused"]],
  [
    "the only sender paused, and a critical text waiting",
    { ...limiters({ "sender:main": { paused: true } }), ...waiting("critical", 600) },
    ["critical sender_paused"],
  ],
  [
    "a backlog that does not move, long after a failure",
    {
      ...waiting("bulk", 9),
      ...limiters({ "account:tw": { breaker: { ...NEW_LIMITER.breaker, strikes: 1 } } }),
    },
    ["critical backlog_stuck", "warning account_failing"],
  ],
  ["twins", {}, ["warning sender_twin"], { senders: [sender("main"), sender("copy", { twinOf: "main" })] }],
  ["a log that cannot be written", reporting({ logFault: "ENOSPC" }), ["warning log_unwritable"]],
  [
    "a full disk, on which no process can report",
    { isDiskFull: true, processes: [] },
    ["critical postgres_unavailable"],
  ],
  [
    "a full disk that another process has met",
    reporting({ isDiskFull: true }),
    ["critical postgres_unavailable"],
  ],
  [
    "one of two senders paused, and a critical text waiting",
    { ...limiters({ "sender:main": { paused: true } }), ...waiting("critical", 31) },
    ["critical long_wait", "warning sender_paused"],
    { senders: [sender("main"), sender("spare")] },
  ],
  ["one receipt that is slow", limiters({ "account:tw": { unreported: { since: ago(60), texts: 1 } } }), []],
  [
    "receipts that have stopped",
    limiters({ "account:tw": { unreported: { since: ago(31), texts: 3 } } }),
    ["warning receipts_missing"],
  ],
  [
    "a few failures where there are no receipts",
    recent({ "sent unconfirmed": 200, "failed landline": 9 }),
    [],
  ],
  [
    "a refused reply, while receipts arrive",
    reporting({ webhooks: { tw: { ...REFUSED_REPLY, acceptedAt: NOW } } }),
    ["warning replies_refused"],
  ],
  [
    "a refused reply, and then a good one",
    reporting({ webhooks: { tw: { ...REFUSED_REPLY, replyAcceptedAt: NOW } } }),
    [],
  ],
  ["no ingester", reporting({ services: ["api", "sender", "uploads"] }), ["critical service_missing"]],
  ["no forwarder where one is needed", {}, ["warning service_missing"], { webhooks: [{}] }],
  [
    "Kafka down",
    reporting({ failures: [{ worker: "relay", isKafka: true, cause: "" }] }),
    ["critical kafka_unavailable"],
  ],
  [
    "a worker that keeps failing",
    reporting({ failures: [{ worker: "dispatcher", isKafka: false, cause: "" }] }),
    ["critical worker_failing"],
  ],
  [
    "events that are not passed on",
    { outbox: [{ topic: "send.normal", oldestAt: ago(9) }] },
    ["critical events_stuck"],
  ],
  ["a PUBLIC_URL that leads nowhere", reporting(NOWHERE), ["warning public_url_unreachable"]],
  [
    "the same, while webhooks arrive",
    reporting({ ...NOWHERE, webhooks: { tw: { acceptedAt: ago(1) } } }),
    [],
  ],
  [
    "signatures refused",
    reporting({ webhooks: { tw: { acceptedAt: ago(9), refusedAt: ago(1) } } }),
    ["warning webhooks_refused"],
  ],
  [
    "one forgery among good webhooks",
    reporting({ webhooks: { tw: { acceptedAt: ago(1), refusedAt: ago(9) } } }),
    [],
  ],
  ["a clock that is behind", reporting({ clockSkewMs: -120_000 }), ["warning clock_skew"]],
  ["no Postgres", { outage: "refused" }, ["critical postgres_unavailable"]],
])("%s", (_, facts, wanted, settings = {}) => {
  const troubles = findTroubles(policy(settings), { ...WELL, ...facts });
  expect(troubles.map(({ severity, code }) => `${severity} ${code}`)).toEqual(wanted);
});

test("a delivery rate says what it leaves out", () => {
  const [{ message }] = findTroubles(policy(), {
    ...WELL,
    ...recent({ failed: 9, delivered: 1, "suppressed opted_out": 7 }),
  });
  expect(message).toMatch(/10% .* not counting 7 that were suppressed/);
});

test.each([
  ["a text to try", waiting("normal", 1), {}, /One text is tried .* ends when a text gets through\.$/],
  ["none", {}, {}, /waits for the next one .* ends when a text gets through\.$/],
  [
    "a check that fails",
    {},
    { check: { at: ago(1), isPassed: false } },
    /last check failed.* or a check passes\.$/,
  ],
])("an account that is down, with %s, says what it waits for", (_, facts, more, words) => {
  const breaker = {
    ...NEW_LIMITER.breaker,
    since: ago(420),
    open: { until: "accepted", probes: 0, probeAt: 0 },
  };
  const troubles = findTroubles(policy(), {
    ...WELL,
    ...facts,
    ...limiters({ "account:tw": { breaker, ...more } }),
  });
  expect(troubles).toMatchObject([{ code: "account_down", advice: expect.stringMatching(words) }]);
});
