import { type Message, type MessageContent, parseAddress, spellingsOf } from "@textrail/domain";
import type { Transaction } from "../log/transaction.ts";
import type { Store } from "../store.ts";
import { advanceCursor } from "../upkeep/requeue.ts";

const BATCH = 2000;

/**
 * Release 0.1.0 kept a sender that it could not read, such as `rcs:+1…`, as a contact of its own. No number leads
 * to those, so they are found once, by what they wrote, and merged. It must end before anything is sent.
 */
export async function mergeUnreadAddresses(store: Store): Promise<void> {
  while (await store.transact(mergeStep));
}

async function mergeStep(tx: Transaction): Promise<boolean> {
  const [mark] = await tx.sql<
    { value: string }[]
  >`select value from marks where name = 'addresses' for update`;
  if (!mark) return false;
  const rows = await tx.sql<{ id: string; tenant: string; inboundId: string | null }[]>`
    select id, tenant, (select max(id) from inbound where contact_id = contacts.id) as "inboundId"
    from contacts where id > ${mark.value} and (state is not null or exists (select from inbound where contact_id = contacts.id))
    order by id limit ${BATCH}`;
  const contents = await tx.contents<{ phone?: string; from?: string }>(
    rows.flatMap(({ id, inboundId }) => (inboundId ? [id, inboundId] : id)),
  );
  const strays = rows.flatMap(({ id, tenant, inboundId }) => {
    const from = contents.get(id)?.phone ?? contents.get(inboundId ?? "")?.from;
    if (from === undefined || /^\+\d+$/.test(from)) return [];
    const parsed = parseAddress(from, tx.tenants.get(tenant)?.default_region ?? "");
    const address = parsed.ok ? parsed.phone.e164 : from;
    const sender = { address, ...tx.vault.contactOf(tenant, address) };
    return sender.contactId === id ? [] : { ...sender, otherIds: [id] };
  });
  await tx.lockContacts(strays);
  for (const { contactId, tenant, address } of strays) {
    if (tx.contact(contactId).state.consent !== "none") tx.keepContent(contactId, tenant, { phone: address });
  }
  return advanceCursor(tx, "addresses", rows[BATCH - 1]);
}

/** Call it after locking messages' contacts. Such a message may name the contact of another spelling of its number. */
export function followSpellings(
  tx: Transaction,
  messages: readonly Message[],
  contents: ReadonlyMap<string, MessageContent>,
): Promise<void> {
  return tx.lockContacts(
    messages.flatMap(({ id, tenant }) => {
      const to = contents.get(id)?.to;
      return to && spellingsOf(to).length > 1 ? tx.vault.contactOf(tenant, to) : [];
    }),
  );
}
