import { FAILURE_RULES, type FailureClass } from "../failures.ts";

const OWN_REASONS = {
  opt_in_required: "Marketing needs a recorded opt-in, and the recipient has none.",
  unreachable: "Earlier texts showed that the number cannot receive them.",
  daily_limit: "The recipient has had the day's limit of messages.",
  spend_limit: "The tenant has reached its daily spend cap.",
  velocity_limit: "Too many texts went to numbers with this prefix within the hour.",
  erased: "The recipient's data was erased.",
  canceled: "The message was canceled.",
  expired: "The message's time to live ran out before it could be sent.",
  no_sender: "None of the tenant's senders can send this message any more.",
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

function isFailureClass(code: ReasonCode): code is FailureClass {
  return code in FAILURE_RULES;
}
