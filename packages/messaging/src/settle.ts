import { decideSettle, InvalidRequest, idsOf, MAX_SETTLED, type Settlement } from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import { recordAction, type Store, searchMessages, type Transaction } from "@textrail/store";

const PER_TRANSACTION = 500;

/** The ids of the messages that a settlement would change. Throws {@link InvalidRequest} if there are too many to tell. */
export async function findUnsettled(store: Store, tenant: string, settlement: Settlement): Promise<string[]> {
  const unknown = await store.read(searchMessages, {
    tenant,
    status: "unknown",
    until: settlement.until,
    limit: MAX_SETTLED + 1,
  });
  if (unknown.length > MAX_SETTLED) {
    const detail = `More than ${MAX_SETTLED} messages are unknown. Settle the older ones first, with an earlier until.`;
    throw new InvalidRequest("too_many", "until", detail);
  }
  return idsOf(unknown.filter((message) => decideSettle(message, settlement, currentTime()))).reverse();
}

/** Returns how many it changed. If it fails part of the way, the same settlement again does the rest. */
export async function settleUnknown(store: Store, tenant: string, settlement: Settlement): Promise<number> {
  const ids = await findUnsettled(store, tenant, settlement);
  let count = 0;
  for (let start = 0; start < ids.length; start += PER_TRANSACTION) {
    const some = ids.slice(start, start + PER_TRANSACTION);
    count += await store.transact((tx) => settleSome(tx, tenant, some, settlement));
  }
  return count;
}

/** Each is decided again under its lock, since a receipt or another person may have come first. */
async function settleSome(
  tx: Transaction,
  tenant: string,
  ids: readonly string[],
  settlement: Settlement,
): Promise<number> {
  const messages = await tx.lockMessages(ids);
  for (const message of messages) message.record(decideSettle(message.state, settlement, tx.now) ?? []);
  const count = messages.filter(({ added }) => added.length > 0).length;
  const { action, key } = settlement;
  if (count > 0) recordAction(tx, tenant, "action.messages_settled", { action, count, key });
  return count;
}
