import {
  type AccountLimiters,
  type AttemptDecision,
  accountLimiterId,
  atRate,
  type Candidate,
  capsFor,
  decideClaim,
  defaultBurst,
  formatAttemptId,
  type Instant,
  LEAD_MS,
  NEW_LIMITER,
  numberIdOf,
  outgoingBody,
  type Rate,
  type RatedLimiter,
  SECOND,
  type SenderPolicy,
  schedule,
  senderLimiterId,
  sendsMedia,
  shareLimiters,
} from "@textrail/domain";
import type { AttemptRef } from "@textrail/messaging";
import type { OutgoingText } from "@textrail/providers";
import type { Account, Tenant } from "@textrail/settings";
import {
  dequeue,
  followSpellings,
  type Limiters,
  lockCounters,
  lockLimiters,
  lockToSend,
  messagesBehind,
  peekDue,
  type QueuedMessage,
  saveCounters,
  saveLimiters,
  type Transaction,
} from "@textrail/store";
import type { ClaimSize } from "./claim-size.ts";
import type { SenderFeature } from "./context.ts";
import { queueMessages } from "./intake.ts";
import { CALLS_QUEUE } from "./reviewer.ts";

/** A committed attempt, to be made at `at` and never after `deadlineAt`. */
export interface Call extends AttemptRef {
  readonly at: Instant;
  readonly deadlineAt: Instant;
  readonly overdueAt: Instant;
  readonly text: OutgoingText;
}

interface Claim {
  /** Their attempts are committed with the claim. */
  readonly calls: readonly Call[];
  /** When to claim again; null when nothing more is due. */
  readonly moreAt: Instant | null;
}

/** The watches of many claims fall due together, and so share a transaction. */
const WATCH_TICK_MS = 400;

/** Takes an account's next tokens and starts an attempt with each, in one transaction. */
export async function claim(
  tx: Transaction,
  account: Account,
  room: number,
  size: ClaimSize,
  features: readonly SenderFeature[],
): Promise<Claim> {
  const { tenant } = account;
  const senders = tenant.senders.filter((sender) => sender.account === account.name);
  const lines = senders.map((sender) => ({
    sender: sender.id,
    depth: depthOf(sender, Math.min(room, size.most)),
  }));
  const [locked, due] = await Promise.all([
    lockLimiters(tx, [accountLimiterId(account.name), ...senders.map(({ id }) => senderLimiterId(id))]),
    // Behind the lock, or a claim that waited for it would miss the critical messages that came meanwhile.
    peekDue(tx.sql, lines, tx.now),
  ]);
  const limiters = withLimits(account, senders, shareLimiters(senders, locked));
  // A call that got no answer keeps its place until another gets one, so a provider that hangs takes one wave.
  const least = Number(room === account.settings.max_in_flight);
  const capacity = Math.min(size.most, Math.max(least, room - limiters.account.limiter.breaker.strikes));
  if (capacity === 0) return { calls: [], moreAt: null };

  // A dry run says which messages are worth locking. The real one gives tokens only to those that may leave.
  const plan = schedule(limiters, due, capacity, tx.now);
  if (plan.slots.length === 0) return { calls: [], moreAt: plan.moreAt };
  const picked = size.take(plan.slots.map((slot) => slot.item));
  const candidates = await lockCandidates(tx, tenant, picked, features);
  const counters = await lockCounters(
    tx,
    tenant.name,
    candidates.flatMap(({ caps }) => caps),
  );
  const timeoutSeconds = account.settings.timeout_seconds;
  const decided = decideClaim(candidates, {
    limiters,
    counters,
    timeoutSeconds,
    policy: tenant,
    now: tx.now,
  });

  for (const [{ message }, { events }] of decided.attempts) tx.message(message.id)?.record(events);
  for (const [contactId, usage] of decided.usages) tx.contact(contactId).usage = usage;
  saveCounters(tx, tenant.name, decided.counters);
  const next: Limiters = new Map(
    [...decided.limiters.senders].map(([id, each]) => [senderLimiterId(id), each.limiter]),
  );
  saveLimiters(
    tx,
    locked,
    shareLimiters(senders, next).set(accountLimiterId(account.name), decided.limiters.account.limiter),
  );

  const calls = decided.attempts.flatMap(([candidate, { start }]) => callOf(candidate, start, senders) ?? []);
  watch(tx, tenant, calls);
  const stayed = decided.attempts.flatMap(([{ message }, { start }]) => (start ? [] : message.id));
  const pruned = picked.flatMap(({ messageId }) => (tx.message(messageId) ? [] : messageId));
  if (stayed.length + pruned.length > 0) {
    tx.write(dequeue(tx.sql, [...stayed, ...pruned]));
    await queueMessages(
      tx,
      stayed.flatMap((id) => tx.message(id)?.state ?? []),
    );
  }
  return { calls, moreAt: calls.length < plan.slots.length ? tx.now : plan.moreAt };
}

