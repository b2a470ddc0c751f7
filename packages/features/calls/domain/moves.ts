import {
  type CallMove,
  type Instant,
  type LegReport,
  liveLegs,
  MINUTE,
  SECOND,
  spokenText,
} from "@textrail/domain";
import type { CallWords } from "./policy.ts";
import { decideLegReport, resultOfCall, WORD_DUE_MS } from "./progress.ts";
import type { CallContent, PhoneCall } from "./state.ts";

/** Slower than any voice reads. */
const MS_PER_CHARACTER = 120;
const QUIET_MS = 4 * SECOND;
const LONG_QUIET_MS = 30 * SECOND;

interface MoveContext {
  /** Missing once erased. */
  readonly content: CallContent | undefined;
  readonly words: CallWords;
  readonly now: Instant;
}

/** What a call needs now. It follows from the call's state alone, so any process can take a call over. */
export function nextCallMoves(call: PhoneCall, context: MoveContext): CallMove[] {
  const { action, caller, callee, connectedAt, dialLostAt } = call;
  const { content, words } = context;
  const hangUps = liveLegs(call).map((leg) => ({ type: "hang_up", leg }) as const);
  if (caller.ending) return hangUps;
  if (action === "reject") return [{ type: "reject" }];
  if (action === "say") return [farewell(call, content?.say ?? words.failed, call.createdAt, context)];
  if (connectedAt) return callee.ending ? hangUps : [];

  const failedAt = dialLostAt ?? callee.ending?.at;
  if (failedAt !== undefined) {
    const drop = hangUps.filter(({ leg }) => leg === "callee");
    return [...drop, farewell(call, wordsOfFailure(call, words), failedAt, context)];
  }
  if (callee.answeredAt) return [{ type: "bridge" }];
  return callee.providerId || !content?.dial ? [] : [{ type: "dial", ...content.dial }];
}

/** Whether the call knows all this already, and waits for no command. */
export function changesNothing(
  call: PhoneCall,
  reports: readonly LegReport[],
  words: CallWords,
  now: Instant,
): boolean {
  const isKnown = reports.every((report) => decideLegReport(call, report).length === 0);
  return isKnown && nextCallMoves(call, { content: undefined, words, now }).length === 0;
}

/** Says the words, and hangs up once they have been said, or should have been. */
function farewell(
  { caller, spokenAt }: PhoneCall,
  words: string,
  since: Instant,
  { now }: MoveContext,
): CallMove {
  const overAt =
    Math.max(since, caller.answeredAt ?? 0) + WORD_DUE_MS + spokenText(words).length * MS_PER_CHARACTER;
  return spokenAt || now >= overAt ? { type: "hang_up", leg: "caller" } : { type: "say", words };
}

function wordsOfFailure(call: PhoneCall, words: CallWords): string {
  if (call.direction === "inbound") return words.unavailable;
  const result = resultOfCall(call);
  return Object.hasOwn(words, result) ? words[result as keyof CallWords] : words.failed;
}

/** When to ask the provider about a call if nothing is heard from `since` on, or null once it needs no watching. */
export function nextLookAt(call: PhoneCall, since: Instant): Instant | null {
  const live = liveLegs(call).length;
  if (call.summary && live === 0) return null;
  const isWaitedFor = !(call.connectedAt && live === 2) && since < call.updatedAt + 2 * MINUTE;
  return since + (isWaitedFor ? QUIET_MS : LONG_QUIET_MS);
}
