import type { Failure, FailureClass, Receipt, ReceiptOutcome, SendOutcome } from "@textrail/domain";
import type { CallOutcome } from "./calls/call.ts";
import { toLabel, toProviderId } from "./fields.ts";
import { type ProviderError, toProviderError } from "./provider-error.ts";

type ErrorTable = ReadonlyMap<string, FailureClass>;
export type StatusTable = ReadonlyMap<unknown, Exclude<ReceiptOutcome["status"], "unrecognized">>;

export function errorTable(codes: Partial<Record<FailureClass, readonly number[]>>): ErrorTable {
  const rows = Object.entries(codes) as [FailureClass, readonly number[]][];
  return new Map(rows.flatMap(([name, list]) => list.map((code) => [String(code), name] as const)));
}

/** A provider's error, and the class that its own list gives it. */
export interface ReportedError {
  readonly code: string | null;
  readonly class: FailureClass | undefined;
}

function classOf(known: FailureClass | undefined, hasMedia: boolean): FailureClass | undefined {
  // Some codes serve both kinds of message, and a plain text has no media to drop.
  return known === "media_refused" && !hasMedia ? "content_rejected" : known;
}

export function receiptOutcome(
  statuses: StatusTable,
  report: { readonly status: unknown; readonly error: ReportedError; readonly hasMedia: boolean },
): ReceiptOutcome {
  const status = statuses.get(report.status);
  if (!status) return { status: "unrecognized", label: toLabel(report.status) };
  if (status !== "failed" && status !== "undelivered") return { status };
  const { error, hasMedia } = report;
  return {
    status,
    failure: { class: classOf(error.class, hasMedia) ?? "unclassified", providerCode: error.code },
  };
}

/** A 2xx that names a message proves that the provider has it, whatever status it gives. */
export function acceptedOutcome(receipt: Receipt | null): SendOutcome {
  if (!receipt) return { kind: "unknown" };
  if (receipt.status !== "unrecognized") return { kind: "accepted", receipt };
  return { kind: "accepted", receipt: { providerId: receipt.providerId, status: "submitted" } };
}

export function placedOutcome(callId: unknown): CallOutcome {
  const providerId = toProviderId(callId);
  return providerId ? { kind: "accepted", providerId } : { kind: "unknown" };
}

export function notSent(failureClass: FailureClass, providerCode: string | null = null): SendOutcome {
  return { kind: "not_sent", failure: { class: failureClass, providerCode } };
}

export function failedOutcome(thrown: unknown, hasMedia = false): Exclude<SendOutcome, { kind: "accepted" }> {
  const error = toProviderError(thrown);
  if (error.reach === "unknown") return { kind: "unknown" };
  const failure: Failure = {
    class: classOf(error.failureClass, hasMedia) ?? classByStatus(error),
    providerCode: error.providerCode,
  };
  return { kind: "not_sent", failure };
}

function classByStatus({ status, providerCode }: ProviderError): FailureClass {
  if (status === 429) return "throttled";
  if (status === 401) return "account_blocked";
  // A refusal with no code is a proxy's or a wrong base_url's, and must not burn the backlog.
  return providerCode === null ? "provider_unavailable" : "unclassified";
}
