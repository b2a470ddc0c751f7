import type { DailyUsage } from "../contact/state.ts";
import { decideCampaignCancel } from "../message/actions.ts";
import type { AttemptStart, MessageContent, MessageEvent } from "../message/events.ts";
import { type Message, nextCharge } from "../message/state.ts";
import { extend } from "../objects.ts";
import type { SenderPolicy, TenantPolicy } from "../policy.ts";
import { type Instant, SECOND } from "../time.ts";
import { eligibleSenders } from "./routing.ts";
import { takesDailyAllowance } from "./rules/limits.ts";
import { checkRules, verdictEvents } from "./rules/list.ts";
import { sentAtAfter } from "./rules/recipient-rate.ts";
import type { Cap, Recipient, SendContext } from "./rules/rule.ts";
import { type AccountLimiters, CALL_WINDOW_MS, schedule, type Waiting } from "./schedule.ts";

const RECORDING_GRACE_MS = 2 * SECOND;

/** A token of one sender's. */
interface Slot {
  readonly sender: SenderPolicy;
  readonly at: Instant;
  readonly timeoutSeconds: number;
  readonly isProbe: boolean;
}

export interface AttemptDecision {
  readonly events: MessageEvent[];
  /** Absent when the text stays. */
  readonly start?: AttemptStart & { readonly at: Instant; readonly validitySeconds: number | null };
}

/** Every rule, checked under the contact's lock at the moment that a text would leave. */
export function decideAttempt(message: Message, slot: Slot, context: SendContext): AttemptDecision {
  const { now } = context;
  if (message.dueAt === null || message.dueAt > now) return { events: [] };
  const verdict = checkRules("text", message, context);
  if (verdict.kind !== "allow") return { events: verdictEvents(verdict) };

  const {
    sender: { id: sender, account, provider },
    at,
  } = slot;
  const deadlineAt = at + CALL_WINDOW_MS;
  const overdueAt = deadlineAt + slot.timeoutSeconds * SECOND + RECORDING_GRACE_MS;
  const attempt = message.attempts.length + 1;
  const data = {
    attempt,
    sender,
    account,
    provider,
    deadlineAt,
    overdueAt,
    probe: slot.isProbe || undefined,
  };
  // The provider has a queue of its own, which must not carry the text past what the rules allow.
  const validMs = verdict.until - now;
  const validitySeconds = Number.isFinite(validMs) ? Math.max(1, Math.floor(validMs / SECOND)) : null;
  return { events: [{ type: "message.sending", data }], start: { at, validitySeconds, ...data } };
}

/** A locked message that is next in its sender's line. `sender` and `segments` are as its queue row has them. */
export interface Candidate extends Waiting {
  readonly message: Message;
  readonly content: MessageContent | undefined;
  readonly recipient: Recipient;
  readonly caps: readonly Cap[];
  readonly isCanceled: boolean;
  readonly isBehind: boolean;
}

interface ClaimFacts {
  readonly limiters: AccountLimiters;
  /** The caps' counters, by name. */
  readonly counters: ReadonlyMap<string, number>;
  readonly timeoutSeconds: number;
  readonly policy: TenantPolicy;
  readonly now: Instant;
}

interface ClaimDecision extends Pick<ClaimFacts, "limiters" | "counters"> {
  readonly attempts: readonly (readonly [Candidate, AttemptDecision])[];
  /** By contact. */
  readonly usages: ReadonlyMap<string, DailyUsage>;
}

/** Gives an account's next tokens to the candidates that may leave. Each start counts against those after it. */
export function decideClaim(candidates: readonly Candidate[], facts: ClaimFacts): ClaimDecision {
  const {
    policy,
    now,
    timeoutSeconds,
    limiters: { account, senders },
  } = facts;
  const attempts: [Candidate, AttemptDecision][] = [];
  const usages = new Map<string, DailyUsage>();
  const counters = new Map(facts.counters);
  const after = (cap: Cap): number => (counters.get(cap.counter) ?? 0) + cap.amount;

  function decide({ message, content, caps, ...candidate }: Candidate, at: Instant): AttemptDecision {
    if (candidate.isCanceled) return { events: decideCampaignCancel(message) };
    const sender = eligibleSenders(message, policy.senders).find(({ id }) => id === candidate.sender);
    // The queue row is older than the message's state, or than the settings.
    if (!sender || nextCharge(message).segments !== candidate.segments) return { events: [] };

    const { contact, ownLimit } = candidate.recipient;
    const usage = usages.get(contact.id) ?? candidate.recipient.usage;
    const isProbe = [account, senders.get(sender.id)].some((each) => each?.limiter.breaker.open);
    const exceeded = caps.find((cap) => after(cap) > cap.most);
    const context = {
      content,
      recipient: { contact, usage, ownLimit },
      exceeded,
      isBehind: candidate.isBehind,
      policy,
      now,
    };
    const decision = decideAttempt(message, { sender, at, timeoutSeconds, isProbe }, context);
    if (!decision.start) return decision;

    for (const cap of caps) counters.set(cap.counter, after(cap));
    const lastMessageId = message.keywordReply ? usage.lastMessageId : message.id;
    const sent = usage.sent + Number(takesDailyAllowance(message, policy, "text"));
    const sentAt = sentAtAfter(message, usage, policy, now);
    usages.set(contact.id, extend(usage, { sender: usage.sender ?? sender.id, lastMessageId, sent, sentAt }));
    return decision;
  }

  const { limiters } = schedule(facts.limiters, candidates, candidates.length, now, (candidate, at) => {
    const decision = decide(candidate, Math.ceil(at));
    attempts.push([candidate, decision]);
    return decision.start !== undefined;
  });
  return { attempts, usages, counters, limiters };
}
