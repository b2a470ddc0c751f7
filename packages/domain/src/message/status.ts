import { FAILURE_RULES, type FailureClass } from "../failures.ts";

/** In order: a message's status only ever moves to the right. */
export const STATUSES = [
  "queued",
  "sending",
  "unknown",
  "submitted",
  "sent",
  "suppressed",
  "canceled",
  "expired",
  "failed",
  "undelivered",
  "delivered",
] as const;

export type Status = (typeof STATUSES)[number];

export function outranks(status: Status, other: Status): boolean {
  return STATUSES.indexOf(status) > STATUSES.indexOf(other);
}

export function furthest<S extends Status>(first: S, second: S): S {
  return outranks(second, first) ? second : first;
}

/** No attempt will start any more, though a late receipt may still move the status on. */
export function isFinal(status: Status): boolean {
  return outranks(status, "sent");
}

const OWN_REASONS = {
  opt_in_required: "Marketing needs a recorded opt-in, and the recipient has none.",
  unreachable: "Earlier texts showed that the number cannot receive them.",
  daily_limit: "The recipient has had the day's limit of messages.",
  spend_limit: "The tenant has reached its daily spend cap.",
  velocity_limit: "Too many texts went to numbers with this prefix within the hour.",
  recipient_rate: "Too many messages went to this recipient in a short time.",
  replaced: "A newer message replaced it, or it was no longer needed.",
  call_failed: "The call did not reach the recipient.",
  erased: "The recipient's data was erased.",
  content_damaged: "The message's stored content is damaged, and cannot be read.",
  canceled: "The message was canceled.",
  expired: "The message's time to live ran out before it could be sent.",
  no_sender: "None of the tenant's senders can send this message any more.",
  country_not_allowed: "The number's country is no longer among the tenant's allowed_countries.",
  empty_body: "The message has no words to read out.",
  earlier_call_unknown: "An earlier call may have been placed.",
  closed_unknown: "The outcome stayed unknown, and an operator closed the message.",
} as const;

export type ReasonCode = FailureClass | keyof typeof OWN_REASONS;

export interface Reason {
  readonly code: ReasonCode;
  readonly providerCode: string | null;
}

export function explainReason(code: ReasonCode): string {
  return isFailureClass(code) ? FAILURE_RULES[code].explanation : OWN_REASONS[code];
}

export function isReasonCode(code: string): code is ReasonCode {
  return Object.hasOwn(OWN_REASONS, code) || Object.hasOwn(FAILURE_RULES, code);
}

/** The status of a message that we stop ourselves, for this reason. */
export function stoppedAs(code: ReasonCode): "expired" | "canceled" | "suppressed" {
  if (code === "expired") return code;
  return code === "canceled" || code === "replaced" ? "canceled" : "suppressed";
}

function isFailureClass(code: ReasonCode): code is FailureClass {
  return code in FAILURE_RULES;
}
