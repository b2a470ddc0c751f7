import { abandonChain, isOpenStep, skipAfterOptOut, skipRemainingSteps } from "../fallback/state.ts";
import type { TenantPolicy } from "../policy.ts";
import { mayFollowOptOut } from "../sending/rules/consent.ts";
import type { Instant } from "../time.ts";
import { isLive } from "./attempt.ts";
import type { MessageEvent } from "./events.ts";
import { closing, MAX_ATTEMPTS } from "./outcomes.ts";
import type { Message } from "./state.ts";
import { isFinal, type Reason } from "./status.ts";

// What callers and operators may ask of a message. Null means that it is too late, or too early, to ask.

export function decideCancel(message: Message, key?: string): MessageEvent[] | null {
  if (message.status === "canceled") return [];
  if (message.dueAt !== null && message.attempts.length > 0) return decideCampaignCancel(message, key);
  const skipped = message.chain?.trigger ? abandonChain(message.chain, "canceled", key) : [];
  if (message.status === "queued") return [closing("canceled", "canceled", key), ...skipped];
  return skipped.length > 0 ? skipped : null;
}

/** Ends all that has yet to happen: a retry too, and a chain that has not started. */
export function decideCampaignCancel({ dueAt, chain }: Message, key?: string): MessageEvent[] {
  const skipped = chain ? abandonChain(chain, "canceled", key) : [];
  return dueAt === null ? skipped : [closing("canceled", "canceled", key), ...skipped];
}

/** Not while an earlier attempt is known to be on its way, since that would surely double the text. */
export function decideResend(message: Message, key: string, now: Instant): MessageEvent[] | null {
  if (!isUnknown(message) || message.attempts.length >= MAX_ATTEMPTS || message.attempts.some(isLive))
    return null;
  return [{ type: "message.retry_scheduled", data: { dueAt: now, key } }];
}

export function decideClose(message: Message, key: string): MessageEvent[] | null {
  return isUnknown(message) ? [closing("failed", "closed_unknown", key)] : null;
}

/** A person knows that the text arrived. It counts as a receipt would, so no fallback follows. */
export function decideArrived(message: Message, key: string): MessageEvent[] | null {
  if (!isUnknown(message)) return null;
  const data = { attempt: message.attempts.length, status: "delivered", providerId: null, key } as const;
  return [{ type: "message.delivered", data }];
}

/** As under `on_unknown: fallback`, the message stays unknown, so that a receipt can still settle it. */
export function decideFallBack(message: Message, key: string): MessageEvent[] | null {
  const { chain } = message;
  if (!isUnknown(message) || !chain || chain.trigger || !chain.steps.some(isOpenStep)) return null;
  return [{ type: "fallback.started", data: { trigger: "unknown", key } }];
}

/** The last attempt's outcome is unknown and nothing else is under way, even if an earlier one got further. */
export function isUnknown(message: Message): boolean {
  return message.attempts.at(-1)?.status === "unknown" && message.dueAt === null && !isFinal(message.status);
}

/** Ends at once what an opt-out forbids, so that a later START does not let it through. */
export function decideAfterOptOut(message: Message, policy: TenantPolicy | undefined): MessageEvent[] {
  const skipped = message.chain
    ? skipAfterOptOut(message.chain, policy?.fallback.after_opt_out ?? false)
    : [];
  return message.dueAt === null || mayFollowOptOut(message)
    ? skipped
    : [closing("suppressed", "opted_out"), ...skipped];
}

export function decideAfterErasure({ dueAt, chain }: Message, key: string): MessageEvent[] {
  const skipped = chain ? skipRemainingSteps(chain, "erased", key) : [];
  return dueAt === null ? skipped : [closing("suppressed", "erased", key), ...skipped];
}

/** Ends all that would need a content that is damaged. Release 0.2.0 can explain only the reasons that it knows. */
export function decideAfterDamage(message: Message, mayUseNewForms: boolean): MessageEvent[] {
  const code = "content_damaged";
  const skipped = message.chain ? abandonChain(message.chain, code) : [];
  if (message.dueAt === null && !(message.voiceOnly && skipped.length > 0)) return skipped;
  const reason: Reason = mayUseNewForms
    ? { code, providerCode: null }
    : { code: "unclassified", providerCode: code };
  return [{ type: "message.failed", data: { reason } }, ...skipped];
}

/** Cancels a message that waits. One that a provider has, or may have, is noted, so that it is never tried again. */
export function decideReplace(message: Message, by: string): MessageEvent[] {
  const { chain, dueAt, status } = message;
  const skipped = chain && status !== "delivered" ? abandonChain(chain, "replaced") : [];
  if (dueAt !== null) return [closing("canceled", "replaced"), ...skipped];
  const mayGoOn =
    !isFinal(status) || skipped.length > 0 || (status !== "delivered" && chain?.steps.some(isOpenStep));
  return mayGoOn && !message.replacedBy ? [{ type: "message.replaced", data: { by } }, ...skipped] : [];
}