/** Locks the recipients too, so that no STOP can commit between the check and the attempt. */
async function lockCandidates(
  tx: Transaction,
  tenant: Tenant,
  picked: readonly QueuedMessage[],
  features: readonly SenderFeature[],
): Promise<Candidate[]> {
  const ids = picked.map((item) => item.messageId);
  const [, contents] = await Promise.all([tx.lockContacts(picked), lockToSend(tx, ids)]);
  const messages = ids.flatMap((id) => tx.message(id)?.state ?? []);
  await followSpellings(tx, messages, contents);
  const canceled = (
    await Promise.all(features.map((feature) => feature.canceled?.(tx.sql, messages) ?? []))
  ).flat();
  const behind = await messagesBehind(tx.sql, messages);
  return picked.flatMap(({ messageId, contactId, sender, priority, segments }) => {
    const [message, content] = [tx.message(messageId)?.state, contents.get(messageId)];
    if (!message) return [];
    const recipient = tx.recipient(contactId, tenant);
    const caps = content ? capsFor(message, content, tenant, tx.now) : [];
    const isCanceled = canceled.includes(messageId);
    return {
      sender,
      priority,
      segments,
      message,
      content,
      recipient,
      caps,
      isCanceled,
      isBehind: behind.has(messageId),
    };
  });
}

function callOf(
  { message, content }: Candidate,
  start: AttemptDecision["start"],
  senders: readonly SenderPolicy[],
): Call | null {
  if (!start || !content) return null;
  const { attempt, at, deadlineAt, overdueAt, validitySeconds } = start;
  const withMedia = sendsMedia(message);
  const text = {
    origin: senders.find(({ id }) => id === start.sender) ?? {},
    to: content.to,
    body: outgoingBody(content, withMedia),
    mediaUrls: (withMedia && content.mediaUrls) || [],
    validitySeconds,
    attemptId: formatAttemptId(message.id, attempt),
  };
  return { messageId: message.id, attempt, at, deadlineAt, overdueAt, text };
}

/** One job watches the whole claim, in case this worker dies or the receipts never come. */
function watch(tx: Transaction, { delivery }: Tenant, calls: readonly Call[]): void {
  if (!calls[0]) return;
  const earliest = Math.min(calls[0].overdueAt, tx.now + delivery.poll_after_seconds * SECOND);
  const ids = calls.map((call) => call.messageId);
  tx.schedule(
    CALLS_QUEUE.job(calls[0].text.attemptId, Math.ceil(earliest / WATCH_TICK_MS) * WATCH_TICK_MS, ids),
  );
}

/** One more than a sender could send now, so that we learn whether more is waiting. */
function depthOf({ burst, rate }: SenderPolicy, capacity: number): number {
  return Math.min(capacity, Math.ceil(burst + (rate * LEAD_MS) / SECOND)) + 1;
}

function withLimits(
  { name, settings: { rate, burst } }: Account,
  senders: readonly SenderPolicy[],
  limiters: Limiters,
): AccountLimiters {
  const hasTwins = senders.some(({ twinOf }) => twinOf);
  const rated = (id: string, limit: Rate | null, bucketId?: string): RatedLimiter => {
    const limiter = limiters.get(id) ?? NEW_LIMITER;
    return { limiter: limit ? atRate(limiter, limit.rate) : limiter, limit, bucketId };
  };
  return {
    account: rated(
      accountLimiterId(name),
      rate === undefined ? null : { rate, burst: burst ?? defaultBurst(rate) },
    ),
    senders: new Map(
      senders.map((sender) => [
        sender.id,
        rated(senderLimiterId(sender.id), sender, hasTwins ? numberIdOf(sender) : undefined),
      ]),
    ),
  };
}
