import { FAILURE_RULES, type FailureClass } from "../failures.ts";
import { nextMidnight } from "../local-time/zones.ts";
import { PRIORITIES, type Priority } from "../message/events.ts";
import { total } from "../objects.ts";
import type { SenderPolicy, TenantPolicy } from "../policy.ts";
import { CHECK_EVERY_MS, hasFailedCheck, isOnTrial } from "../sending/check.ts";
import {
  failuresInARow,
  type Health,
  hasManyFailures,
  healthOf,
  recentFailures,
  worse,
} from "../sending/health.ts";
import { accountLimiterId, type Limiter, NEW_LIMITER, senderLimiterId } from "../sending/limiter.ts";
import { HOUR, MINUTE, SECOND } from "../time.ts";
import {
  type DueLine,
  describeCount,
  describeWait,
  type Finding,
  type HealthFacts,
  type Trouble,
} from "./facts.ts";

/** Bulk is left out: a campaign is meant to wait. */
const PATIENCE_MS: Partial<Record<Priority, number>> = { critical: 30 * SECOND, normal: 5 * MINUTE };
const STUCK_AFTER_MS = 8 * SECOND;
/** A provider reports `sent` within seconds. One text alone may be held up, or have its receipt lost. */
const RECEIPT_PATIENCE = {
  several: 3,
  ofSeveralMs: 30 * SECOND,
  ofOneMs: 2 * MINUTE,
  forgetOneAfterMs: HOUR,
};

/** T-Mobile, whose daily limit it is, counts its days there. */
const CAP_ZONE = "America/Los_Angeles";

const SYMPTOMS: Record<Exclude<Health, "healthy">, string> = {
  slowed: "is being rate-limited, so it sends more slowly",
  failing: "has failing attempts",
  silent: "is not answering",
  down: "is down: its breaker is open",
  paused: "is paused",
};

const REMEDIES: Partial<Record<FailureClass, string>> = {
  account_blocked:
    "Check the account's credentials (such as auth_token or api_key), its balance and PUBLIC_URL with `textrail doctor`.",
  provider_unavailable: "Check the provider's status, the account's base_url and this host's network.",
  sender_blocked: "Enable the sender's messaging profile, or raise its spend cap, in the provider's portal.",
  sender_rejected: "Check the sender's registration with `textrail doctor`.",
  filtered: "Check the sender's registration, and the texts for wording or links that look like spam.",
};

export function limiterOf({ limiters }: HealthFacts, id: string): Limiter {
  return limiters.get(id) ?? NEW_LIMITER;
}

/** Silence is the account's fault, never one sender's. */
export function senderHealth(id: string, facts: HealthFacts): Health {
  return healthOf(limiterOf(facts, senderLimiterId(id)), false, facts.now);
}

export function accountHealth(policy: TenantPolicy, account: string, facts: HealthFacts): Health {
  const senders = policy.senders.filter((sender) => sender.account === account).map(({ id }) => id);
  const hasCallsOut = facts.open.some((row) => row.status === "sending" && senders.includes(row.sender));
  const limiter = limiterOf(facts, accountLimiterId(account));
  // An unexplained refusal is held against its sender, until enough of them open the account's breaker.
  return healthOf(
    { ...limiter, breaker: { ...limiter.breaker, refused: undefined } },
    hasCallsOut,
    facts.now,
  );
}

export function oldestWaitMs(lines: readonly DueLine[], { now }: HealthFacts): number {
  return now - Math.min(now, ...lines.map((line) => line.oldestDueAt));
}

/** Why a limiter's breaker is open, in the provider's own terms. Null while it is closed. */
export function breakerCause(limiter: Limiter): string | null {
  return limiter.breaker.open && causeOf(limiter);
}

function causeOf({ cause }: Limiter): string {
  if (!cause) return "The provider does not answer, or answers with a server error.";
  return (
    FAILURE_RULES[cause.class].explanation +
    (cause.providerCode ? ` Its error is ${cause.providerCode}.` : "")
  );
}

