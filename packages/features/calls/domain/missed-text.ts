import {
  DAY,
  type Draft,
  draftMessage,
  type Instant,
  InvalidRequest,
  type TenantPolicy,
  type Usage,
} from "@textrail/domain";
import { ANONYMOUS } from "./policy.ts";
import type { CallContent, PhoneCall, PhoneCallEvent } from "./state.ts";

/** The text that answers a call which has just ended, why there is none, or null where none is wanted. */
export function decideMissedText(
  { summary }: PhoneCall,
  { from, to, missedText }: CallContent,
  { usage, policy, now }: { readonly usage: Usage; readonly policy: TenantPolicy; readonly now: Instant },
): Draft | { readonly reason: string } | null {
  if (missedText === undefined || summary?.result === "answered") return null;
  if (now < (usage.textedBackAt ?? 0) + DAY) return { reason: "already_texted" };
  if (!from.startsWith("+")) return { reason: ANONYMOUS };
  if (from === to || policy.senders.some((sender) => sender.from === from)) return { reason: "own_number" };

  // Neither a resend nor a fallback: one would be a second text, and the other would ring the caller back.
  const request = { to: from, body: missedText, on_unknown: "hold", fallback: [] } as const;
  const called = policy.senders.find((sender) => sender.from === to);
  try {
    return draftMessage({ ...request, from: called?.id }, policy, now);
  } catch (error) {
    if (error instanceof InvalidRequest) return { reason: error.code };
    throw error;
  }
}

export function textBackEvent(
  outcome: { readonly messageId: string } | { readonly reason: string },
): PhoneCallEvent {
  return "messageId" in outcome
    ? { type: "call.texted_back", data: outcome }
    : { type: "call.text_skipped", data: outcome };
}
