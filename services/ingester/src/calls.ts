import {
  type CallScript,
  callScript,
  decideCallFacts,
  type Message,
  type MessageContent,
  parseAttemptId,
} from "@textrail/domain";
import type { CallWebhook, WebhookAnswer } from "@textrail/providers";
import { Problem } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import { readContact, recordInChain, type Store, type Transaction } from "@textrail/store";

/** Commits what a call's event says, then moves the call on. The fallback service draws the conclusions. */
export async function ingestCall(
  store: Store,
  account: Account,
  webhook: CallWebhook,
): Promise<WebhookAnswer> {
  const { voice, answer } = account.provider;
  if (!voice) return answer(null);
  const script = await store.transact((tx) => recordCall(tx, account, webhook), {
    tenant: account.tenant.name,
    share: "sends",
    kind: "calls",
  });
  try {
    return await voice.steerCall(webhook, script);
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
  if (webhook.event)
    recordInChain(
      tx,
      account.tenant,
      stream,
      decideCallFacts(state.call, step, webhook.providerId, webhook.event),
    );
  return webhook.cue && readScript(tx, account, stream.state, step);
}

async function readScript(
  tx: Transaction,
  { tenant }: Account,
  message: Message,
  step: number,
): Promise<CallScript | null> {
  const content = (await tx.contents<MessageContent>([message.id])).get(message.id);
  const { voice } = tenant.fallback;
  if (!content || !voice) return null;
  const { state } = await readContact(tx.sql, tx.vault.contactOf(tenant.name, content.to));
  return state.consent === "opted_out" ? null : callScript(message, content, step, voice.from);
}
