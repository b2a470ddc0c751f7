import type { Priority } from "../message/events.ts";
import type { StatDelta } from "../message/stats.ts";
import { STATUSES, type Status } from "../message/status.ts";
import type { Limiter } from "../sending/limiter.ts";
import { type Instant, MINUTE, SECOND } from "../time.ts";
import type { Topic } from "../topics.ts";

export const OUTCOMES = ["delivered", "failed", "stopped", "pending"] as const;
/** The statuses as on-call counts them. `stopped` is on purpose, so it does not lower the delivery rate. */
export type Outcome = (typeof OUTCOMES)[number];

export function outcomeOf(status: Status): Outcome {
  if (status === "delivered") return "delivered";
  if (status === "failed" || status === "undelivered" || status === "expired") return "failed";
  return status === "suppressed" || status === "canceled" ? "stopped" : "pending";
}

/** The statuses behind each figure. `pending` is `under_way` and `unknown`; `waiting` (the backlog) is part of the first. */
export const STATUS_GROUPS = [...OUTCOMES, "waiting", "unknown", "under_way"] as const;

export function statusesIn(group: (typeof STATUS_GROUPS)[number]): Status[] {
  if (group === "waiting") return ["queued", "sending"];
  if (group === "under_way") return statusesIn("pending").filter((status) => status !== "unknown");
  return STATUSES.filter((status) => status === group || outcomeOf(status) === group);
}

export const TROUBLE_CODES = [
  "postgres_unavailable",
  "kafka_unavailable",
  "service_missing",
  "worker_failing",
  "events_stuck",
  "dead_letters",
  "clock_skew",
  "public_url_unreachable",
  "webhooks_refused",
  "replies_refused",
  "receipts_missing",
  "settings_refused",
  "sender_unusable",
  "no_sender",
  "account_slowed",
  "account_failing",
  "account_silent",
  "account_down",
  "account_paused",
  "sender_slowed",
  "sender_failing",
  "sender_silent",
  "sender_down",
  "sender_paused",
  "backlog_stuck",
  "long_wait",
  "spend_cap_near",
  "spend_cap_reached",
  "many_suppressed",
  "low_delivery_rate",
  "unknown_outcomes",
  "carrier_cap_reached",
  "sender_twin",
  "log_unwritable",
  "content_damaged",
  "settings_damaged",
] as const;

export interface Trouble<Code extends string = (typeof TROUBLE_CODES)[number]> {
  readonly severity: "critical" | "warning";
  readonly code: Code;
  /** The account, sender, priority, service or reason that it is about. */
  readonly subject: string | null;
  /** What is wrong, and why. */
  readonly message: string;
  /** What to do about it. As `findTroubles` gives it, it closes with what ends the trouble. */
  readonly advice: string;
}

/** A trouble as its finder gives it. */
export interface Finding extends Trouble {
  /** Completes "This ends when", where the usual ending of its code is not the one. */
  readonly endsWhen?: string | undefined;
}

export interface FeatureTrouble extends Trouble<string> {
  readonly tenant: string;
  /** Completes "This ends when". */
  readonly endsWhen: string;
}

export const RECENT_MS = 15 * MINUTE;
export const PROCESS_REPORTS_EVERY_MS = 2 * SECOND;
export const PROCESS_SILENT_AFTER_MS = 3 * PROCESS_REPORTS_EVERY_MS;

export type StatusCount = Pick<StatDelta, "tenant" | "status" | "reason" | "messages">;
export type OpenCount = Pick<StatDelta, "tenant" | "status" | "priority" | "sender" | "messages">;

/** When an account's webhooks last came. */
export interface WebhookRecord {
  /** With a good signature, and with a wrong one. */
  readonly acceptedAt?: Instant;
  readonly refusedAt?: Instant;
  /** A gateway's replies are set up apart from its receipts, so they can fail alone. */
  readonly replyAcceptedAt?: Instant;
  readonly replyRefusal?: { readonly at: Instant; readonly cause: string };
}

/** The latest few of a tenant's sealed contents that could not be opened, and when the last was met. */
export interface Damage {
  readonly tenant: string;
  readonly ids: readonly string[];
  readonly at: Instant;
}

/** What only a running process can know. Tenants see it in their troubles, so it holds nothing personal. */
export interface ProcessReport {
  readonly services: readonly string[];
  /** Its pid and host. For the operator alone, so no trouble may show it. */
  readonly whereabouts?: string;
  /** The id of its first encryption key. Release 0.2.0 does not say. */
  readonly sealsWith?: string;
  readonly damage?: readonly Damage[];
  /** How far its host's clock is ahead of Postgres's. */
  readonly clockSkewMs: number;
  /** Workers that have done nothing but fail for some seconds. */
  readonly failures: readonly {
    readonly worker: string;
    readonly isKafka: boolean;
    readonly cause: string;
  }[];
  /** Why `PUBLIC_URL` does not lead back to an ingester, and since when. */
  readonly publicUrlFault: { readonly cause: string; readonly since: Instant } | null;
  /** By account. */
  readonly webhooks: Readonly<Record<string, WebhookRecord>>;
  /** By tenant: why it refused the settings file, as far as that tenant may know. */
  readonly settingsFaults?: Readonly<Record<string, string>>;
  /** The error that keeps it from writing its log. */
  readonly logFault?: string | null;
  /** Postgres has just refused it a write for want of space. */
  readonly isDiskFull?: boolean;
  /** Messages that it has ended lately and that were accepted earlier, which the recent counts do not show. */
  readonly lateEndings: readonly StatusCount[];
}

export interface DueLine {
  readonly sender: string;
  readonly priority: Priority;
  readonly messages: number;
  readonly oldestDueAt: Instant;
}

/** All that troubles are found from, for any number of tenants. */
export interface HealthFacts {
  readonly now: Instant;
  /** As the reading process knows it. Others may have been unable to write that in their reports. */
  readonly isDiskFull?: boolean;
  readonly limiters: ReadonlyMap<string, Limiter>;
  readonly lines: readonly DueLine[];
  readonly open: readonly OpenCount[];
  /** By when the messages were accepted. */
  readonly recent: readonly StatusCount[];
  readonly lastDay: readonly StatusCount[];
  readonly processes: readonly ProcessReport[];
  /** The messages that no sender can carry, with the needs of one of them. */
  readonly unrouted: readonly {
    readonly tenant: string;
    readonly messages: number;
    readonly pinnedSender: string | null;
    readonly country: string;
  }[];
  readonly ofFeatures: readonly FeatureTrouble[];
  readonly outbox: readonly { readonly topic: Topic; readonly oldestAt: Instant }[];
  readonly tenants: readonly {
    readonly tenant: string;
    readonly spentMicros: number;
    readonly hasDeadLetters: boolean;
    /** Messages whose last attempt may or may not have reached the provider. */
    readonly unknown: number;
  }[];
}

export type CoreHealthFacts = Omit<HealthFacts, "ofFeatures">;

export function describeCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeWait(ms: number): string {
  return ms < 2 * MINUTE ? `${Math.round(ms / SECOND)} seconds` : `${Math.round(ms / MINUTE)} minutes`;
}
