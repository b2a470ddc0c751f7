import type { DomainEvent, Recorded } from "../events.ts";
import { CALL_RESULTS } from "../fallback/call.ts";
import type { Money } from "../money.ts";
import type { Instant } from "../time.ts";

export const CALL_DIRECTIONS = ["inbound", "outbound"] as const;
export const CALL_DECISIONS = ["allowed", "refused"] as const;

/** `canceled`: the caller left first. `announced`: it heard our words, and nobody was dialled. */
export const PHONE_CALL_RESULTS = [...CALL_RESULTS, "canceled", "announced", "unknown"] as const;

export type PhoneCallResult = (typeof PHONE_CALL_RESULTS)[number];

/** The caller is the agent, or the person who rang us. The callee is whom we dial for them. */
export type LegName = "caller" | "callee";

export interface LegEnding {
  readonly result: Exclude<PhoneCallResult, "announced">;
  /** The provider's own word. */
  readonly cause: string | null;
  readonly sipCode: number | null;
  /** How long it was up, where the provider says. */
  readonly seconds?: number | undefined;
}

/** All that is fixed when a call arrives, short of its content. */
export interface CallStart {
  readonly direction: (typeof CALL_DIRECTIONS)[number];
  readonly account: string;
  readonly providerId: string;
  /** The person: who rang, or whom the agent dialled. */
  readonly contactId: string;
  readonly decision: (typeof CALL_DECISIONS)[number];
  readonly reason: string | null;
  readonly action: "dial" | "say" | "reject";
  readonly minutePrice: Money;
}

/** The personal part of a call. It lives encrypted beside the log, and can be erased. */
export interface CallContent {
  readonly from: string;
  readonly to: string;
  readonly say?: string | undefined;
  readonly dial?: { readonly from: string; readonly to: string } | undefined;
  readonly missedText?: string | undefined;
}

export interface CallSummary extends Pick<LegEnding, "cause" | "sipCode"> {
  readonly result: PhoneCallResult;
  readonly seconds: number;
  readonly cost: Money;
}

export type PhoneCallEvent =
  | DomainEvent<"call.started", CallStart>
  | DomainEvent<"call.ringing", { readonly providerId: string }>
  | DomainEvent<"call.leg_answered", { readonly leg: LegName }>
  | DomainEvent<"call.leg_ended", { readonly leg: LegName } & LegEnding>
  | DomainEvent<"call.connected" | "call.spoken" | "call.dial_lost">
  | DomainEvent<"call.ended", CallSummary>
  | DomainEvent<"call.texted_back", { readonly messageId: string }>
  | DomainEvent<"call.text_skipped", { readonly reason: string }>;

interface LegState {
  readonly providerId?: string;
  readonly answeredAt?: Instant;
  readonly ending?: LegEnding & { readonly at: Instant };
}

/** An inbound or a gated call, as its events leave it. Facts are only ever added, so their order does not matter. */
export interface PhoneCall extends CallStart, Readonly<Record<LegName, LegState>> {
  readonly id: string;
  readonly tenant: string;
  readonly seq: number;
  readonly createdAt: Instant;
  readonly updatedAt: Instant;
  readonly connectedAt?: Instant;
  /** When our words had been said. */
  readonly spokenAt?: Instant;
  /** When we stopped waiting for word of the callee. */
  readonly dialLostAt?: Instant;
  readonly summary?: CallSummary & { readonly at: Instant };
  readonly messageId?: string;
}

export function evolvePhoneCall(call: PhoneCall | undefined, event: Recorded<PhoneCallEvent>): PhoneCall {
  const { stream: id, tenant, seq, at } = event;
  if (event.type === "call.started") {
    const legs = { caller: { providerId: event.data.providerId }, callee: {} };
    return { id, tenant, seq, createdAt: at, updatedAt: at, ...event.data, ...legs };
  }
  if (!call) throw new Error(`Stream ${id} does not begin with call.started`);
  return { ...call, ...callChanges(call, event), seq, updatedAt: at };
}

function callChanges(call: PhoneCall, event: Recorded<PhoneCallEvent>): Partial<PhoneCall> {
  const { at } = event;
  switch (event.type) {
    case "call.ringing":
      return { callee: { ...call.callee, providerId: event.data.providerId } };
    case "call.leg_answered":
      return { [event.data.leg]: { ...call[event.data.leg], answeredAt: at } };
    case "call.leg_ended": {
      const { leg, ...ending } = event.data;
      return { [leg]: { ...call[leg], ending: { at, ...call[leg].ending, ...ending } } };
    }
    case "call.connected":
      return { connectedAt: at };
    case "call.spoken":
      return { spokenAt: at };
    case "call.dial_lost":
      return { dialLostAt: at };
    case "call.ended":
      return { summary: { ...event.data, at } };
    case "call.texted_back":
      return { messageId: event.data.messageId };
    default:
      return {};
  }
}

/** The ending that explains a call: the callee's where there was one. */
export function decisiveEnding({ caller, callee }: PhoneCall): Pick<LegEnding, "cause" | "sipCode"> {
  const { cause = null, sipCode = null } = callee.ending ?? caller.ending ?? {};
  return { cause, sipCode };
}

/** Until it ends, a call is taken to cost its first minute. */
export function costOfCall({ summary, minutePrice }: PhoneCall): Money {
  return summary?.cost ?? minutePrice;
}
