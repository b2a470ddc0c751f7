import type { FallbackChannel, Instant, Message, MessageContent, StepOutcome } from "@textrail/domain";

/** A step whose intent is committed. */
export interface Errand {
  readonly message: Message;
  readonly content: MessageContent;
  /** Counted from 1. */
  readonly step: number;
  /** When consent was last checked. */
  readonly checkedAt: Instant;
}

export interface Report {
  readonly errand: Errand;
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
  /** Reports on every errand, also when the far end fails. */
  perform(errands: readonly Errand[]): Promise<Report[]>;
}

/** The same every time that a step is tried, so that a receiver can tell a repeat. */
export function errandId({ message, step }: Errand): string {
  return `fbk_${message.id}_${step}`;
}
