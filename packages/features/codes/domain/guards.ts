import { HOUR, type Instant, SECOND, spellingsOf } from "@textrail/domain";
import type { Verification } from "./state.ts";

/** What SMS pumping is judged over. */
export const WATCH_MS = HOUR;

interface CodePolicy {
  readonly max_sends: number;
  readonly send_window_seconds: number;
  readonly prefix_per_hour: number;
  readonly pause_below: number;
  readonly pause_after: number;
  readonly pause_seconds: number;
}

export interface CodeCounts {
  /** Those that were approved, or that went out and have had time to be. */
  readonly settled: number;
  readonly approved: number;
}

export interface PrefixFacts extends CodeCounts {
  readonly started: number;
  readonly firstAt: Instant | null;
  readonly pausedUntil: Instant | null;
}

export interface CodeRefusal {
  readonly code: "too_many_codes" | "prefix_limit" | "prefix_paused";
  readonly detail: string;
  readonly until: Instant;
  /** The prefix is not paused yet, and is to be. */
  readonly pauses?: true;
}

/** Pumping walks through blocks of numbers. This one is wide enough to name nobody. */
export function codePrefix(e164: string): string {
  return spellingsOf(e164)[0].slice(0, -4);
}

export function hasCollapsed(
  { settled, approved }: CodeCounts,
  policy: Pick<CodePolicy, "pause_after" | "pause_below">,
): boolean {
  return settled >= policy.pause_after && approved < settled * policy.pause_below;
}

/** `recent` are the number's latest verifications. */
export function checkNumber(
  recent: readonly Verification[],
  { max_sends, send_window_seconds }: CodePolicy,
  now: Instant,
): CodeRefusal | null {
  const times = recent.flatMap(({ sentAt }) => sentAt).sort((first, second) => first - second);
  const until = (times.at(-max_sends) ?? 0) + send_window_seconds * SECOND;
  if (until <= now) return null;
  return {
    code: "too_many_codes",
    detail: `A number gets ${max_sends} codes in ${send_window_seconds} seconds.`,
    until,
  };
}

export function checkPrefix(
  facts: PrefixFacts,
  isResend: boolean,
  policy: CodePolicy,
  now: Instant,
): CodeRefusal | null {
  const paused = {
    code: "prefix_paused",
    detail: "Few codes to this block of numbers are approved, so it is paused.",
  } as const;
  if (facts.pausedUntil !== null && facts.pausedUntil > now) return { ...paused, until: facts.pausedUntil };
  if (hasCollapsed(facts, policy))
    return { ...paused, until: now + policy.pause_seconds * SECOND, pauses: true };
  if (isResend || facts.started < policy.prefix_per_hour) return null;
  const detail = `A block of numbers gets ${policy.prefix_per_hour} codes an hour.`;
  return { code: "prefix_limit", detail, until: (facts.firstAt ?? now) + WATCH_MS };
}
