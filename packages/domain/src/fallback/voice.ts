import type { DailyUsage } from "../contact/state.ts";
import type { MessageContent } from "../message/events.ts";
import type { Message } from "../message/state.ts";
import type { TenantPolicy } from "../policy.ts";
import { takesDailyAllowance } from "../sending/rules/limits.ts";
import { checkRules } from "../sending/rules/list.ts";
import type { SendContext } from "../sending/rules/rule.ts";
import { SECOND } from "../time.ts";
import { callResult, OUTCOME_UNKNOWN } from "./call.ts";
import { type ChainMove, type CurrentStep, record, recordAt, type StepRun } from "./move.ts";
import { endStep, succeedStep } from "./state.ts";

/** Word of a key press may come after word of the hang-up. */
const LATE_KEY_MS = 5 * SECOND;

export interface CallScript {
  /** A voice number of the account. It is the caller id of the onward call too. */
  readonly from: string;
  /** The message as written. Codes in it are read digit by digit, and any key menu is added. */
  readonly speech: string;
  /** The call reads a one-time code, so there is nothing to acknowledge and it offers no keys. */
  readonly isCode?: true | undefined;
  /** The number that key 2 dials. */
  readonly connectTo: string | null;
}

export function callScript(
  message: Message,
  content: MessageContent,
  step: number,
  from: string,
): CallScript {
  const asked = content.fallback?.[step - 1];
  const connectTo = (asked?.channel === "voice" && asked.connect_to) || null;
  return { from, speech: content.body, isCode: message.voiceOnly, connectTo };
}

/** What keeps a call from being placed now, if anything. */
export function beforeCall(message: Message, current: CurrentStep, around: SendContext): ChainMove | null {
  const { step, channel, state } = current;
  const verdict = checkRules("call", message, around);
  if (verdict.kind === "refuse") return record(endStep("skipped", current, verdict.reason));
  if (state.dueAt !== undefined && state.dueAt > around.now) return { need: "wait", until: state.dueAt };
  if (verdict.kind !== "defer") return null;
  return record([
    { type: "fallback.step_deferred", data: { step, channel, cause: verdict.cause, dueAt: verdict.until } },
  ]);
}

export function usageAfterStep(
  message: Message,
  run: StepRun,
  usage: DailyUsage,
  policy: TenantPolicy,
): DailyUsage | null {
  const isCounted = run.channel === "voice" && takesDailyAllowance(message, policy, "call");
  return isCounted ? { ...usage, sent: usage.sent + 1 } : null;
}

/** Ends the step of a call that may have been placed, by what is known of it. It is never placed again. */
export function awaitCall(message: Message, current: CurrentStep, { policy, now }: SendContext): ChainMove {
  const { call, starts } = current.state;
  const { voice } = policy.fallback;
  const success = succeedStep(current.chain, current);
  if (call?.acknowledged || call?.connected) return record(success);

  const result = callResult(call);
  const isEnough = result === "answered" && (message.voiceOnly || !voice?.require_acknowledgement);
  if (!call?.ended) {
    const overdueAt = (starts?.lastAt ?? now) + (voice?.unknown_after_seconds ?? 0) * SECOND;
    return recordAt(overdueAt, now, isEnough ? success : endStep("failed", current, OUTCOME_UNKNOWN));
  }
  if (isEnough) return record(success);
  if (result !== "answered") return record(endStep("failed", current, call.ended.result));
  return recordAt(call.ended.at + LATE_KEY_MS, now, endStep("failed", current, "not_acknowledged"));
}
