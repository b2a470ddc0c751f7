import { describe, expect, test } from "vitest";
import { decideCampaignCancel, decideCancel } from "../message/actions.ts";
import { evolveMessage } from "../message/state.ts";
import { DAY, HOUR, SECOND } from "../time.ts";
import { decideCallFacts } from "./call.ts";
import { decideStepOutcome, nextInChain } from "./chain.ts";
import { skipAfterOptOut } from "./state.ts";

/** In New York, where the recipient is. */
const NOON = Date.parse("2026-03-02T12:00:00-05:00");
const NIGHT = NOON + 11 * HOUR;
const MORNING = NOON + 20 * HOUR;

const closed = (status, code) => ({
  type: `message.${status}`,
  data: { reason: { code, providerCode: null } },
});
const FAILED = closed("undelivered", "landline");

/** A message with these steps, and the means to move it on as the services would. */
function chainOf(channels, { facts, settings, voice, at = NOON } = {}) {
  const around = {
    now: at,
    content: { to: "+12125550123", body: "Hello" },
    recipient: { contact: { consent: "none" }, usage: { sent: 0 }, ownLimit: null },
    policy: {
      allowed_countries: ["US"],
      consent: {},
      limits: {},
      pricing: { currency: "USD", call_minute: 0.01, call_countries: {} },
      quiet_hours: { allow_from: "08:00", allow_until: "21:00", regions: {}, categories: ["marketing"] },
      fallback: {
        sqs: {},
        email: {},
        voice: { unknown_after_seconds: 600, ...voice },
        retry_seconds: 900,
        ...settings,
      },
    },
  };
  const it = {
    around,
    record(...events) {
      for (const event of events)
        it.message = evolveMessage(it.message, { ...event, stream: "msg_1", tenant: "acme", at: around.now });
      return it;
    },
    advance(now = around.now) {
      around.now = now;
      const move = nextInChain(it.message, around);
      if (move.need === "record") return it.record(...move.events).advance();
      if (move.need === "run") it.record(...move.intent);
      return move;
    },
    hear: (event) => it.record(...decideCallFacts(it.message.chain.steps[0].call, 1, "CA1", event)),
    retry: (now) =>
      decideStepOutcome(
        it.message.chain,
        { step: 1, channel: channels[0] },
        { kind: "retry", cause: "down" },
        { ...around, now, jitter: 0 },
      ),
    steps: () => it.message.chain.steps.map(({ status, cause }) => `${status} ${cause ?? ""}`.trim()),
  };
  return it.record({
    type: "message.accepted",
    data: { tenant: "acme", fallback: channels, country: "US", ...facts },
  });
}

describe("a chain", () => {
  test.each([
    ["failed", "invalid_number", false, "failed"],
    ["undelivered", "landline", false, "failed"],
    ["expired", "expired", false, "expired"],
    ["suppressed", "unreachable", false, "suppressed"],
    ["suppressed", "opted_out", true, "suppressed"],
    ["failed", "opted_out", true, "failed"],
    ["suppressed", "opted_out", false, undefined],
    ["failed", "opted_out", false, undefined],
    ["suppressed", "daily_limit", true, undefined],
    ["suppressed", "opt_in_required", true, undefined],
    ["canceled", "canceled", true, undefined],
  ])(
    "of a message that is %s as %s, with after_opt_out %s, has the trigger %s",
    (status, code, after_opt_out, trigger) => {
      const chain = chainOf(["sqs"], { settings: { after_opt_out }, facts: { fallbackAfterSeconds: 1 } });
      expect(chain.record(closed(status, code)).advance(NOON + DAY).need).toBe(trigger ? "run" : "nothing");
      expect(chain.message.chain.trigger).toBe(trigger);
    },
  );

  test.each([
    [{}, NIGHT],
    [{ sendAt: NIGHT + HOUR }, NIGHT + HOUR],
    [{ category: "marketing" }, MORNING],
  ])("counts fallback_after_seconds from when %j may first leave", (facts, from) => {
    const chain = chainOf(["sqs"], { facts: { ...facts, fallbackAfterSeconds: 60 }, at: NIGHT });
    expect(chain.advance()).toEqual({ need: "wait", until: from + 60 * SECOND });
    expect(chain.advance(from + 60 * SECOND).need).toBe("run");
  });

  test.each([
    ["erased", (around) => Object.assign(around, { content: undefined })],
    ["opted_out", ({ recipient }) => Object.assign(recipient.contact, { consent: "opted_out" })],
  ])("skips a step that is waiting out an outage as %s", (cause, change) => {
    const chain = chainOf(["sqs"]).record(FAILED);
    chain.advance();
    change(chain.around);
    expect([chain.advance().need, ...chain.steps()]).toEqual(["nothing", `skipped ${cause}`]);
  });

  test("skips a step that is waiting out an outage as not_configured, once a rollout's time is up", () => {
    const chain = chainOf(["sqs"]).record(FAILED);
    chain.advance();
    chain.around.policy.fallback.sqs = undefined;
    const { need } = chain.advance(chain.message.createdAt + 600 * SECOND);
    expect([need, ...chain.steps()]).toEqual(["nothing", "skipped not_configured"]);
  });

  test("leaves a channel that it lacks to a process with newer settings, and in the end skips it", () => {
    const chain = chainOf(["sqs"]).record(FAILED);
    const { createdAt } = chain.message;
    chain.around.policy.fallback.sqs = undefined;
    expect(chain.advance(createdAt)).toEqual({ need: "wait", until: createdAt + 5 * SECOND });
    chain.advance(createdAt + 600 * SECOND);
    expect(chain.steps()).toEqual(["skipped not_configured"]);
  });

  test.each([
    [["sqs"], "fallback.step_stalled"],
    [["email"], "fallback.step_stalled"],
    [["sqs", "email"], "fallback.step_failed"],
    [["voice"], "fallback.step_failed"],
  ])("of %j meets a month's outage with %s", (channels, type) => {
    const chain = chainOf(channels).record(FAILED);
    chain.advance();
    expect(chain.retry(NOON + 30 * DAY)).toMatchObject([{ type }]);
  });
});

