import type {
  CALL_DIRECTIONS,
  CallLegs,
  DomainEvent,
  Instant,
  LegEnding,
  LegName,
  Money,
  PhoneCallResult,
  Recorded,
} from "@textrail/domain";

export const CALL_DECISIONS = ["allowed", "refused"] as const;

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

/** An inbound or a gated call, as its events leave it. Facts are only ever added, so their order does not matter. */
export interface PhoneCall extends CallStart, CallLegs {
  readonly tenant: string;
  readonly seq: number;
  readonly createdAt: Instant;
  readonly updatedAt: Instant;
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
