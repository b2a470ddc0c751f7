import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FAILURE_CLASSES } from "../failures.ts";
import { MINUTE, SECOND } from "../time.ts";
import { decideCancel, decideClose, decideResend } from "./actions.ts";
import { after, attempted, NOW, policy, queued, receipt, refusal, told } from "./message.fixtures.ts";
import { MAX_ATTEMPTS, MAX_TAKEN_ATTEMPTS } from "./outcomes.ts";
import { decideWithoutEvidence, nextPollAt, nextReview } from "./review.ts";
import { costSoFar, sendsMedia } from "./state.ts";
import { outranks } from "./status.ts";

const UNKNOWN = { kind: "unknown" };
const MMS = { asText: { segments: 2, estimatedCost: { micros: 20_000, currency: "USD" } } };

describe("receipts", () => {
  const extras = fc.record(
    {
      cost: fc.record({ micros: fc.integer({ min: 1, max: 3 }), currency: fc.constant("USD") }),
      carrier: fc.constantFrom("A", "B"),
    },
    { requiredKeys: [] },
  );
  const anyReceipt = fc.oneof(
    fc.tuple(fc.constantFrom("submitted", "sent", "delivered"), fc.constant(undefined), extras),
    fc.tuple(fc.constantFrom("failed", "undelivered"), fc.constantFrom(...FAILURE_CLASSES), extras),
    fc.tuple(
      fc.constant("unrecognized"),
      fc.constant(undefined),
      fc.record({ label: fc.constantFrom("x", "y") }),
    ),
  );
  const starts = fc.constantFrom(
    attempted(),
    attempted(queued(MMS)),
    told(attempted(), UNKNOWN),
    attempted(told(attempted(), refusal("throttled"))),
  );
  const runs = fc.array(anyReceipt, { minLength: 1, maxLength: 6 }).chain((receipts) =>
    fc.tuple(
      fc.constant(receipts),
      fc.subarray(receipts).chain((repeats) => {
        const all = [...receipts, ...repeats];
        return fc.shuffledSubarray(all, { minLength: all.length });
      }),
    ),
  );

  test("every order and every repetition of the same receipts gives the same state, and no status moves back", () => {
    const fold = (start, receipts) =>
      receipts.reduce((message, parts) => {
        const next = told(message, receipt(...parts));
        expect(outranks(message.status, next.status)).toBe(false);
        return next;
      }, start);
    const property = fc.property(starts, runs, (start, [receipts, shuffled]) => {
      expect({ ...fold(start, shuffled), seq: 0 }).toEqual({ ...fold(start, receipts), seq: 0 });
    });
    fc.assert(property, { seed: 20_261_220, numRuns: 5000 });
  });

  test("a repeat records nothing", () => {
    const sent = told(attempted(), receipt("sent"));
    expect(told(sent, receipt("sent"))).toBe(sent);
  });

  test("a lost reply changes nothing once a receipt has come", () => {
    expect(told(told(attempted(), receipt("sent")), UNKNOWN).status).toBe("sent");
  });
});

