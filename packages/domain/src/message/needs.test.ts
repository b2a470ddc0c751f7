import { describe, expect, test } from "vitest";
import { decideReplace } from "./actions.ts";
import { draftMessage } from "./draft.ts";
import { after, attempted, NOW, policy, queued, receipt, refusal, told } from "./message.fixtures.ts";
import { holdsItsTurn, textNeededUntil } from "./needs.ts";

const DAY = 86_400_000;
const held = (message) =>
  after(told(message, { kind: "unknown" }), [{ type: "message.held", data: { attempt: 1 } }]);

test.each([
  ["waits", (message) => message, true, null],
  ["is being sent", attempted, true, null],
  ["waits for a retry", (message) => told(attempted(message), refusal("throttled")), true, null],
  ["is being searched for", (message) => told(attempted(message), { kind: "unknown" }), true, null],
  ["is held for a person", (message) => held(attempted(message)), false, null],
  ["is with the carrier", (message) => told(attempted(message), receipt("sent")), false, NOW + 3 * DAY],
  ["is delivered", (message) => told(attempted(message), receipt("delivered")), false, NOW],
  ["has failed", (message) => told(attempted(message), refusal("landline")), false, NOW],
])("a message that %s: its turn, and how long its text is needed", (_name, advance, holds, until) => {
  const message = advance(queued({ turn: 1, sensitive: true }));
  expect([holdsItsTurn(message), textNeededUntil(message)]).toEqual([holds, until]);
});

test("a text is needed no longer than it may leave, unless a chain may still read it out", () => {
  const expiresAt = NOW + 600_000;
  const sent = (facts) => told(attempted(queued({ expiresAt, ...facts })), receipt("sent"));
  expect(textNeededUntil(held(attempted(queued({ expiresAt }))))).toBe(expiresAt);
  expect([sent(), sent({ fallback: ["voice"] })].map(textNeededUntil)).toEqual([expiresAt, NOW + 3 * DAY]);
  expect(textNeededUntil(told(attempted(queued({ fallback: ["voice"] })), refusal("landline")))).toBeNull();
});

test("a message that is replaced in flight is not tried again, and has no fallback", () => {
  const flying = attempted(queued({ fallback: ["voice"] }));
  const replaced = after(flying, decideReplace(flying, "msg_2"));
  expect(told(replaced, receipt("delivered")).status).toBe("delivered");
  expect(told(replaced, refusal("throttled"))).toMatchObject({
    status: "canceled",
    reason: { code: "replaced" },
    dueAt: null,
    chain: { steps: [{ status: "skipped" }] },
  });
});

test("a phone that is off is tried as often as the tenant says, after ever longer waits", () => {
  let message = queued({ retryUnreachable: { times: 2, afterSeconds: 60 } });
  const waits = [1, 2, 3].map(() => {
    message = told(attempted(message), receipt("undelivered", "handset_unreachable"));
    return message.dueAt && Math.floor((message.dueAt - NOW) / 60_000);
  });
  expect([...waits, message.status]).toEqual([1, 4, null, "undelivered"]);
});

describe("send_at_local", () => {
  const sendAt = (fields) =>
    new Date(
      draftMessage({ to: "+12125550123", body: "Hi", ...fields }, policy(), NOW).facts.sendAt,
    ).toISOString();

  test.each([
    ["2026-03-07T09:00", {}, "2026-03-07T14:00"],
    ["2026-03-08T09:00", {}, "2026-03-08T13:00"],
    ["2026-03-08T01:59", {}, "2026-03-08T06:59"],
    ["2026-03-08T02:30", {}, "2026-03-08T07:30"],
    ["2026-03-08T03:00", {}, "2026-03-08T07:00"],
    ["2026-11-01T01:30", {}, "2026-11-01T05:30"],
    ["2026-11-01T02:00", {}, "2026-11-01T07:00"],
    ["2026-10-04T02:15", { time_zone: "Australia/Lord_Howe" }, "2026-10-03T15:45"],
    ["2026-09-06T00:00", { time_zone: "America/Santiago" }, "2026-09-06T04:00"],
    ["2026-06-01T09:00", { to: "+18505550123" }, "2026-06-01T14:00"],
  ])("%s with %j is %s in UTC", (send_at_local, fields, expected) => {
    expect(sendAt({ send_at_local, ...fields })).toBe(`${expected}:00.000Z`);
  });

  test("is refused beside send_at, and too far ahead", () => {
    expect(() => sendAt({ send_at_local: "2026-06-01T09:00", send_at: "2026-06-01T09:00:00Z" })).toThrow(
      "not both",
    );
    expect(() => sendAt({ send_at_local: "2028-06-01T09:00" })).toThrow("send_at_local may be at most");
  });
});
