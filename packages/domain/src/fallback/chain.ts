import { isUnknown } from "../message/actions.ts";
import type { Message } from "../message/state.ts";
import { hasOptedOut } from "../sending/rules/consent.ts";
import type { SendContext } from "../sending/rules/rule.ts";
import { quietHoursRule } from "../sending/rules/timing.ts";
import { duringRollout, SECOND } from "../time.ts";
import { type ChainMove, type CurrentStep, NO_MOVE, record, recordAt } from "./move.ts";
import {
  abandonChain,
  endStep,
  type FallbackEvent,
  type FallbackState,
  type FallbackTrigger,
  isOpenStep,
  skipRemainingSteps,
} from "./state.ts";
import { awaitCall, beforeCall } from "./voice.ts";

/** The whole of a chain's logic. Ask under the contact's lock, so that no STOP slips in before the intent. */
export function nextInChain(message: Message, around: SendContext): ChainMove {
  const { chain, status } = message;
  const state = chain?.steps.find(isOpenStep);
  if (!chain || !state) return NO_MOVE;
  // A step that was under way at a cancel may have come back to wait since.
  const isCanceled = status === "canceled" || chain.steps.some(({ cause }) => cause === "canceled");
  if (status === "delivered" || isCanceled) {
    if (!chain.trigger) return NO_MOVE;
    const skipped = abandonChain(chain, isCanceled ? "canceled" : status);
    if (skipped.length > 0) return record(skipped);
  }
  if (!chain.trigger) return beforeChain(message, chain, around);
  return takeStep(
    message,
    { step: chain.steps.indexOf(state) + 1, channel: state.channel, state, chain },
    around,
  );
}

function beforeChain(message: Message, chain: FallbackState, around: SendContext): ChainMove {
  const { content, policy, now } = around;
  const start = (trigger: FallbackTrigger): FallbackEvent[] => [
    { type: "fallback.started", data: { trigger } },
  ];
  const { status, reason, fallbackAfterSeconds } = message;
  if (!content) return record(skipRemainingSteps(chain, "erased"));
  if (reason) {
    const isWanted =
      reason.code === "opted_out"
        ? policy.fallback.after_opt_out
        : status !== "suppressed" || reason.code === "unreachable";
    if (!isWanted) return record(skipRemainingSteps(chain, reason.code));
    return record(start(status === "suppressed" || status === "expired" ? status : "failed"));
  }
  if (message.onUnknown === "fallback" && isUnknown(message) && message.attempts.at(-1)?.held) {
    return record(start("unknown"));
  }
  if (fallbackAfterSeconds === undefined) return NO_MOVE;
  const wantedAt = Math.max(message.createdAt, message.sendAt ?? 0);
  const hours = quietHoursRule.check(message, { ...around, now: wantedAt }, "text");
  const allowedAt = hours.kind === "defer" ? hours.until : wantedAt;
  return recordAt(allowedAt + fallbackAfterSeconds * SECOND, now, start("timeout"));
}

function takeStep(message: Message, current: CurrentStep, around: SendContext): ChainMove {
  const { content, recipient, policy } = around;
  const { step, channel, state } = current;
  if (channel === "voice" && state.status === "running") return awaitCall(current, around);
  const skip = (cause: string): ChainMove => record(endStep("skipped", current, cause));
  if (!content) return skip("erased");
  if (!policy.fallback[channel]) {
    const until = duringRollout(message.createdAt, around.now);
    return until ? { need: "wait", until } : skip("not_configured");
  }
  const isStopped = hasOptedOut(message, recipient) || message.reason?.code === "opted_out";
  if (isStopped && (channel === "voice" || !policy.fallback.after_opt_out)) return skip("opted_out");

  const hindrance = channel === "voice" ? beforeCall(message, current, around) : null;
  if (hindrance) return hindrance;
  const account = channel === "voice" ? policy.fallback.voice?.account : undefined;
  // A queue or a mail server is simply asked again, so those steps start only once.
  const intent: FallbackEvent[] =
    state.status === "pending" ? [{ type: "fallback.step_started", data: { step, channel, account } }] : [];
  return { need: "run", step, channel, intent, content };
}
