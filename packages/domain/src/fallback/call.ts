import type { DomainEvent, Recorded } from "../events.ts";
import type { Instant } from "../time.ts";

export const CALL_RESULTS = ["answered", "busy", "no_answer", "rejected", "bad_number", "failed"] as const;

/** How a voice call ended. */
export type CallResult = (typeof CALL_RESULTS)[number];

/** Events may repeat and come in any order. Each proves that the call was placed. */
export type CallEvent =
  | { readonly type: "started" | "answered" }
  | { readonly type: "pressed"; readonly digit: string }
  /** What became of the onward call to `connect_to`. */
  | { readonly type: "connected" | "unavailable" }
  | ({ readonly type: "ended" } & CallEnding);

interface CallEnding {
  readonly result: CallResult;
  /** The provider's own word. */
  readonly cause?: string | null;
  readonly sipCode?: number | null;
}

type Milestone = "answered" | "acknowledged" | "connected" | "unavailable";

/** What is known of a call. Facts are only ever added, so their order does not matter. */
export type CallState = {
  readonly providerId: string;
  readonly ended?: { readonly result: CallResult; readonly at: Instant };
} & { readonly [Each in Milestone]?: true };

export type CallFact =
  | DomainEvent<"fallback.call_placed", { readonly step: number; readonly providerId: string }>
  | DomainEvent<`fallback.call_${Milestone}`, { readonly step: number }>
  | DomainEvent<"fallback.call_ended", { readonly step: number } & CallEnding>;

export function evolveCall(call: CallState | undefined, fact: Recorded<CallFact>): CallState {
  if (fact.type === "fallback.call_placed") return { providerId: fact.data.providerId };
  if (!call) throw new Error(`Stream ${fact.stream} has ${fact.type} before fallback.call_placed`);
  if (fact.type === "fallback.call_ended")
    return { ...call, ended: { result: fact.data.result, at: fact.at } };
  return { ...call, [fact.type.slice("fallback.call_".length)]: true };
}

/** What a provider's event adds to all that is known. A repeat yields nothing. */
export function decideCallFacts(
  call: CallState | undefined,
  step: number,
  providerId: string,
  event: CallEvent,
): CallFact[] {
  const facts: CallFact[] = call ? [] : [{ type: "fallback.call_placed", data: { step, providerId } }];
  for (const milestone of provenBy(event)) {
    if (!call?.[milestone]) facts.push({ type: `fallback.call_${milestone}`, data: { step } });
  }
  if (event.type === "ended" && !call?.ended) {
    const { type: _, ...ending } = event;
    facts.push({ type: "fallback.call_ended", data: { step, ...ending } });
  }
  return facts;
}

/** Null until the call is answered or ends. */
export function callResult(call: CallState | undefined): CallResult | null {
  return call?.answered ? "answered" : (call?.ended?.result ?? null);
}

function provenBy(event: CallEvent): Milestone[] {
  switch (event.type) {
    case "started":
      return [];
    case "answered":
      return ["answered"];
    case "pressed":
      return event.digit === "1" ? ["answered", "acknowledged"] : ["answered"];
    case "ended":
      return event.result === "answered" ? ["answered"] : [];
    default:
      return ["answered", event.type];
  }
}

/** The cause of a step whose call may have been placed. */
export const OUTCOME_UNKNOWN = "outcome_unknown";
