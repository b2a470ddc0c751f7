import { abandonChain } from "../fallback/state.ts";
import type { Instant } from "../time.ts";
import type { MessageEvent } from "./events.ts";
import { closing, MAX_ATTEMPTS } from "./outcomes.ts";
import type { Message } from "./state.ts";
import { isFinal } from "./status.ts";

// What callers and operators may ask of a message. Null means that it is too late, or too early, to ask.

export function decideCancel(message: Message, key?: string): MessageEvent[] | null {
  if (message.status === "canceled") return [];
  const skipped = message.chain?.trigger ? abandonChain(message.chain, "canceled", key) : [];
  if (message.status === "queued") return [closing("canceled", "canceled", key), ...skipped];
  return skipped.length > 0 ? skipped : null;
}

/** Ends all that has yet to happen: a retry too, and a chain that has not started. */
export function decideCampaignCancel({ dueAt, chain }: Message, key?: string): MessageEvent[] {
  const skipped = chain ? abandonChain(chain, "canceled", key) : [];
  return dueAt === null ? skipped : [closing("canceled", "canceled", key), ...skipped];
}

export function decideResend(message: Message, key: string, now: Instant): MessageEvent[] | null {
  if (!isUnknown(message) || message.attempts.length >= MAX_ATTEMPTS) return null;
  return [{ type: "message.retry_scheduled", data: { dueAt: now, key } }];
}

export function decideClose(message: Message, key: string): MessageEvent[] | null {
  return isUnknown(message) ? [closing("failed", "closed_unknown", key)] : null;
}

/** The last attempt's outcome is unknown and nothing else is under way, even if an earlier one got further. */
export function isUnknown(message: Message): boolean {
  return message.attempts.at(-1)?.status === "unknown" && message.dueAt === null && !isFinal(message.status);
}
