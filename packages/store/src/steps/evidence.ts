import type { Receipt } from "@textrail/domain";
import { linkProviderIds } from "../log/statements.ts";
import type { Transaction } from "../log/transaction.ts";
import { latestMessagesTo } from "../queries/messages.ts";
import { type AttemptRef, recordOutcomes } from "./outcomes.ts";

const RECENT_MESSAGES = 200;

export interface UnknownAttempt extends AttemptRef {
  readonly account: string;
  readonly contactId: string;
  readonly tenant: string;
}

/**
 * Settles an unknown attempt with the first of the provider's look-alike messages that is no other attempt's.
 * The same words may go to the same person twice, so while another call to them is out, it is too early to tell.
 */
export async function adoptEvidence(
  tx: Transaction,
  unknown: UnknownAttempt,
  candidates: readonly Receipt[],
): Promise<"adopted" | "too_early" | "none"> {
  if (candidates.length === 0) return "none";
  const { account, messageId, attempt } = unknown;
  await tx.lockContacts([unknown]);
  const [message] = await tx.lockMessages([messageId]);
  if (message?.state.attempts[attempt - 1]?.status !== "unknown") return "none";
  const siblings = await latestMessagesTo(tx.sql, unknown.contactId, RECENT_MESSAGES);
  const calls = siblings.flatMap((sibling) => sibling.attempts).filter((each) => each.account === account);
  const latestCall = message.state.attempts[attempt - 1]?.overdueAt ?? 0;
  if (calls.some((each) => each.status === "sending" && each.startedAt <= latestCall + CLOCK_SLACK_MS))
    return "too_early";

  for (const receipt of candidates) {
    const linked = await linkProviderIds(tx.sql, [
      { providerId: receipt.providerId, account, messageId, attempt },
    ]);
    if (linked.count === 0) continue;
    // Whatever its status, the provider has it.
    const proof: Receipt =
      receipt.status === "unrecognized" ? { status: "submitted", providerId: receipt.providerId } : receipt;
    await recordOutcomes(tx, [{ account, about: unknown, outcome: { kind: "accepted", receipt: proof } }]);
    return "adopted";
  }
  return "none";
}

/** How far a provider's clock may be from ours, and how long it may take to create a message it has received. */
export const CLOCK_SLACK_MS = 60_000;
