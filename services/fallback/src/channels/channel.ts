import type { FallbackChannel, Instant, Message, MessageContent, StepOutcome } from "@textrail/domain";

/** A step whose intent is committed. */
export interface StartedStep {
  readonly message: Message;
  readonly content: MessageContent;
  /** Counted from 1. */
  readonly step: number;
  /** When consent was last checked. */
  readonly checkedAt: Instant;
}

export interface StepResult {
  readonly started: StartedStep;
  readonly outcome: StepOutcome;
  /** For the log: a code or an error's name. A server's own words may repeat the message. */
  readonly error?: string | undefined;
}

/** One way in which one tenant reaches people. */
export interface Channel {
  readonly name: FallbackChannel;
  readonly batchSize: number;
  /** How long a dead worker's steps wait before another takes them. */
  readonly leaseMs: number;
  /** Reports on every started, also when the far end fails. */
  perform(steps: readonly StartedStep[]): Promise<StepResult[]>;
}

/** The same every time that a step is tried, so that a receiver can tell a repeat. */
export function stepId({ message, step }: StartedStep): string {
  return `fbk_${message.id}_${step}`;
}
