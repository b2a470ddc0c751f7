import { isUnknown } from "../message/actions.ts";
import { isUnconfirmed, type Message } from "../message/state.ts";
import type { TenantPolicy } from "../policy.ts";
import { hasOptedOut } from "../sending/rules/consent.ts";
import { minutePriceIn } from "../sending/rules/limits.ts";
import type { SendContext } from "../sending/rules/rule.ts";
import { quietHoursRule } from "../sending/rules/timing.ts";
import { isTestTenant } from "../sending/test-traffic.ts";
import { type Backoff, backoffMs, duringRollout, type Instant, MINUTE, SECOND } from "../time.ts";
import { decideCallFacts } from "./call.ts";
import { type ChainMove, type CurrentStep, NO_MOVE, record, recordAt } from "./move.ts";
import {
  abandonChain,
  endStep,
  type FallbackEvent,
  type FallbackState,
  type FallbackTrigger,
  isOpenStep,
  type StepRef,
  skipRemainingSteps,
  succeedStep,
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
  if (fallbackAfterSeconds === undefined || isUnconfirmed(message)) return NO_MOVE;
  const wantedAt = Math.max(message.createdAt, message.sendAt ?? 0);
  const hours = quietHoursRule.check(message, { ...around, now: wantedAt }, "text");
  const allowedAt = hours.kind === "defer" ? hours.until : wantedAt;
  return recordAt(allowedAt + fallbackAfterSeconds * SECOND, now, start("timeout"));
}

function takeStep(message: Message, current: CurrentStep, around: SendContext): ChainMove {
  const { content, recipient, policy } = around;
  const { step, channel, state } = current;
  if (channel === "voice" && state.status === "running") return awaitCall(message, current, around);
  const skip = (cause: string): ChainMove => record(endStep("skipped", current, cause));
  if (isTestTenant(message.tenant)) return skip("test");
  if (!content || content.isTextDeleted) return skip("erased");
  if (message.replacedBy) return skip("replaced");
  if (!policy.fallback[channel]) {
    const until = duringRollout(message.createdAt, around.now);
    return until ? { need: "wait", until } : skip("not_configured");
  }
  const isStopped = hasOptedOut(message, recipient) || message.reason?.code === "opted_out";
  if (isStopped && (channel === "voice" || !policy.fallback.after_opt_out)) return skip("opted_out");

  const hindrance = channel === "voice" ? beforeCall(message, current, around) : null;
  if (hindrance) return hindrance;
  const call = channel === "voice" && {
    account: policy.fallback.voice?.account,
    minutePrice: minutePriceIn(message.country, policy),
  };
  // A queue or a mail server is simply asked again, so those steps start only once.
  const intent: FallbackEvent[] =
    state.status === "pending" ? [{ type: "fallback.step_started", data: { step, channel, ...call } }] : [];
  return { need: "run", step, channel, intent, content };
}

export const STEP_BACKOFF: Backoff = { firstMs: SECOND, capMs: MINUTE };

/** What came of a step's side effect. A cause is a fixed word, never a server's own text. */
export type StepOutcome =
  | { readonly kind: "done" }
  /** The provider has the call, or may have it. Its events will say more. */
  | { readonly kind: "calling"; readonly providerId: string | null }
  | { readonly kind: "refused"; readonly cause: string }
  /** Another try may work. For a call, it also means that none was placed. */
  | { readonly kind: "retry"; readonly cause: string };

export function decideStepOutcome(
  chain: FallbackState,
  ref: StepRef,
  outcome: StepOutcome,
  { policy, now, jitter }: { readonly policy: TenantPolicy; readonly now: Instant; readonly jitter: number },
): FallbackEvent[] {
  const { step, channel } = ref;
  const state = chain.steps[step - 1];
  if (outcome.kind === "calling") {
    return outcome.providerId
      ? decideCallFacts(state?.call, step, outcome.providerId, { type: "started" })
      : [];
  }
  if (state?.status !== "running" || !state.starts || state.call) return [];
  if (outcome.kind === "done") return succeedStep(chain, ref);
  const { cause } = outcome;
  if (outcome.kind === "refused") return endStep("failed", ref, cause);

  // With nothing to give way to, a job or a mail waits out any outage. A call that late would only disturb.
  const mayGiveUp = channel === "voice" || chain.steps.some(({ status }) => status === "pending");
  if (mayGiveUp && now >= state.starts.firstAt + policy.fallback.retry_seconds * SECOND) {
    return endStep("failed", ref, cause);
  }
  if (channel !== "voice") {
    return state.cause ? [] : [{ type: "fallback.step_stalled", data: { step, channel, cause } }];
  }
  const dueAt = now + backoffMs(STEP_BACKOFF, state.starts.count, jitter);
  return [{ type: "fallback.step_deferred", data: { step, channel, cause, dueAt } }];
}
