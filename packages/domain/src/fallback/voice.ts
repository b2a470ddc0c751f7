import type { DailyUsage } from "../contact/usage.ts";
import type { MessageContent } from "../message/content.ts";
import type { Message } from "../message/state.ts";
import { allowsCountry, type TenantPolicy } from "../policy.ts";
import {
  allowedHours,
  consentRefusal,
  countsTowardDailyLimit,
  isOverDailyLimit,
} from "../sending/departure.ts";
import { SECOND } from "../time.ts";
import { callResult } from "./call.ts";
import {
  type ChainMove,
  type ChainSurroundings,
  type CurrentStep,
  record,
  recordAt,
  type StepRun,
} from "./move.ts";
import { endStep, succeedStep } from "./state.ts";

/** Word of a key press may come after word of the hang-up. */
const LATE_KEY_MS = 5 * SECOND;
const OUTCOME_UNKNOWN = "outcome_unknown";

export interface CallScript {
  /** A voice number of the account. It is the caller id of the onward call too. */
  readonly from: string;
  /** The message as written. Codes in it are read digit by digit, and the key menu is added. */
  readonly speech: string;
  /** The number that key 2 dials. */
  readonly connectTo: string | null;
}

export function callScript(content: MessageContent, step: number, from: string): CallScript {
  const asked = content.fallback?.[step - 1];
  return { from, speech: content.body, connectTo: (asked?.channel === "voice" && asked.connect_to) || null };
}

/** What keeps a call from being placed now, if anything. */
export function beforeCall(
  message: Message,
  content: MessageContent,
  current: CurrentStep,
  { recipient, policy, now }: ChainSurroundings,
): ChainMove | null {
  const { step, channel, state, chain } = current;
  const skip = (cause: string): ChainMove => record(endStep("skipped", current, cause));
  const refusal = consentRefusal(message, recipient.contact, policy);
  if (refusal) return skip(refusal);
  if (!allowsCountry(policy, message.country)) return skip("country_not_allowed");
  if (content.body.trim() === "") return skip("empty_body");
  if (chain.steps.some(({ cause }) => cause === OUTCOME_UNKNOWN)) return skip("earlier_call_unknown");
  if (state.dueAt !== undefined && state.dueAt > now) return { need: "wait", until: state.dueAt };
  const window = allowedHours(message, content, policy, now);
  if (!window.open) {
    const data = { step, channel, cause: "quiet_hours", dueAt: window.opensAt };
    return record([{ type: "fallback.step_deferred", data }]);
  }
  return !state.starts && isOverDailyLimit(message, recipient, policy) ? skip("daily_limit") : null;
}

/** A call counts toward the daily limit as a message of its own, once, however many starts it takes. */
export function usageAfterStep(
  message: Message,
  run: StepRun,
  usage: DailyUsage,
  policy: TenantPolicy,
): DailyUsage | null {
  const isNewCall = run.channel === "voice" && !message.chain?.steps[run.step - 1]?.starts;
  return isNewCall && countsTowardDailyLimit(message, policy) ? { ...usage, sent: usage.sent + 1 } : null;
}

/** Ends the step of a call that may have been placed, by what is known of it. It is never placed again. */
export function awaitCall(current: CurrentStep, { policy, now }: ChainSurroundings): ChainMove {
  const { call, starts } = current.state;
  const { voice } = policy.fallback;
  const success = succeedStep(current.chain, current);
  if (call?.acknowledged || call?.connected) return record(success);

  const result = callResult(call);
  const isEnough = result === "answered" && !voice?.require_acknowledgement;
  if (!call?.ended) {
    const overdueAt = (starts?.lastAt ?? now) + (voice?.unknown_after_seconds ?? 0) * SECOND;
    return recordAt(overdueAt, now, isEnough ? success : endStep("failed", current, OUTCOME_UNKNOWN));
  }
  if (isEnough) return record(success);
  if (result !== "answered") return record(endStep("failed", current, call.ended.result));
  return recordAt(call.ended.at + LATE_KEY_MS, now, endStep("failed", current, "not_acknowledged"));
}
