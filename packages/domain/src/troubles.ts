import type { Priority } from "./message/events.ts";
import type { Status } from "./message/status.ts";
import type { Health } from "./sending/health.ts";

export const OUTCOMES = ["delivered", "failed", "stopped", "pending"] as const;
/** The statuses as on-call counts them. `stopped` is on purpose, so it does not lower the delivery rate. */
export type Outcome = (typeof OUTCOMES)[number];

export function outcomeOf(status: Status): Outcome {
  if (status === "delivered") return "delivered";
  if (status === "failed" || status === "undelivered" || status === "expired") return "failed";
  return status === "suppressed" || status === "canceled" ? "stopped" : "pending";
}

export interface Trouble {
  readonly severity: "critical" | "warning";
  readonly code: string;
  /** The account, sender or priority that it is about. */
  readonly subject: string | null;
  readonly message: string;
  readonly advice: string;
}

export interface Vitals {
  readonly accounts: readonly { readonly name: string; readonly health: Health }[];
  /** `health` is the sender's own; `isUsable` takes its account in too. */
  readonly senders: readonly { readonly id: string; readonly health: Health; readonly isUsable: boolean }[];
  readonly waits: readonly { readonly priority: Priority; readonly seconds: number }[];
  /** The last quarter of an hour. */
  readonly recent: { readonly delivered: number; readonly failed: number };
}

/** Bulk is left out: a campaign is meant to wait. */
const PATIENCE_SECONDS: Partial<Record<Priority, number>> = { critical: 30, normal: 300 };
const MIN_OUTCOMES = 20;
const LOW_RATE = 0.85;
const DIRE_RATE = 0.5;

const SYMPTOMS: Record<Exclude<Health, "healthy">, string> = {
  slowed: "is being rate-limited, so it sends more slowly",
  failing: "has failing attempts",
  silent: "is not answering",
  down: "is down: its breaker is open",
  paused: "is paused",
};

/** What is wrong now, gravest first, in words for whoever is on call. */
export function findTroubles(vitals: Vitals): Trouble[] {
  const hasRefuge = vitals.senders.some((sender) => sender.isUsable);
  return [
    ...vitals.accounts.flatMap(({ name, health }) => laneTrouble("Account", name, health, hasRefuge)),
    ...vitals.senders.flatMap(({ id, health }) => laneTrouble("Sender", id, health, hasRefuge)),
    ...vitals.waits.flatMap(waitTrouble),
    ...rateTrouble(vitals.recent),
  ].sort((first, second) => Number(second.severity === "critical") - Number(first.severity === "critical"));
}

function laneTrouble(kind: string, subject: string, health: Health, hasRefuge: boolean): Trouble[] {
  if (health === "healthy") return [];
  const isOut = health === "down" || health === "paused";
  const whereTo = hasRefuge
    ? "Texts move to another sender where one can carry them; the rest wait."
    : "No other sender is usable, so texts wait. None is lost.";
  return [
    {
      severity: health === "down" || health === "silent" || (isOut && !hasRefuge) ? "critical" : "warning",
      code: `${kind.toLowerCase()}_${health}`,
      subject,
      message: `${kind} ${subject} ${SYMPTOMS[health]}.`,
      advice: isOut ? whereTo : "Check the provider's status. Pause its senders to move traffic away now.",
    },
  ];
}

function waitTrouble({ priority, seconds }: Vitals["waits"][number]): Trouble[] {
  if (seconds <= (PATIENCE_SECONDS[priority] ?? Number.POSITIVE_INFINITY)) return [];
  const wait = seconds < 120 ? `${Math.round(seconds)} seconds` : `${Math.round(seconds / 60)} minutes`;
  return [
    {
      severity: priority === "critical" ? "critical" : "warning",
      code: "long_wait",
      subject: priority,
      message: `A ${priority} text has waited ${wait}.`,
      advice: "Look for a sender that is paused, down or at its rate, and check that a sender service runs.",
    },
  ];
}

function rateTrouble({ delivered, failed }: Vitals["recent"]): Trouble[] {
  const rate = delivered / (delivered + failed);
  if (delivered + failed < MIN_OUTCOMES || rate >= LOW_RATE) return [];
  return [
    {
      severity: rate < DIRE_RATE ? "critical" : "warning",
      code: "low_delivery_rate",
      subject: null,
      message: `Only ${Math.floor(rate * 100)}% of the last 15 minutes' texts arrived.`,
      advice: "The failure reasons say why, and the splits say where.",
    },
  ];
}
