import type { DomainEvent, Recorded } from "../events.ts";
import type { Money } from "../money.ts";
import { total } from "../objects.ts";
import type { Instant } from "../time.ts";
import { type CallFact, type CallState, evolveCall, OUTCOME_UNKNOWN } from "./call.ts";
import { priceOfTalk } from "./price.ts";

export type FallbackStep =
  | { readonly channel: "sqs" }
  | { readonly channel: "email"; readonly to: string; readonly subject?: string | undefined }
  | { readonly channel: "voice"; readonly connect_to?: string | undefined };

export type FallbackChannel = FallbackStep["channel"];
export type FallbackTrigger = "failed" | "expired" | "suppressed" | "timeout" | "unknown" | "requested";

export const STEP_STATUSES = ["pending", "running", "succeeded", "failed", "skipped"] as const;

export interface StepState {
  readonly channel: FallbackChannel;
  readonly status: (typeof STEP_STATUSES)[number];
  /** Why it waits, failed or was skipped. */
  readonly cause?: string | undefined;
  /** A call that has to wait: not before this. */
  readonly dueAt?: Instant;
  /** A call starts again when its provider is known not to have taken it. */
  readonly starts?: { readonly count: number; readonly firstAt: Instant; readonly lastAt: Instant };
  /** The account that places the call. */
  readonly account?: string | undefined;
  readonly call?: CallState;
  /** Absent on the calls of releases that did not price them, like `answeredAt`. */
  readonly minutePrice?: Money | undefined;
  readonly answeredAt?: Instant;
}

export interface FallbackState {
  /** What started the chain; absent until it starts. */
  readonly trigger?: FallbackTrigger;
  readonly steps: readonly StepState[];
}

export interface StepRef {
  /** Counted from 1. */
  readonly step: number;
  readonly channel: FallbackChannel;
}

type Ending = "succeeded" | "failed" | "skipped";

type StepEvent =
  | DomainEvent<"fallback.step_started", StepRef & Pick<StepState, "account" | "minutePrice">>
  | DomainEvent<"fallback.step_deferred", StepRef & { readonly cause: string; readonly dueAt: Instant }>
  | DomainEvent<"fallback.step_stalled", StepRef & { readonly cause: string }>
  | DomainEvent<
      `fallback.step_${Ending}`,
      StepRef & { readonly cause?: string | undefined; readonly key?: string | undefined }
    >
  | CallFact;

export type FallbackEvent =
  DomainEvent<"fallback.started", { readonly trigger: FallbackTrigger; readonly key?: string }> | StepEvent;

export function initialFallback(channels: readonly FallbackChannel[]): FallbackState {
  return { steps: channels.map((channel) => ({ channel, status: "pending" })) };
}

export function evolveFallback(chain: FallbackState, event: Recorded<FallbackEvent>): FallbackState {
  if (event.type === "fallback.started") return { ...chain, trigger: event.data.trigger };
  const steps = chain.steps.map((step, index) =>
    index + 1 === event.data.step ? { ...step, ...stepChanges(step, event) } : step,
  );
  return { ...chain, steps };
}

function stepChanges(step: StepState, event: Recorded<StepEvent>): Partial<StepState> {
  switch (event.type) {
    case "fallback.step_started": {
      const { count, firstAt } = step.starts ?? { count: 0, firstAt: event.at };
      const starts = { count: count + 1, firstAt, lastAt: event.at };
      const { account, minutePrice } = event.data;
      return { status: "running", cause: undefined, starts, account, minutePrice };
    }
    case "fallback.step_deferred":
      return { status: "pending", cause: event.data.cause, dueAt: event.data.dueAt };
    case "fallback.step_stalled":
      return { cause: event.data.cause };
    case "fallback.step_succeeded":
    case "fallback.step_failed":
    case "fallback.step_skipped":
      return { status: event.type.slice("fallback.step_".length) as Ending, cause: event.data.cause };
    case "fallback.call_answered":
      return { call: evolveCall(step.call, event), ...(step.minutePrice && { answeredAt: event.at }) };
    default:
      return { call: evolveCall(step.call, event) };
  }
}

export function isOpenStep({ status }: StepState): boolean {
  return status === "pending" || status === "running";
}

export function endStep(ending: Exclude<Ending, "succeeded">, ref: StepRef, cause: string): FallbackEvent[] {
  return [{ type: `fallback.step_${ending}`, data: { step: ref.step, channel: ref.channel, cause } }];
}

/** One success ends the chain. */
export function succeedStep(chain: FallbackState, { step, channel }: StepRef): FallbackEvent[] {
  return [
    { type: "fallback.step_succeeded", data: { step, channel } },
    ...skipRemainingSteps(chain, "not_needed"),
  ];
}

export function skipRemainingSteps(chain: FallbackState, cause: string, key?: string): FallbackEvent[] {
  return skipSteps(chain, ({ status }) => status === "pending", cause, key);
}

/** Also skips a step that is waiting out an outage, which might otherwise be tried for ever. */
export function abandonChain(chain: FallbackState, cause: string, key?: string): FallbackEvent[] {
  return skipSteps(chain, isWaiting, cause, key);
}

export function skipAfterOptOut(chain: FallbackState, callsOnly: boolean): FallbackEvent[] {
  return skipSteps(chain, (step) => isWaiting(step) && (step.channel === "voice" || !callsOnly), "opted_out");
}

/** A running step has a cause only once it has stalled. */
function isWaiting({ status, cause }: StepState): boolean {
  return status === "pending" || (status === "running" && cause !== undefined);
}

function skipSteps(
  chain: FallbackState,
  isSkipped: (step: StepState) => boolean,
  cause: string,
  key?: string,
): FallbackEvent[] {
  return chain.steps.flatMap((state, index): FallbackEvent[] =>
    isSkipped(state)
      ? [{ type: "fallback.step_skipped", data: { step: index + 1, channel: state.channel, cause, key } }]
      : [],
  );
}

/** In millionths. A call that may have been placed is taken to cost its first minute, until it ends. */
export function costOfChain(chain: FallbackState | undefined): number {
  return chain ? total(chain.steps, costOfStep) : 0;
}

function costOfStep({ minutePrice, answeredAt, call, status, cause }: StepState): number {
  if (!minutePrice) return 0;
  if (call?.ended) return answeredAt ? priceOfTalk(minutePrice, call.ended.at - answeredAt).micros : 0;
  return call || status === "running" || cause === OUTCOME_UNKNOWN ? minutePrice.micros : 0;
}