/** What is wrong with the accounts and senders, and with what waits for them. */
export function routeTroubles(policy: TenantPolicy, facts: HealthFacts): Finding[] {
  const { senders } = policy;
  const accounts = [...new Set(senders.map(({ account }) => account))];
  const healths = new Map(accounts.map((name) => [name, accountHealth(policy, name, facts)]));
  const usable = senders.filter(
    ({ id, account }) => !isOut(worse(senderHealth(id, facts), healths.get(account) ?? "healthy")),
  );
  const linesOf = (some: readonly SenderPolicy[]): DueLine[] =>
    facts.lines.filter((line) => some.some(({ id }) => id === line.sender));
  const troubleOf = (route: Route, some: readonly SenderPolicy[]): Finding[] =>
    limiterTrouble(
      route,
      usable.length > 0,
      total(linesOf(some), ({ messages }) => messages),
      facts,
    );
  // With no other sender a pause is critical itself, and says what waits for it.
  const expected = senders.filter(({ id }) => usable.length > 0 || senderHealth(id, facts) !== "paused");
  return [
    ...[...healths].flatMap(([name, health]) => {
      const limiter = limiterOf(facts, accountLimiterId(name));
      const own = senders.filter(({ account }) => account === name);
      const isExplained =
        health === "silent" || (health === "failing" && recentFailures(limiter, facts.now) > 0);
      return [
        ...troubleOf({ kind: "account", name, health, limiter }, own),
        ...(isExplained
          ? []
          : stuckBacklog(name, limiter, linesOf(usable.filter(({ account }) => account === name)), facts)),
        ...missingReceipts(name, limiter, facts),
      ];
    }),
    ...senders.flatMap((sender) => {
      const { id: name } = sender;
      const limiter = limiterOf(facts, senderLimiterId(name));
      return [
        ...troubleOf({ kind: "sender", name, health: senderHealth(name, facts), limiter }, [sender]),
        ...carrierCap(name, limiter, facts),
      ];
    }),
    ...PRIORITIES.flatMap((priority) =>
      longWait(
        priority,
        oldestWaitMs(
          linesOf(expected).filter((line) => line.priority === priority),
          facts,
        ),
      ),
    ),
  ];
}

interface Route {
  readonly kind: "account" | "sender";
  readonly name: string;
  readonly health: Health;
  readonly limiter: Limiter;
}

function isOut(health: Health): boolean {
  return health === "down" || health === "paused";
}

function limiterTrouble(route: Route, hasAlternative: boolean, due: number, facts: HealthFacts): Finding[] {
  const { kind, name, health } = route;
  if (health === "healthy") return [];
  const { detail, advice, endsWhen } = explain(route, due, facts);
  const whereTo = hasAlternative
    ? "Texts move to another sender where one can carry them; the rest wait."
    : "No other sender is usable, so texts wait. None is lost.";
  const waiting = isOut(health) && due > 0 && `It has at least ${describeCount(due, "text")} waiting.`;
  const symptom = `${kind === "account" ? "Account" : "Sender"} ${name} ${SYMPTOMS[health]}.`;
  return [
    {
      severity:
        health === "down" || health === "silent" || (isOut(health) && !hasAlternative)
          ? "critical"
          : "warning",
      code: `${kind}_${health}`,
      subject: name,
      message: [symptom, detail, waiting].filter(Boolean).join(" "),
      advice: isOut(health) ? `${advice} ${whereTo}` : advice,
      endsWhen,
    },
  ];
}

type Explanation = Pick<Finding, "advice" | "endsWhen"> & { readonly detail?: string };

