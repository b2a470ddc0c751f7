import type { Recorded } from "../events.ts";
import {
  costOfChain,
  evolveFallback,
  type FallbackState,
  initialFallback,
  isOpenStep,
} from "../fallback/state.ts";
import type { Money } from "../money.ts";
import { extend } from "../objects.ts";
import type { Instant } from "../time.ts";
import { type Attempt, isLive, withReport } from "./attempt.ts";
import type { Charge, ClosingStatus, MessageEvent, MessageFacts, Report } from "./events.ts";
import { furthest, isFinal, isReasonCode, type Reason, type Status, stoppedAs } from "./status.ts";

/** A message as its events leave it. */
export interface Message extends MessageFacts {
  readonly id: string;
  readonly tenant: string;
  readonly seq: number;
  readonly createdAt: Instant;
  readonly updatedAt: Instant;
  readonly status: Status;
  readonly reason: Reason | null;
  /** When the next attempt may start, or null when none is wanted. */
  readonly dueAt: Instant | null;
  readonly attempts: readonly Attempt[];
  readonly deliveredAt?: Instant;
  readonly chain?: FallbackState | undefined;
  /** A newer message has taken its place, so no further attempt may start. */
  readonly replacedBy?: string;
}

/** The event that begins a message's stream. */
export function acceptMessage(
  id: string,
  tenant: string,
  data: MessageFacts,
  at: Instant,
): Recorded<MessageEvent> {
  return { stream: id, seq: 1, tenant, at, type: "message.accepted", data };
}

export function evolveMessage(message: Message | undefined, event: Recorded<MessageEvent>): Message {
  if (event.type === "message.accepted") return accepted(event.data, event);
  if (!message) throw new Error(`Stream ${event.stream} does not begin with message.accepted`);
  const unrecognized = event.type === "message.receipt_noted" && event.data.status === "unrecognized";
  const updatedAt = unrecognized ? message.updatedAt : event.at;
  return Object.assign(extend(message, changes(message, event)), { seq: event.seq, updatedAt });
}

function accepted(facts: MessageFacts, event: Recorded): Message {
  return {
    id: event.stream,
    tenant: event.tenant,
    seq: event.seq,
    createdAt: event.at,
    updatedAt: event.at,
    status: "queued",
    reason: null,
    dueAt: facts.voiceOnly ? null : Math.max(event.at, facts.sendAt ?? 0),
    attempts: [],
    chain: facts.fallback && initialFallback(facts.fallback),
    ...facts,
  };
}

type LaterEvent = Recorded<Exclude<MessageEvent, { type: "message.accepted" }>>;

function changes(message: Message, event: LaterEvent): Partial<Message> {
  switch (event.type) {
    case "message.deferred":
    case "message.retry_scheduled":
      return { dueAt: event.data.dueAt };
    case "message.sending": {
      const attempt: Attempt = { startedAt: event.at, status: "sending", reports: [], ...event.data };
      return {
        status: furthest(message.status, "sending"),
        dueAt: null,
        attempts: [...message.attempts, attempt],
      };
    }
    case "message.submitted":
    case "message.sent":
    case "message.delivered":
    case "message.attempt_failed":
    case "message.receipt_noted":
      return reported(message, event.data, event.at);
    case "message.unknown":
      return {
        status: furthest(message.status, "unknown"),
        attempts: amend(message, event.data, (attempt) => ({
          ...attempt,
          status: "unknown",
          unknownAt: event.at,
        })),
      };
    case "message.replaced":
      return { replacedBy: event.data.by };
    case "message.search_failed": {
      const search = { result: "failed", at: event.at } as const;
      return { attempts: amend(message, event.data, (attempt) => ({ ...attempt, search })) };
    }
    case "message.held": {
      const found = event.data.search && { search: { result: event.data.search, at: event.at } };
      return { attempts: amend(message, event.data, (attempt) => ({ ...attempt, held: true, ...found })) };
    }
    case "message.suppressed":
    case "message.canceled":
    case "message.expired":
    case "message.failed":
    case "message.undelivered": {
      const status = event.type.slice("message.".length) as ClosingStatus;
      return { status: furthest(message.status, status), reason: event.data.reason, dueAt: null };
    }
    default: {
      const chain = message.chain && evolveFallback(message.chain, event);
      return message.voiceOnly && chain && !isFinal(message.status)
        ? { chain, ...outcomeOfCall(chain) }
        : { chain };
    }
  }
}

function outcomeOfCall({ steps: [step] }: FallbackState): Partial<Message> {
  if (!step || isOpenStep(step)) return step?.starts ? { status: "sending" } : {};
  if (step.status === "succeeded" || step.cause === "test") return { status: "delivered" };
  const code = step.cause && isReasonCode(step.cause) ? step.cause : "call_failed";
  return {
    status: step.status === "failed" ? "failed" : stoppedAs(code),
    reason: { code, providerCode: null },
  };
}

function reported(message: Message, report: Report, at: Instant): Partial<Message> {
  const attempts = amend(message, report, (attempt) => withReport(attempt, report));
  // An attempt's failure is not yet the message's: another attempt may follow.
  if (report.status === "unrecognized" || "failure" in report) return { attempts };
  if (report.status === "delivered") {
    // A person's word says that it arrived, but not when.
    const time = report.key === undefined && { deliveredAt: message.deliveredAt ?? at };
    return { attempts, status: "delivered", reason: null, dueAt: null, ...time };
  }
  const dueAt = attempts.some(isLive) ? null : message.dueAt;
  return { attempts, status: furthest(message.status, report.status), dueAt };
}

function amend(
  message: Message,
  which: { attempt: number },
  change: (attempt: Attempt) => Attempt,
): Attempt[] {
  return message.attempts.map((attempt) => (attempt.attempt === which.attempt ? change(attempt) : attempt));
}

/** It has ended at `sent`, on an account that gives no receipts. */
export function isUnconfirmed({ status, attempts }: Pick<Message, "status" | "attempts">): boolean {
  return status === "sent" && attempts.findLast(isLive)?.unconfirmed === true;
}

/** An MMS goes with its media until a carrier refuses that. */
export function sendsMedia(message: Pick<Message, "asText" | "attempts">): boolean {
  return (
    message.asText !== undefined && !message.attempts.some((each) => each.failure?.class === "media_refused")
  );
}

export function nextCharge(message: Pick<Message, "asText" | "attempts" | keyof Charge>): Charge {
  return chargeOf(message, message.attempts);
}

function chargeOf(message: Pick<Message, "asText" | keyof Charge>, earlier: readonly Attempt[]): Charge {
  const { asText } = message;
  return asText && !sendsMedia({ asText, attempts: earlier }) ? asText : message;
}

/** What its attempts and calls have cost: the provider's price where known, and our estimate where not. */
export function costSoFar(message: Message): Money & { readonly estimated: boolean } {
  const { currency } = message.estimatedCost;
  let micros = costOfChain(message.chain);
  let estimated = micros > 0;
  for (const [index, attempt] of message.attempts.entries()) {
    if (attempt.cost?.currency === currency) micros += attempt.cost.micros;
    else if (attempt.status === "delivered" || (attempt.providerId && attempt.status !== "failed")) {
      micros += chargeOf(message, message.attempts.slice(0, index)).estimatedCost.micros;
      estimated = true;
    }
  }
  return { micros, currency, estimated };
}

/** What one commit did to one message. Metrics and traces are derived from these. */
export interface MessageChange {
  readonly stored: Message | undefined;
  readonly state: Message;
  readonly added: readonly Recorded<MessageEvent>[];
}
