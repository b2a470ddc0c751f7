import {
  callScript,
  decideCallFacts,
  type Message,
  type MessageContent,
  parseAttemptId,
} from "@textrail/domain";
import type { CallScript, CallWebhook, WebhookAnswer } from "@textrail/providers";
import { type Account, Problem } from "@textrail/runtime";
import { readContactStates, type Store, type Transaction } from "@textrail/store";

/** Commits what a call's event says, then moves the call on. The fallback service draws the conclusions. */
export async function ingestCall(
  store: Store,
  account: Account,
  webhook: CallWebhook,
): Promise<WebhookAnswer> {
  const script = await store.transact((tx) => recordCall(tx, account, webhook));
  try {
    return await account.provider.steerCall(webhook, script);
  } catch (error) {
    store.log.warn({ err: error, account: account.name, call: webhook.attemptId }, "call not steered");
    throw new Problem(503, "provider_unavailable", "The provider did not take the call's next command.");
  }
}

/** Returns the call's script if it waits for one and may go on. */
async function recordCall(
  tx: Transaction,
  account: Account,
  webhook: CallWebhook,
): Promise<CallScript | null> {
  const about = parseAttemptId(webhook.attemptId);
  if (!about) return null;
  const step = about.attempt;
  const [stream] = await tx.lockMessages([about.messageId]);
  const state = stream?.state.chain?.steps[step - 1];
  if (!stream || state?.account !== account.name) return null;
  if (webhook.event) stream.record(decideCallFacts(state.call, step, webhook.providerId, webhook.event));
  return webhook.cue && readScript(tx, account, stream.state, step);
}

async function readScript(
  tx: Transaction,
  { tenant }: Account,
  { id, contactId }: Message,
  step: number,
): Promise<CallScript | null> {
  const [contents, contacts] = await Promise.all([
    tx.vault.read<MessageContent>(tx.sql, [id]),
    readContactStates(tx.sql, [contactId]),
  ]);
  const content = contents.get(id);
  const { voice } = tenant.fallback;
  if (!content || !voice || contacts.get(contactId)?.consent === "opted_out") return null;
  return callScript(content, step, voice.from);
}
