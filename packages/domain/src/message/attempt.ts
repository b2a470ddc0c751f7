import { FAILURE_RULES, type Failure, type FailureRule, graver, ruleOfRefusal } from "../failures.ts";
import type { Money } from "../money.ts";
import { extend } from "../objects.ts";
import type { Instant } from "../time.ts";
import type { AttemptStart, Report, SearchResult } from "./events.ts";
import { furthest } from "./status.ts";

type AttemptStatus = "sending" | "unknown" | "submitted" | "sent" | "failed" | "undelivered" | "delivered";

/** One call to a provider. */
export interface Attempt extends AttemptStart {
  readonly startedAt: Instant;
  readonly status: AttemptStatus;
  /** The distinct reports so far, sorted, so that a repeat is known. */
  readonly reports: readonly string[];
  readonly providerId?: string | undefined;
  readonly failure?: Failure | undefined;
  readonly cost?: Money | undefined;
  readonly carrier?: string | undefined;
  readonly unconfirmed?: true | undefined;
  /** Where each part has its own receipt: those that have arrived, sorted, and the provider's count of all. */
  readonly deliveredParts?: readonly string[];
  readonly partCount?: number;
  readonly unknownAt?: Instant;
  /** No evidence was found in time, and the message was left `unknown`. */
  readonly held?: true;
  readonly search?: { readonly result: SearchResult; readonly at: Instant };
}

export function formatAttemptId(messageId: string, attempt: number): string {
  return `${messageId}.${attempt}`;
}

export function parseAttemptId(id: string): { messageId: string; attempt: number } | null {
  const [, messageId, attempt] = /^(msg_\w{1,40})\.(\d{1,3})$/.exec(id) ?? [];
  return messageId ? { messageId, attempt: Number(attempt) } : null;
}

/** Where a provider gives no id for a text, the attempt's own stands in. */
export function isStandInId(providerId: string): boolean {
  return parseAttemptId(providerId) !== null;
}

/** Whether a report with this id can be of the attempt. Some gateways change an id's case in their receipts. */
export function matchesProviderId({ providerId: known }: Attempt, told: string): boolean {
  return (
    known === undefined ||
    known.toLowerCase() === told.toLowerCase() ||
    isStandInId(known) ||
    isStandInId(told)
  );
}

/** The text is on its way, or is being handed over: another attempt could double it. */
export function isLive(attempt: Attempt): boolean {
  return attempt.status === "sending" || attempt.status === "submitted" || attempt.status === "sent";
}

export function ruleOf({ failure, providerId }: Attempt): FailureRule | undefined {
  return failure && (providerId ? FAILURE_RULES[failure.class] : ruleOfRefusal(failure));
}

/** Every field takes a maximum, so reports commute and repeats change nothing. */
export function withReport(attempt: Attempt, report: Report): Attempt {
  const label = reportLabel(report);
  const reports = attempt.reports.includes(label) ? attempt.reports : [...attempt.reports, label].sort();
  if (report.status === "unrecognized") return { ...attempt, reports };
  const failure = "failure" in report ? report.failure : undefined;
  return extend(attempt, {
    reports,
    status: furthest(attempt.status, report.status),
    providerId: merge(attempt.providerId, report.providerId ?? undefined, (known, told) =>
      isStandInId(known) ? told : known,
    ),
    unconfirmed: attempt.unconfirmed ?? report.unconfirmed,
    failure: merge(attempt.failure, failure, graver),
    cost: merge(attempt.cost, report.cost, (known, told) => (told.micros > known.micros ? told : known)),
    carrier: merge(attempt.carrier, report.carrier, (known, told) => [known, told].sort()[1] ?? known),
    ...(report.part && withPart(attempt, report.part)),
  });
}

function withPart(
  { deliveredParts = [], partCount = 0 }: Attempt,
  { id, count }: NonNullable<Report["part"]>,
): Partial<Attempt> {
  return {
    ...(id && !deliveredParts.includes(id) && { deliveredParts: [...deliveredParts, id].sort() }),
    ...(count && { partCount: Math.max(partCount, count) }),
  };
}

const MAX_DISTINCT_REPORTS = 50;

export function addsInformation(attempt: Attempt, report: Report): boolean {
  if (report.status === "unrecognized" && attempt.reports.length >= MAX_DISTINCT_REPORTS) return false;
  const next = withReport(attempt, report);
  return (["reports", "providerId", "cost", "carrier", "deliveredParts", "partCount"] as const).some(
    (name) => next[name] !== attempt[name],
  );
}

function reportLabel(report: Report): string {
  if (report.status === "unrecognized") return `?${report.label}`;
  if (!("failure" in report)) return report.status;
  return `${report.status}:${report.failure.providerCode ?? report.failure.class}`;
}

function merge<T>(
  known: T | undefined,
  told: T | undefined,
  choose: (known: T, told: T) => T,
): T | undefined {
  return known !== undefined && told !== undefined ? choose(known, told) : (known ?? told);
}