describe("what waits", () => {
  const SENDING = { type: "message.sending", data: { attempt: 1 } };
  const DELIVERED = { type: "message.delivered", data: { attempt: 1, status: "delivered" } };
  const cancel = (chain) => chain.record(...decideCancel(chain.message));
  const stall = (chain) => chain.record(...chain.retry(NOON));

  test.each([
    ["a cancel", "canceled", (chain) => cancel(stall(chain))],
    ["a cancel during its first try", "canceled", (chain) => stall(cancel(chain))],
    ["a late receipt", "delivered", (chain) => stall(chain).record(DELIVERED)],
  ])("out an outage ends on %s", (_, cause, act) => {
    const chain = chainOf(["email", "sqs"]).record(FAILED);
    chain.advance();
    expect(act(chain).advance().need).toBe("nothing");
    expect(chain.steps()).toEqual([`skipped ${cause}`, `skipped ${cause}`]);
  });

  test.each([
    ["a retry", [SENDING, { type: "message.retry_scheduled", data: { dueAt: NIGHT } }], "canceled"],
    ["an answer", [SENDING], "sending"],
  ])("for %s in a canceled campaign is not sent again, and starts no chain", (_, events, status) => {
    const chain = chainOf(["voice"]).record(...events);
    chain.record(...decideCampaignCancel(chain.message));
    expect(chain.message).toMatchObject({ status, dueAt: null });
    expect([chain.record(FAILED).advance().need, ...chain.steps()]).toEqual(["nothing", "skipped canceled"]);
  });

  test.each([
    [false, "skipped opted_out"],
    [true, "running"],
  ])("for the morning ends on STOP; with after_opt_out %s its e-mail is %s", (afterOptOut, mail) => {
    const chain = chainOf(["voice", "email"], { facts: { category: "marketing" }, at: NIGHT }).record(FAILED);
    chain.advance();
    chain.record(...skipAfterOptOut(chain.message.chain, afterOptOut)).advance(MORNING);
    expect(chain.steps()).toEqual(["skipped opted_out", mail]);
  });
});

describe("a call", () => {
  test("waits out quiet hours, and is checked against consent again when they end", () => {
    const waiting = () => chainOf(["voice"], { facts: { category: "marketing" }, at: NIGHT }).record(FAILED);
    const [placed, stopped] = [waiting(), waiting()];
    for (const chain of [placed, stopped]) expect(chain.advance()).toEqual({ need: "wait", until: MORNING });
    stopped.around.recipient.contact.consent = "opted_out";
    expect([placed.advance(MORNING).need, stopped.advance(MORNING).need]).toEqual(["run", "nothing"]);
  });

  test("is not placed to a country that is no longer allowed", () => {
    const chain = chainOf(["voice"], { facts: { country: "GB" } }).record(FAILED);
    expect([chain.advance().need, ...chain.steps()]).toEqual(["nothing", "skipped country_not_allowed"]);
  });

  const orders = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, index) => orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

  test("ends the same for every order and repetition of its events, and is placed once", () => {
    const events = [
      { type: "started" },
      { type: "answered" },
      { type: "pressed", digit: "1" },
      { type: "ended", result: "answered" },
    ];
    for (const order of orders(events)) {
      const chain = chainOf(["voice", "sqs"], { voice: { require_acknowledgement: true } }).record(FAILED);
      expect(chain.advance().need).toBe("run");
      for (const event of [...order, ...order]) expect(chain.hear(event).advance().need).not.toBe("run");
      expect(chain.steps()).toEqual(["succeeded", "skipped not_needed"]);
      expect(chain.message.chain.steps[0].call).toEqual({
        providerId: "CA1",
        answered: true,
        acknowledged: true,
        ended: { result: "answered", at: NOON },
      });
    }
  });

  test.each([
    ["started", "failed outcome_unknown"],
    ["answered", "succeeded"],
  ])("that was last heard of as %s ends as %s", (type, ending) => {
    const chain = chainOf(["voice"]).record(FAILED);
    chain.advance();
    expect(chain.hear({ type }).advance()).toEqual({ need: "wait", until: NOON + 600 * SECOND });
    chain.advance(NOON + 600 * SECOND);
    expect(chain.steps()).toEqual([ending]);
  });
});
