import {
  acceptMessage,
  allowedPhone,
  checkRules,
  type DailyUsage,
  evolveMessage,
  InvalidRequest,
  type MessageFacts,
  minutePriceIn,
  type Phone,
  type PhonePolicy,
  type SendContext,
} from "@textrail/domain";

type AllowanceDecision = { readonly reason: null; readonly usage: DailyUsage } | { readonly reason: string };

/** Whether an agent may call this person now. If so, `usage` has one more of the day's allowance taken. */
export function decideAllowance(phone: Phone, context: Omit<SendContext, "content">): AllowanceDecision {
  const { recipient, policy, now } = context;
  const barred = whyBarred(phone.e164, policy);
  if (barred) return { reason: barred.code };

  // The rules judge messages, so the call is put to them as one with no words. Its id sorts after every other.
  const facts: MessageFacts = {
    contactId: recipient.contact.id,
    priority: "normal",
    category: policy.calls.category,
    country: phone.country,
    encoding: "gsm7",
    segments: 0,
    estimatedCost: minutePriceIn(phone.country, policy),
    onUnknown: "hold",
  };
  const message = evolveMessage(undefined, acceptMessage("~", policy.name, facts, now));
  const verdict = checkRules("dial", message, { ...context, content: { to: phone.e164, body: "" } });
  if (verdict.kind === "refuse") return { reason: verdict.reason };
  // An agent is on the line, so what a text would wait for refuses a call.
  if (verdict.kind !== "allow") return { reason: "cause" in verdict ? verdict.cause : "not_now" };
  return { reason: null, usage: { ...recipient.usage, sent: recipient.usage.sent + 1 } };
}

/** What a text to this number would be refused with, before any rule is asked. */
export function whyBarred(number: string, policy: PhonePolicy): InvalidRequest | null {
  try {
    allowedPhone(number, "to", policy);
    return null;
  } catch (error) {
    if (error instanceof InvalidRequest) return error;
    throw error;
  }
}
