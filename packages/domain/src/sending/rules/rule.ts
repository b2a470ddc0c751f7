import type { Contact, DailyUsage } from "../../contact/state.ts";
import type { MessageContent } from "../../message/events.ts";
import type { Message } from "../../message/state.ts";
import type { ReasonCode } from "../../message/status.ts";
import type { TenantPolicy } from "../../policy.ts";
import type { Instant } from "../../time.ts";

/** When a message is accepted, before its text leaves, before its fallback call, and before an agent dials. */
export type Stage = "arrival" | "text" | "call" | "dial";

export interface Recipient {
  readonly contact: Contact;
  readonly usage: DailyUsage;
  readonly ownLimit: number | null;
}

/** What is known around a message. */
export interface SendContext {
  /** Missing once erased. */
  readonly content: MessageContent | undefined;
  readonly recipient: Recipient;
  /** A cap that this message would exceed. */
  readonly exceeded?: Cap | undefined;
  /** An earlier `in_order` message to this person has yet to leave. */
  readonly isBehind?: boolean;
  readonly policy: TenantPolicy;
  readonly now: Instant;
}

export type RuleVerdict =
  | { readonly kind: "allow"; readonly until: Instant }
  | { readonly kind: "defer"; readonly until: Instant; readonly cause: "quiet_hours" }
  /** Until something else happens, which will queue the message again. */
  | { readonly kind: "wait" }
  | { readonly kind: "refuse"; readonly reason: ReasonCode };

export interface Rule {
  readonly stages: readonly Stage[];
  check(message: Message, context: SendContext, stage: Stage): RuleVerdict;
}

export const ALLOW: RuleVerdict = { kind: "allow", until: Number.POSITIVE_INFINITY };

export function refuseIf(isRefused: unknown, reason: ReasonCode): RuleVerdict {
  return isRefused ? { kind: "refuse", reason } : ALLOW;
}

/** A count that many recipients share, and that a message must fit under. */
export interface Cap {
  /** Names the counter within the tenant. It may hold part of a number, so it is stored as a hash. */
  readonly counter: string;
  readonly amount: number;
  readonly most: number;
  readonly reason: "spend_limit" | "velocity_limit";
}
