import { CLOCK_SLACK_MS, type Receipt, usableEvidence } from "@textrail/domain";
import { latestMessagesTo, linkProviderIds, type Transaction } from "@textrail/store";
import { type AttemptRef, recordOutcomes } from "./outcomes.ts";

/** How many of a person's latest messages are looked through for an attempt. */
export const SIBLINGS_READ = 200;

interface UnknownAttempt extends AttemptRef {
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
  const own = message?.state.attempts[attempt - 1];
  if (own?.status !== "unknown") return "none";
  const siblings = await latestMessagesTo(tx.sql, unknown.contactId, SIBLINGS_READ);
  const others = siblings.flatMap(({ id, attempts }) =>
    attempts.filter((each) => each.account === account && (id !== messageId || each.attempt !== attempt)),
  );
  if (others.some((each) => each.status === "sending" && each.startedAt <= own.overdueAt + CLOCK_SLACK_MS))
    return "too_early";

  for (const receipt of usableEvidence(own, others, candidates)) {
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
