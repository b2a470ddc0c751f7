import type { InboundContent } from "@textrail/domain";
import { advanceCursor, type Store, type Transaction } from "@textrail/store";
import type { ContactContent } from "./consent.ts";
import { senderOfText } from "./inbound.ts";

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
  const contents = await tx.vault.read<ContactContent & InboundContent>(
    tx.sql,
    rows.flatMap(({ id, inboundId }) => (inboundId ? [id, inboundId] : id)),
  );
  const strays = rows.flatMap(({ id, tenant, inboundId }) => {
    const from = contents.get(id)?.phone ?? contents.get(inboundId ?? "")?.from;
    if (from === undefined || /^\+\d+$/.test(from)) return [];
    const sender = senderOfText(tx, tenant, from);
    return sender.contactId === id ? [] : { ...sender, otherIds: [id] };
  });
  await tx.lockContacts(strays);
  for (const { contactId, tenant, address } of strays) {
    if (tx.contact(contactId).state.consent !== "none")
      tx.keepContent(contactId, tenant, { phone: address } satisfies ContactContent);
  }
  return advanceCursor(tx, "addresses", rows[BATCH - 1]);
}
