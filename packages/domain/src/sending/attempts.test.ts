import { describe, expect, test } from "vitest";
import { newContact, usageToday } from "../contact/state.ts";
import { attempted, NOW, policy, queued, refusal, told } from "../message/message.fixtures.ts";
import { decideAttempt } from "./attempts.ts";
import { capsFor } from "./rules/limits.ts";

const content = { to: "+12125550123", body: "Hello" };
const newYork = (time, day = "2026-03-02") => Date.parse(`${day}T${time}:00-05:00`);

function depart(
  message,
  { now = NOW, contact = {}, sent = 0, sentAt, ownLimit = null, tenant = {}, ...more } = {},
) {
  const recipient = {
    contact: { ...newContact("con_1", "acme"), ...contact },
    usage: { day: "", sent, sentAt, replies: 0 },
    ownLimit,
  };
  const slot = { sender: policy().senders[0], at: now, timeoutSeconds: 15 };
  const { start, events } = decideAttempt(message, slot, {
    content,
    recipient,
    exceeded: undefined,
    policy: policy(tenant),
    now,
    ...more,
  });
  if (start) return { validity: start.validitySeconds };
  const [{ data }] = events;
  return data.reason?.code ?? { until: data.dueAt };
}

const marketing = queued({ category: "marketing" });
const critical = queued({ priority: "critical" });
const limited = { limits: { daily_per_recipient: 2 } };
const windows = {
  limits: {
    per_recipient: [
      { count: 2, seconds: 60 },
      { count: 3, seconds: 3600 },
    ],
  },
};
const GOES = { validity: null };

test.each([
  ["marketing at 20:55 is valid for 300 s", marketing, { now: newYork("20:55") }, { validity: 300 }],
  [
    "marketing whose token comes at 21:30 waits for the morning",
    marketing,
    { now: newYork("21:30") },
    { until: newYork("08:00", "2026-03-03") },
  ],
  [
    "time_zone outranks the number",
    marketing,
    { now: newYork("23:00"), content: { ...content, timeZone: "America/Los_Angeles" } },
    { validity: 3600 },
  ],
  [
    "the confirmation of a START does not follow a STOP",
    queued({ keywordReply: "start" }),
    { contact: { consent: "opted_out" } },
    "opted_out",
  ],
  ["a transactional text knows no quiet hours", queued(), { now: newYork("23:00") }, GOES],
  ["a time to live is passed on", queued({ expiresAt: NOW + 60_500 }), {}, { validity: 60 }],
  ["a time to live runs out", queued({ expiresAt: NOW }), {}, "expired"],
  ["STOP stops even critical", critical, { contact: { consent: "opted_out" } }, "opted_out"],
  [
    "STOP stops a retry",
    told(attempted(), refusal("throttled")),
    { now: NOW + 1000, contact: { consent: "opted_out" } },
    "opted_out",
  ],
  [
    "the confirmation of a STOP goes",
    queued({ keywordReply: "stop" }),
    { contact: { consent: "opted_out" }, ownLimit: 0 },
    GOES,
  ],
  [
    "marketing may need an opt-in",
    marketing,
    { tenant: { consent: { require_opt_in_for_marketing: true } } },
    "opt_in_required",
  ],
  ["an unreachable number is spared", queued(), { contact: { unreachableUntil: NOW + 1 } }, "unreachable"],
  ["the mark expires", queued(), { contact: { unreachableUntil: NOW } }, GOES],
  ["the tenant's daily limit holds", queued(), { tenant: limited, sent: 2 }, "daily_limit"],
  ["a number's own limit outranks it", queued(), { tenant: limited, sent: 2, ownLimit: 3 }, GOES],
  ["critical is exempt", critical, { tenant: limited, sent: 2 }, GOES],
  [
    "unless the tenant says otherwise",
    critical,
    { tenant: { limits: { include_critical: true } }, ownLimit: 0 },
    "daily_limit",
  ],
  [
    "a retry is not counted again",
    told(attempted(), refusal("throttled")),
    { now: NOW + 1000, tenant: limited, sent: 2 },
    GOES,
  ],
  [
    "a window that is full stops even critical",
    critical,
    { tenant: windows, sentAt: [NOW - 59_000, NOW] },
    "recipient_rate",
  ],
  ["a window slides", queued(), { tenant: windows, sentAt: [NOW - 60_000, NOW] }, GOES],
  [
    "each window counts",
    queued(),
    { tenant: windows, sentAt: [NOW - 900_000, NOW - 800_000, NOW - 700_000] },
    "recipient_rate",
  ],
  [
    "a window lets the answer to HELP through",
    queued({ keywordReply: "help" }),
    { tenant: windows, sentAt: [NOW, NOW] },
    GOES,
  ],
  ["a deleted text cannot leave", queued(), { content: { ...content, isTextDeleted: true } }, "erased"],
  ["erased content cannot leave", queued(), { content: undefined }, "erased"],
])("%s", (_name, message, around, expected) => {
  expect(depart(message, around)).toEqual(expected);
});

test("daily counts reset once, at local midnight, across a daylight-saving change", () => {
  const chicago = policy({ limits: { time_zone: "America/Chicago" } });
  let usage = {};
  const resets = [];
  for (let now = Date.parse("2026-10-31T12:00Z"); now < Date.parse("2026-11-02T12:00Z"); now += 30 * 60_000) {
    usage = usageToday(usage, chicago, now);
    if (usage.sent === 0) resets.push(new Date(now).toISOString());
    usage = { ...usage, sent: usage.sent + 1 };
  }
  expect(resets.slice(1)).toEqual(["2026-11-01T05:00:00.000Z", "2026-11-02T06:00:00.000Z"]);
});

describe("caps", () => {
  const reasons = (message, tenant) =>
    capsFor(message, content, policy(tenant), NOW).map(({ reason }) => reason);

  test("by default stand only before countries that a wildcard allows", () => {
    expect(reasons(queued(), { allowed_countries: ["US", "*"] })).toEqual([]);
    expect(reasons(queued({ country: "SN" }), { allowed_countries: ["US", "*"] })).toEqual([
      "velocity_limit",
    ]);
  });

  test("do not charge again for an attempt that the provider refused", () => {
    const capped = { limits: { daily_spend: 1 } };
    expect([reasons(queued(), capped), reasons(told(attempted(), refusal("throttled")), capped)]).toEqual([
      ["spend_limit"],
      [],
    ]);
  });
});