function explain({ health, limiter }: Route, due: number, { now }: HealthFacts): Explanation {
  if (health === "paused")
    return { advice: "Resume it under Senders in the console once it may send again." };
  const remedy =
    REMEDIES[limiter.cause?.class ?? "provider_unavailable"] ??
    "Look up the provider's error, and run `textrail doctor`.";
  const tryIt = "To find out now, send a test text from it, or resume it under Senders in the console.";
  if (health === "down") {
    const detail = causeOf(limiter);
    if (due > 0) return { detail, advice: `${remedy} One text is tried at least every 30 seconds.` };
    if (!hasFailedCheck(limiter))
      return { detail, advice: `${remedy} No text is due, so it waits for the next one to try. ${tryIt}` };
    const advice = `${remedy} It is checked without a text every ${describeWait(CHECK_EVERY_MS)}, and the last check failed.`;
    return { detail, advice, endsWhen: "a text gets through, or a check passes" };
  }
  if (health === "failing" && isOnTrial(limiter))
    return { detail: "It was down, and answers again, but no text has got through yet.", advice: tryIt };
  const advice = "Check the provider's status. Pause its senders to move traffic away now.";
  if (health === "silent") return { advice };
  if (health === "slowed") {
    const calm = "the provider has not asked that for 20 seconds";
    return {
      advice: "If this goes on, lower the rate.",
      endsWhen: limiter.isThrottled ? `a text gets through, and ${calm}` : calm,
    };
  }
  const calm = "no attempt has failed for a minute";
  if (failuresInARow(limiter) === 0) return { advice, endsWhen: calm };
  return {
    detail: `The latest did not get through. ${causeOf(limiter)}`,
    advice: `${remedy} ${tryIt}`,
    endsWhen: hasManyFailures(limiter, now) ? `a text gets through, and ${calm}` : undefined,
  };
}

function carrierCap(sender: string, { cappedAt }: Limiter, { now }: HealthFacts): Trouble[] {
  if (cappedAt === undefined || nextMidnight(cappedAt, CAP_ZONE) <= now) return [];
  const message = `A carrier has had its daily limit of texts from ${sender}, so texts to its customers are put off.`;
  const advice = "Ask the provider to raise the brand's limit, or add a toll-free number or a short code.";
  return [{ severity: "warning", code: "carrier_cap_reached", subject: sender, message, advice }];
}

/** Texts are due, their senders have tokens to spare, and still none leaves. */
function stuckBacklog(
  account: string,
  limiter: Limiter,
  lines: readonly DueLine[],
  facts: HealthFacts,
): Trouble[] {
  const idleMs = facts.now - Math.max(limiter.lastSentAt ?? 0, limiter.bucket.fullAt, limiter.breaker.since);
  const ready = lines.filter(({ sender }) => {
    const { bucket, breaker } = limiterOf(facts, senderLimiterId(sender));
    return Math.max(bucket.fullAt, breaker.since) < facts.now - STUCK_AFTER_MS;
  });
  const stuckMs = Math.min(idleMs, oldestWaitMs(ready, facts));
  if (stuckMs <= STUCK_AFTER_MS) return [];
  const message = `Texts are due on ${account}, and none has left for ${describeWait(stuckMs)}.`;
  const advice =
    "Check that a sender service runs with this account in its settings, and look for a long transaction in Postgres.";
  return [{ severity: "critical", code: "backlog_stuck", subject: account, message, advice }];
}

function missingReceipts(account: string, { unreported }: Limiter, { now }: HealthFacts): Trouble[] {
  if (!unreported) return [];
  const { several, ofSeveralMs, ofOneMs, forgetOneAfterMs } = RECEIPT_PATIENCE;
  const silentMs = now - unreported.since;
  const isLate =
    unreported.texts >= several ? silentMs > ofSeveralMs : silentMs > ofOneMs && silentMs < forgetOneAfterMs;
  if (!isLate) return [];
  const message = `No receipt has come from ${account} for ${describeWait(silentMs)}, though it has taken ${describeCount(unreported.texts, "text")}. STOPs may not be arriving either.`;
  const advice = "Check PUBLIC_URL with `textrail doctor`, and the provider's log of failed webhooks.";
  return [{ severity: "warning", code: "receipts_missing", subject: account, message, advice }];
}

function longWait(priority: Priority, waitMs: number): Trouble[] {
  if (waitMs <= (PATIENCE_MS[priority] ?? Number.POSITIVE_INFINITY)) return [];
  return [
    {
      severity: priority === "critical" ? "critical" : "warning",
      code: "long_wait",
      subject: priority,
      message: `A ${priority} text has waited ${describeWait(waitMs)}.`,
      advice: "Look for a sender that is paused, down or at its rate, and check that a sender service runs.",
    },
  ];
}
