import type { TenantPolicy } from "../policy.ts";
import { type Backoff, backoffMs, type Instant, MINUTE, SECOND } from "../time.ts";
import { decideCallFacts } from "./call.ts";
import { endStep, type FallbackEvent, type FallbackState, type StepRef, succeedStep } from "./state.ts";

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
