import type { Message, MessageEvent, Recorded } from "@textrail/domain";

/** What one commit did to one message. Metrics and traces are derived from these. */
export interface MessageChange {
  readonly stored: Message | undefined;
  readonly state: Message;
  readonly added: readonly Recorded<MessageEvent>[];
}

export function accountOf(message: Message, { attempt }: { readonly attempt: number }): string {
  return message.attempts.find((each) => each.attempt === attempt)?.account ?? "";
}
