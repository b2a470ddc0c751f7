import { FAILURE_RULES, type FailureClass } from "../failures.ts";
import { PRIORITIES, type Priority } from "../message/events.ts";
import type { TenantPolicy } from "../policy.ts";
import { type Health, healthOf, worse } from "../sending/health.ts";
import { accountLimiterId, type Limiter, NEW_LIMITER, senderLimiterId } from "../sending/limiter.ts";
import { HOUR, MINUTE, SECOND } from "../time.ts";
import { type DueLine, describeWait, type HealthFacts, type Trouble } from "./facts.ts";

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
  return healthOf(limiterOf(facts, accountLimiterId(account)), hasCallsOut, facts.now);
}

export function oldestWaitMs(lines: readonly DueLine[], { now }: HealthFacts): number {
  return now - Math.min(now, ...lines.map((line) => line.oldestDueAt));
}

/** Why a limiter's breaker is open, in the provider's own terms. Null while it is closed. */
export function breakerCause({ breaker, cause }: Limiter): string | null {
  if (!breaker.open) return null;
  if (!cause) return "The provider does not answer.";
  return (
    FAILURE_RULES[cause.class].explanation +
    (cause.providerCode ? ` Its error is ${cause.providerCode}.` : "")
  );
}

/** What is wrong with the accounts and senders, and with what waits for them. */
export function routeTroubles(policy: TenantPolicy, facts: HealthFacts): Trouble[] {
  const { senders } = policy;
  const accounts = [...new Set(senders.map(({ account }) => account))];
  const healths = new Map(accounts.map((name) => [name, accountHealth(policy, name, facts)]));
  const usable = senders.filter(
    ({ id, account }) =>
      !["down", "paused"].includes(worse(senderHealth(id, facts), healths.get(account) ?? "healthy")),
  );
  const linesOf = (some: typeof senders): DueLine[] =>
    facts.lines.filter((line) => some.some(({ id }) => id === line.sender));
  const hasAlternative = usable.length > 0;
  return [
    ...[...healths].flatMap(([name, health]) => {
      const limiter = limiterOf(facts, accountLimiterId(name));
      const lines = linesOf(usable.filter(({ account }) => account === name));
      return [
        ...limiterTrouble("account", name, health, limiter, hasAlternative),
        ...(health === "healthy" ? stuckBacklog(name, limiter, lines, facts) : []),
        ...missingReceipts(name, limiter, facts),
      ];
    }),
    ...senders.flatMap(({ id }) =>
      limiterTrouble(
        "sender",
        id,
        senderHealth(id, facts),
        limiterOf(facts, senderLimiterId(id)),
        hasAlternative,
      ),
    ),
    ...PRIORITIES.flatMap((priority) =>
      longWait(
        priority,
        oldestWaitMs(
          linesOf(senders).filter((line) => line.priority === priority),
          facts,
        ),
      ),
    ),
  ];
}

function limiterTrouble(
  kind: "account" | "sender",
  subject: string,
  health: Health,
  limiter: Limiter,
  hasAlternative: boolean,
): Trouble[] {
  if (health === "healthy") return [];
  const isOut = health === "down" || health === "paused";
  const whereTo = hasAlternative
    ? "Texts move to another sender where one can carry them; the rest wait."
    : "No other sender is usable, so texts wait. None is lost.";
  const remedy =
    REMEDIES[limiter.cause?.class ?? "provider_unavailable"] ??
    "Look up the provider's error, and run `textrail doctor`.";
  const [cause, advice] =
    health === "down"
      ? [` ${breakerCause(limiter)}`, `${remedy} ${whereTo}`]
      : ["", `Resume it under Senders in the console once it may send again. ${whereTo}`];
  return [
    {
      severity:
        health === "down" || health === "silent" || (isOut && !hasAlternative) ? "critical" : "warning",
      code: `${kind}_${health}`,
      subject,
      message: `${kind === "account" ? "Account" : "Sender"} ${subject} ${SYMPTOMS[health]}.${cause}`,
      advice: isOut ? advice : "Check the provider's status. Pause its senders to move traffic away now.",
    },
  ];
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
  const message = `No receipt has come from ${account} for ${describeWait(silentMs)}, though it has taken ${unreported.texts} text(s). STOPs may not be arriving either.`;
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
