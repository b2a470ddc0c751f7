import type { CallMove, LegReport } from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import { acceptMessages } from "@textrail/messaging";
import type { Account, Tenant } from "@textrail/settings";
import { addSpend, addSpendWithinShare, lockSpendShare, type Transaction } from "@textrail/store";
import { decideMissedText, textBackEvent } from "./domain/missed-text.ts";
import { nextCallMoves, nextLookAt } from "./domain/moves.ts";
import { decideEnd, decideLegReport } from "./domain/progress.ts";
import { type CallContent, costOfCall, type PhoneCall } from "./domain/state.ts";
import { type CallStream, lockCall } from "./store.ts";

/** One job for each call, in case its webhooks are lost or the process that steers it dies. */
export const CALL_WATCH_QUEUE = defineQueue("call_watch");

/** A locked call. */
export interface OpenCall {
  readonly stream: CallStream;
  /** Missing once erased. */
  readonly content: CallContent | undefined;
}

/** A call as it was committed, and what it needs next. */
export interface CallStep {
  readonly call: PhoneCall;
  readonly moves: readonly CallMove[];
  /** This commit began the call. */
  readonly isNew: boolean;
}

export async function openCall(
  tx: Transaction,
  account: Account,
  providerId: string,
): Promise<OpenCall | undefined> {
  const stream = await lockCall(tx, account.name, providerId);
  if (!stream) return undefined;
  const [content] = (await tx.contents<CallContent>([stream.state.id])).values();
  return { stream, content };
}

/** Records the reports and all that follows from them: the call's end, its cost, and a text if it was missed. */
export async function recordReports(
  tx: Transaction,
  { tenant, name }: Account,
  { stream, content }: OpenCall,
  reports: readonly LegReport[],
): Promise<CallStep> {
  for (const report of reports) stream.record(decideLegReport(stream.state, report));
  const end = decideEnd(stream.state);
  stream.record(end);
  if (end.length > 0 && content?.missedText) await textBack(tx, tenant, stream, content);

  const { state: call, added } = stream;
  const stored = storedOf(stream);
  const cost = costOfCall(call).micros - (stored ? costOfCall(stored).micros : 0);
  if (call.direction === "inbound")
    await addSpendWithinShare(tx, tenant, "inbound calls", cost, call.createdAt);
  else addSpend(tx, tenant, cost, call.createdAt);

  const lookAt = added.length > 0 ? nextLookAt(call, tx.now) : null;
  if (lookAt !== null) tx.schedule(CALL_WATCH_QUEUE.of(name).job(call.id, lookAt));
  return {
    call,
    moves: nextCallMoves(call, { content, words: tenant.calls.words, now: tx.now }),
    isNew: !stored,
  };
}

/** Undefined for a call that begins in this transaction. */
function storedOf({ stored }: CallStream): PhoneCall | undefined {
  return stored?.seq ? stored : undefined;
}

async function textBack(
  tx: Transaction,
  tenant: Tenant,
  stream: CallStream,
  given: CallContent,
): Promise<void> {
  await tx.lockContacts([stream.state]);
  // An erasure may have held the lock.
  const [content] = storedOf(stream) ? (await tx.contents<CallContent>([stream.state.id])).values() : [given];
  const contact = tx.contact(stream.state.contactId);
  const draft =
    content && decideMissedText(stream.state, content, { usage: contact.usage, policy: tenant, now: tx.now });
  if (!draft) return;
  if ("reason" in draft) return stream.record([textBackEvent(draft)]);
  // The text adds to the day's spend when it leaves, as any does.
  const share = await lockSpendShare(tx, tenant, "texts back");
  const { micros } = draft.facts.estimatedCost;
  if (micros > share.left) return stream.record([textBackEvent({ reason: "spend_limit" })]);

  const [accepted] = await acceptMessages(tx, [{ tenant, draft }]);
  if (accepted?.kind !== "created") return;
  if (accepted.message.dueAt !== null) share.add(micros);
  contact.usage = { ...contact.usage, textedBackAt: tx.now };
  stream.record([textBackEvent({ messageId: accepted.message.id })]);
}