describe("a failed attempt", () => {
  test.each(["throttled", "provider_unavailable", "account_blocked", "sender_rejected", "no_route"])(
    "%s shows no failure, since another attempt remains",
    (failure) => {
      expect(told(attempted(), refusal(failure))).toMatchObject({
        status: "sending",
        reason: null,
        dueAt: NOW + SECOND,
      });
    },
  );

  test("an unexplained receipt ends a text, and an unexplained refusal does only the third time", () => {
    expect(told(attempted(), receipt("failed", "unclassified")).status).toBe("failed");
    const refused = (message, route) => told(attempted(message, route), refusal("unclassified"));
    const twice = refused(refused(refused(queued()), { probe: true }));
    expect(twice).toMatchObject({ status: "sending", dueAt: expect.any(Number) });
    expect(refused(twice)).toMatchObject({ status: "failed", reason: { code: "unclassified" } });
  });

  test.each(["opted_out", "landline", "filtered", "media_refused"])("%s ends a text", (failure) => {
    expect(told(attempted(), refusal(failure))).toMatchObject({
      status: "failed",
      reason: { code: failure },
      dueAt: null,
    });
  });

  test("backoff doubles up to its cap, and attempts end", () => {
    let message = queued();
    const waits = [];
    while (message.dueAt !== null) {
      message = told(attempted(message), refusal("throttled"));
      if (message.dueAt !== null) waits.push(message.dueAt - NOW);
    }
    expect(waits.slice(0, 3)).toEqual([1000, 2000, 4000]);
    expect(Math.max(...waits)).toBe(15 * MINUTE);
    expect(message).toMatchObject({ status: "failed", attempts: { length: MAX_ATTEMPTS } });
  });

  test("attempts that may be billed end much sooner", () => {
    let message = queued();
    const waits = [];
    while (message.dueAt !== null) {
      waits.push((message.dueAt - NOW) / SECOND);
      message = told(attempted(message), receipt("undelivered", "carrier_busy"));
    }
    expect(waits).toEqual([0, 1, 32, 304, 1808]);
    expect(message).toMatchObject({ status: "undelivered", attempts: { length: MAX_TAKEN_ATTEMPTS } });
    expect(costSoFar(message)).toEqual({ micros: 50_000, currency: "USD", estimated: true });
  });

  test("a refused MMS goes once more, without its media", () => {
    const refused = told(attempted(queued(MMS)), receipt("undelivered", "media_refused"));
    expect([refused.dueAt, sendsMedia(refused)]).toEqual([NOW + SECOND, false]);
    expect(told(attempted(refused), refusal("media_refused")).status).toBe("failed");
  });

  test("a delivered that comes while the retry waits calls it off", () => {
    const retrying = told(attempted(), receipt("undelivered", "carrier_busy"));
    expect(told(retrying, receipt("delivered"))).toMatchObject({ status: "delivered", dueAt: null });
  });
});

describe("an unknown outcome", () => {
  const { delivery } = policy();
  const unknown = (onUnknown) => told(attempted(queued({ onUnknown })), UNKNOWN);
  const withoutEvidence = (message) =>
    after(message, decideWithoutEvidence(message, message.attempts.length, "not_found", NOW));

  test("is what a dead worker leaves", () => {
    expect(nextReview(attempted(), delivery)).toMatchObject({
      at: NOW + 20_000,
      events: [{ type: "message.unknown" }],
    });
  });

  test("is searched for after unknown_after_seconds, and then held", () => {
    expect(nextReview(unknown("hold"), delivery)).toMatchObject({ need: "search", at: NOW + 300 * SECOND });
    const held = withoutEvidence(unknown("hold"));
    expect([held.status, held.dueAt, nextReview(held, delivery)]).toEqual(["unknown", null, null]);
  });

  test("is resent only under that policy, and evidence calls the resend off", () => {
    const resending = withoutEvidence(unknown("resend"));
    expect(resending.dueAt).toBe(NOW);
    expect(told(resending, receipt("sent"))).toMatchObject({ status: "sent", dueAt: null });
  });

  test("is not retried again once the first attempt turns out to be on its way", () => {
    const both = told(attempted(withoutEvidence(unknown("resend"))), receipt("sent"), 1);
    expect(told(both, refusal("throttled"))).toMatchObject({ status: "sent", dueAt: null });
  });

  test("can be resent or closed by an operator, as nothing else can", () => {
    expect(after(unknown("hold"), decideResend(unknown("hold"), "ops", NOW)).dueAt).toBe(NOW);
    expect(after(unknown("hold"), decideClose(unknown("hold"), "ops")).reason.code).toBe("closed_unknown");
    expect([decideResend(attempted(), "ops", NOW), decideClose(queued(), "ops")]).toEqual([null, null]);
  });
});

test("a message can be canceled until an attempt begins", () => {
  const canceled = after(queued(), decideCancel(queued(), "app"));
  expect([canceled.status, canceled.dueAt, decideCancel(canceled, "app")]).toEqual(["canceled", null, []]);
  expect(decideCancel(attempted(), "app")).toBeNull();
});

test("polls for a missing receipt thin out, and end", () => {
  const [attempt] = attempted().attempts;
  const minutes = [];
  for (let at = NOW + 5 * MINUTE; at !== null; at = nextPollAt(attempt, at))
    minutes.push((at - NOW) / MINUTE);
  expect(minutes).toEqual([5, 20, 80, 320, 1280, 4320]);
});
