import type { DomainEvent, Recorded } from "../events.ts";
import type { Instant } from "../time.ts";

export type FallbackStep =
  | { readonly channel: "sqs" }
  | { readonly channel: "email"; readonly to: string; readonly subject?: string | undefined }
  | { readonly channel: "voice"; readonly connect_to?: string | undefined };

export type FallbackChannel = FallbackStep["channel"];
export type FallbackTrigger = "failed" | "expired" | "suppressed" | "timeout" | "unknown";

export const STEP_STATUSES = ["pending", "running", "succeeded", "failed", "skipped"] as const;

export interface StepState {
  readonly channel: FallbackChannel;
  readonly status: (typeof STEP_STATUSES)[number];
  readonly cause?: string | undefined;
  readonly startedAt?: Instant;
}

export interface FallbackState {
  /** What started the chain; absent until it starts. */
  readonly trigger?: FallbackTrigger;
  readonly steps: readonly StepState[];
}

interface StepData {
  /** Counted from 1. */
  readonly step: number;
  readonly channel: FallbackChannel;
  readonly cause?: string | undefined;
  readonly key?: string | undefined;
}

export type FallbackEvent =
  | DomainEvent<"fallback.started", { readonly trigger: FallbackTrigger }>
  | DomainEvent<"fallback.step_started" | `fallback.step_${"succeeded" | "failed" | "skipped"}`, StepData>;

export function initialFallback(channels: readonly FallbackChannel[]): FallbackState {
  return { steps: channels.map((channel) => ({ channel, status: "pending" })) };
}

export function evolveFallback(chain: FallbackState, event: Recorded<FallbackEvent>): FallbackState {
  if (event.type === "fallback.started") return { ...chain, trigger: event.data.trigger };
  const status = event.type.slice("fallback.step_".length) as "started" | StepState["status"];
  const change: Partial<StepState> =
    status === "started" ? { status: "running", startedAt: event.at } : { status, cause: event.data.cause };
  const steps = chain.steps.map((step, index) =>
    index + 1 === event.data.step ? { ...step, ...change } : step,
  );
  return { ...chain, steps };
}

export function skipRemainingSteps(chain: FallbackState, cause: string, key?: string): FallbackEvent[] {
  return chain.steps.flatMap(({ channel, status }, index): FallbackEvent[] =>
    status === "pending"
      ? [{ type: "fallback.step_skipped", data: { step: index + 1, channel, cause, key } }]
      : [],
  );
}
