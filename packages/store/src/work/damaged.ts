import { decideAfterDamage, type MessageContent } from "@textrail/domain";
import type { Transaction } from "../log/transaction.ts";
import { mayUseNewForms } from "../upgrade-gate.ts";

/** Locks messages that are about to be sent, and reads their contents. One whose content is damaged fails here. */
export async function lockToSend(
  tx: Transaction,
  ids: readonly string[],
): Promise<Map<string, MessageContent>> {
  const [, contents] = await Promise.all([tx.lockMessages(ids), tx.contents<MessageContent>(ids)]);
  if (contents.damaged.length === 0) return contents;
  const isOpen = await mayUseNewForms(tx);
  for (const stream of contents.damaged.flatMap((id) => tx.message(id) ?? []))
    stream.record(decideAfterDamage(stream.state, isOpen));
  return contents;
}
