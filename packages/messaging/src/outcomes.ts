import {
  type Attempt,
  concernsContact,
  decideAfterFailure,
  decideAfterRefusal,
  decideOutcome,
  decideReached,
  disprovesRefusal,
  type Failure,
  isFinal,
  type MessageContent,
  matchesProviderId,
  type SendOutcome,
  signalOf,
} from "@textrail/domain";
import {
  type AttemptRef,
  type ContactRef,
  findAttempts,
  followSpellings,
  type LimiterObservation,
  latestMessagesTo,
  type MessageStream,
  REVIEW_QUEUE,
  readMessages,
  type Transaction,
} from "@textrail/store";
import { recordConsent, suppressOptedOut } from "./consent.ts";

export type { AttemptRef };

export interface ProviderReport {
  /** The account that the report came through. It can speak only of its own attempts. */
  readonly account: string;
  /** Null for a receipt that names no attempt, and must be found by the provider's id. */
  readonly about: AttemptRef | null;
  readonly outcome: SendOutcome;
  /** The provider called us with it, which shows that its webhooks arrive. */
  readonly isWebhook?: boolean;
  /** It has waited for longer than a reply to a send can take. */
  readonly isReplyOverdue?: boolean;
}

interface Matched {
  /** Null for report that says nothing of a sender's health. */
  readonly observation: LimiterObservation | null;
}

/** Folds providers' replies and receipts into their messages. Null for report that matches no attempt. */
export async function recordOutcomes(
  tx: Transaction,
  batch: readonly ProviderReport[],
): Promise<(Matched | null)[]> {
  const refs = await resolveAttempts(tx, batch);
  const personal = batch.flatMap(
    (report, index) => (concernsContact(failureOf(report)?.class) && refs[index]) || [],
  );
  await tx.lockContacts(
    await readMessages(
      tx.sql,
      personal.map((ref) => ref.messageId),
    ),
  );
  await tx.lockMessages(refs.flatMap((ref) => ref?.messageId ?? []));

  const reached: ContactRef[] = [];
  const results: (Matched | null)[] = [];
  for (const [index, report] of batch.entries()) {
    const ref = refs[index];
    const message = ref && tx.message(ref.messageId);
    const attempt = ref && message?.state.attempts[ref.attempt - 1];
    if (!message || !attempt || !isAbout(report, attempt)) {
      results.push(null);
      continue;
    }
    const events = decideOutcome(message.state, attempt, report.outcome);
    message.record(events);
    const senders = tx.tenants.get(message.state.tenant)?.senders ?? [];
    if (events.length > 0) message.record(decideAfterFailure(message.state, senders, tx.now, Math.random()));
    if (events.length > 0 && concernsContact(failureOf(report)?.class))
      await learnAboutRecipient(tx, message, attempt.attempt);
    if (disprovesRefusal(attempt, events)) reached.push(message.state);
    // Nothing watches an attempt once it is held or due to be resent, so late report of it needs a review too.
    if (events.length > 0 && (attempt.status === "unknown" || report.outcome.kind === "unknown"))
      tx.schedule(REVIEW_QUEUE.job(message.state.id, tx.now));
    const signal = (events.length > 0 && signalOf(report.outcome)) || (report.isWebhook ? "other" : null);
    const { account, sender, startedAt: attemptStartedAt } = attempt;
    const { contactId } = message.state;
    results.push({
      observation: signal && {
        signal,
        isWebhook: report.isWebhook,
        failure: failureOf(report),
        account,
        sender,
        contactId,
        attemptStartedAt,
      },
    });
  }
  markReachable(tx, reached);
  return results;
}

function providerIdOf({ outcome }: ProviderReport): string | undefined {
  return outcome.kind === "accepted" ? outcome.receipt.providerId : undefined;
}

function failureOf({ outcome }: ProviderReport): Failure | undefined {
  const source = outcome.kind === "accepted" ? outcome.receipt : outcome;
  return "failure" in source ? source.failure : undefined;
}

function isAbout(report: ProviderReport, attempt: Attempt): boolean {
  const providerId = providerIdOf(report);
  return attempt.account === report.account && (!providerId || matchesProviderId(attempt, providerId));
}

async function resolveAttempts(
  tx: Transaction,
  batch: readonly ProviderReport[],
): Promise<(AttemptRef | undefined)[]> {
  const ids = batch.map((report) => {
    const providerId = !report.about && providerIdOf(report);
    return providerId ? { account: report.account, providerId, isReplyOverdue: report.isReplyOverdue } : null;
  });
  const found = await findAttempts(
    tx.sql,
    ids.flatMap((id) => id ?? []),
  );
  return ids.map((id, index) => (id ? found.get(id) : (batch[index]?.about ?? undefined)));
}

function markReachable(tx: Transaction, recipients: readonly ContactRef[]): void {
  tx.requireLocked(recipients);
  for (const { contactId } of recipients)
    tx.contact(contactId).record(decideReached(tx.contact(contactId).state, tx.now));
}

const RECENT_MESSAGES = 50;

async function learnAboutRecipient(tx: Transaction, message: MessageStream, number: number): Promise<void> {
  const { id, contactId, attempts } = message.state;
  const attempt = attempts[number - 1];
  if (!attempt) return;
  const [stored, contents] = await Promise.all([
    latestMessagesTo(tx.sql, contactId, RECENT_MESSAGES),
    tx.contents<MessageContent>([id]),
  ]);
  const recent = stored
    .map((each) => tx.message(each.id)?.state ?? each)
    .filter((each) => isFinal(each.status) && each.attempts.length > 0);
  await followSpellings(tx, [message.state], contents);
  const contact = tx.contact(contactId);
  const events = decideAfterRefusal(contact.state, { messageId: id, attempt }, recent, tx.now);
  recordConsent(tx, contact, events, { phone: contents.get(id)?.to });
  if (events.length > 0) await suppressOptedOut(tx, [contact]);
}
