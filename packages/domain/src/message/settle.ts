import type { Instant } from "../time.ts";
import { decideClose, decideFallBack, decideResend } from "./actions.ts";
import type { MessageEvent, SearchResult } from "./events.ts";
import { searchResultOf } from "./review.ts";
import type { Message } from "./state.ts";

export const SETTLE_ACTIONS = ["resend", "fallback", "close"] as const;
/** How many unknown messages one request may look at. */
export const MAX_SETTLED = 10_000;

/** One decision about many unknown messages. */
export interface Settlement {
  readonly action: (typeof SETTLE_ACTIONS)[number];
  readonly until: Instant;
  readonly search?: SearchResult | undefined;
  readonly key: string;
}

const DECIDERS = { resend: decideResend, fallback: decideFallBack, close: decideClose };

/**
 * Null unless the message matched before `until` and still does. So what is done is never more than what a dry run
 * counted, and a repeat cannot resend a message whose new attempt was lost as well.
 */
export function decideSettle(
  message: Message,
  { action, until, search, key }: Settlement,
  now: Instant,
): MessageEvent[] | null {
  const last = message.attempts.at(-1);
  if (last?.unknownAt === undefined || last.unknownAt >= until) return null;
  if (search && (search !== searchResultOf(message) || (last.search?.at ?? 0) >= until)) return null;
  return DECIDERS[action](message, key, now);
}
