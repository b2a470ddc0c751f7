import {
  type ContactEvent,
  closing,
  decideAfterOptOut,
  skipAfterOptOut,
  skipRemainingSteps,
} from "@textrail/domain";
import type { ContactStream, MessageStream } from "../log/stream.ts";
import type { Transaction } from "../log/transaction.ts";
import { setOwnLimit } from "../queries/contacts.ts";

/** The content under a contact's own id. It is kept only once their consent is on record, for exports. */
export interface ContactContent {
  readonly phone: string;
}

export type Evidence = Readonly<Record<string, string>>;

export function evidenceId(contactId: string, seq: number): string {
  return `${contactId}:${seq}`;
}

/** Adds to a locked contact's ledger. Follow it, once for the whole batch, with {@link suppressOptedOut}. */
export function recordConsent(
  tx: Transaction,
  contact: ContactStream,
  events: readonly ContactEvent[],
  personal: { readonly phone: string | undefined; readonly evidence?: Evidence | undefined },
): void {
  for (const event of events) {
    contact.record([event]);
    if (!event.type.startsWith("consent.")) continue;
    const { id, tenant, seq } = contact.state;
    if (personal.phone) tx.keepContent(id, tenant, { phone: personal.phone } satisfies ContactContent);
    if (personal.evidence) tx.keepContent(evidenceId(id, seq), tenant, personal.evidence);
  }
}

/** Ends what waits for those who have just opted out, so that a later START does not let it through. */
export async function suppressOptedOut(tx: Transaction, contacts: readonly ContactStream[]): Promise<void> {
  const left = contacts.filter((contact) =>
    contact.added.some((event) => event.type === "consent.opted_out"),
  );
  for (const message of await lockOpenMessages(tx, left)) {
    message.record(decideAfterOptOut(message.state));
    const { chain, tenant } = message.state;
    const callsOnly = tx.tenants.get(tenant)?.fallback.after_opt_out ?? false;
    if (chain) message.record(skipAfterOptOut(chain, callsOnly));
  }
}

/** Deletes all that could say who a locked contact is, or what was said. Their opt-out stays in force. */
export async function eraseContact(tx: Transaction, contact: ContactStream, key: string): Promise<void> {
  const { id, tenant } = contact.state;
  for (const message of await lockOpenMessages(tx, [contact])) {
    const { dueAt, chain } = message.state;
    if (dueAt !== null) message.record([closing("suppressed", "erased", key)]);
    if (chain) message.record(skipRemainingSteps(chain, "erased", key));
  }
  contact.record([{ type: "contact.erased", data: { key } }]);
  contact.usage = { ...contact.usage, sender: undefined, lastMessageId: undefined };
  tx.write(setOwnLimit(tx.sql, { contactId: id, tenant }, null));
  tx.write(tx.sql`
    delete from contents where id = any(array(
      select id from messages where contact_id = ${id}
      union all select id from inbound where contact_id = ${id}
      union all select id from contents where id >= ${id} and id < ${`${id};`}))`);
}

/** A message that has failed may still have a chain that waits. */
async function lockOpenMessages(
  tx: Transaction,
  contacts: readonly ContactStream[],
): Promise<MessageStream[]> {
  if (contacts.length === 0) return [];
  const rows = await tx.sql<{ id: string }[]>`
    select id from messages
    where contact_id = any(${contacts.map((contact) => contact.state.id)}::text[])
      and status not in ('delivered', 'canceled')`;
  return tx.lockMessages(rows.map((row) => row.id));
}
