import { decideOptOut, type InboundContent, type InboundEvent, type InboundFacts } from "@textrail/domain";
import type { Sql } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";
import type { InboundRow } from "../queries/inbound.ts";
import { recordConsent, suppressOptedOut } from "./consent.ts";

/** The texts among these that are stored already, each as `${account} ${providerId}`. */
export async function knownInbound(sql: Sql, providerIds: readonly string[]): Promise<Set<string>> {
  const rows = await sql<{ key: string }[]>`
    select account || ' ' || provider_id as key from inbound where provider_id = any(${providerIds}::text[])`;
  return new Set(rows.map((row) => row.key));
}

/** The caller holds the contact's lock, which is what makes a repeated webhook find the first. */
export function recordInbound(
  tx: Transaction,
  id: string,
  tenant: string,
  facts: InboundFacts,
  content: InboundContent,
): void {
  const { contactId, account, providerId, intent, keyword, inReplyTo } = facts;
  const event: InboundEvent = { type: "inbound.received", data: facts };
  tx.append({ stream: id, seq: 1, tenant, ...event });
  tx.keepContent(id, tenant, content);
  tx.write(tx.sql`
    insert into inbound (id, tenant, contact_id, account, provider_id, intent, keyword, in_reply_to, review, received_at)
    values (${id}, ${tenant}, ${contactId}, ${account}, ${providerId}, ${intent}, ${keyword}, ${inReplyTo},
      ${intent === "maybe_stop" ? "pending" : null}, ${new Date(tx.now)})`);
}

/** A person's verdict on a text that might be an opt-out. False when the text was not waiting for one. */
export async function reviewInbound(
  tx: Transaction,
  row: InboundRow,
  decision: "confirmed" | "dismissed",
  key: string,
): Promise<boolean> {
  await tx.lockContacts([row]);
  const updated =
    await tx.sql`update inbound set review = ${decision} where id = ${row.id} and review = 'pending'`;
  if (updated.count === 0) return false;
  const event: InboundEvent = { type: "inbound.reviewed", data: { decision, key } };
  tx.append({ stream: row.id, seq: 2, tenant: row.tenant, ...event });
  if (decision === "dismissed") return true;

  const contact = tx.contact(row.contactId);
  const content = (await tx.vault.read<InboundContent>(tx.sql, [row.id])).get(row.id);
  const events = decideOptOut(contact.state, {
    source: "review",
    givenAt: row.receivedAt.getTime(),
    inboundId: row.id,
    key,
  });
  recordConsent(tx, contact, events, {
    phone: content?.from,
    evidence: content && { body: content.body, to: content.to },
  });
  await suppressOptedOut(tx, [contact]);
  return true;
}
