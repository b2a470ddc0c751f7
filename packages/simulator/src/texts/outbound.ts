import { nameOf, type SimulatedAccount } from "../accounts.ts";
import { dialectOf } from "../dialect.ts";
import { type ApiReplies, accepts, replyAs } from "../faults.ts";
import type { Reply } from "../http.ts";
import { magicBehaviour } from "../magic-numbers.ts";
import { type Network, preciseNow } from "../network.ts";
import { succeeded } from "../webhook-poster.ts";
import { measure } from "./segments.ts";
import {
  isFinal,
  type PlannedReceipt,
  progressOf,
  type SimulatedText,
  type TextBehaviour,
  type TextDraft,
  type TextState,
} from "./text.ts";

const QUEUED: TextState = { status: "queued" };
const SENT: TextState = { status: "sent" };
const DELIVERED: TextState = { status: "delivered" };

export function composeText(account: SimulatedAccount, draft: TextDraft): SimulatedText {
  const { encoding, segments } = measure(draft.body);
  return {
    provider: account.provider,
    account: nameOf(account),
    id: dialectOf(account).newTextId(draft.media.length > 0),
    encoding,
    segments: draft.media.length > 0 ? 1 : segments,
    arrivedAt: preciseNow(),
    reachedHandset: false,
    state: QUEUED,
    ...draft,
  };
}

/** Answers a valid request to send `text`. */
export async function submitText(
  network: Network,
  account: SimulatedAccount,
  text: SimulatedText,
  replies: ApiReplies,
): Promise<Reply> {
  const behaviour = behaviourOf(network, account, text);
  const { refuse } = behaviour;
  if (refuse?.status === 400)
    network.refusedTexts.add({ ...text, state: { status: "failed", code: refuse.code } });
  if (!accepts(behaviour)) return replyAs(behaviour, replies, network.timers);
  const report = carry(network, account, text, behaviour);
  if (behaviour.receiptsBeforeReply) await report();
  const reply = await replyAs(behaviour, replies, network.timers);
  if (!behaviour.receiptsBeforeReply) setImmediate(report);
  return reply;
}

/** Sends a text that no API request waits for. */
export function sendText(network: Network, account: SimulatedAccount, text: SimulatedText): void {
  const behaviour = behaviourOf(network, account, text);
  if (accepts(behaviour)) void carry(network, account, text, behaviour)();
}

function behaviourOf(network: Network, account: SimulatedAccount, text: SimulatedText): TextBehaviour {
  const route = { account: text.account, phone: text.to, number: text.from, pool: text.pool };
  const blocked = account.handlesKeywords !== false && network.blocks.covers(route);
  const natural = blocked
    ? { refuse: { status: 400, code: dialectOf(account).optedOutCode } }
    : magicBehaviour(text);
  return { ...natural, ...network.textBehaviour?.(text) };
}

/** Settles the text's fate at once, and returns the step that reports it. */
function carry(
  network: Network,
  account: SimulatedAccount,
  text: SimulatedText,
  behaviour: TextBehaviour,
): () => Promise<void> {
  const outcome = behaviour.outcome ?? furthestFinal(behaviour.receipts ?? []) ?? DELIVERED;
  text.reachedHandset = outcome.status === "delivered" || outcome.status === "sent";
  network.texts.add(text);
  network.conversations.addText(text, outcome);
  const url = behaviour.dropCallbackQuery ? text.callbackUrl?.replace(/\?[^#]*/, "") : text.callbackUrl;
  return async () => {
    for (const receipt of behaviour.receipts ?? usualReceipts(outcome)) {
      if (receipt.delayMs) await network.timers.sleep(receipt.delayMs);
      if (progressOf(receipt) > progressOf(text.state)) text.state = receipt;
      const result = url && (await network.poster.deliver(dialectOf(account).receipt(text, receipt, url)));
      if (result && succeeded(result) && isFinal(receipt)) text.isEndAcknowledged = true;
    }
    text.state = outcome;
  };
}

function furthestFinal(receipts: readonly TextState[]): TextState | undefined {
  return receipts.filter(isFinal).sort((a, b) => progressOf(b) - progressOf(a))[0];
}

function usualReceipts(outcome: TextState): readonly PlannedReceipt[] {
  if (outcome.status === "queued") return [];
  return outcome.status === "delivered" || outcome.status === "undelivered" ? [SENT, outcome] : [outcome];
}
