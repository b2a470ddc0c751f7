import type { MessageContent } from "../message/events.ts";
import type { Instant } from "../time.ts";
import type { FallbackEvent, FallbackState, StepRef, StepState } from "./state.ts";

/** What a chain needs next. Once the events of `record` are recorded, ask again. */
export type ChainMove =
  | { readonly need: "nothing" }
  | { readonly need: "record"; readonly events: FallbackEvent[] }
  | { readonly need: "wait"; readonly until: Instant }
  | StepRun;

/** A side effect is due. `intent` must be committed first. */
export interface StepRun extends StepRef {
  readonly need: "run";
  readonly intent: FallbackEvent[];
  readonly content: MessageContent;
}

/** The first step that has not ended. */
export interface CurrentStep extends StepRef {
  readonly state: StepState;
  readonly chain: FallbackState;
}

export const NO_MOVE: ChainMove = { need: "nothing" };

export function record(events: FallbackEvent[]): ChainMove {
  return { need: "record", events };
}

export function recordAt(time: Instant, now: Instant, events: FallbackEvent[]): ChainMove {
  return time > now ? { need: "wait", until: time } : record(events);
}
