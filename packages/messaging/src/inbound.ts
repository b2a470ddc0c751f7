import {
  decideOptOut,
  decideReview,
  type InboundContent,
  type InboundFacts,
  type Intent,
  idsOf,
  type Phone,
  parseAddress,
  REPLY_PARTS,
  receiveInbound,
  withPart,
} from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import type { ContactRef, InboundRow, Sql, Transaction } from "@textrail/store";
import { recordConsent, suppressOptedOut } from "./consent.ts";

export interface TextSender extends ContactRef {
  /** The number in E.164, or as it came where it is none: a short code or a name may write to us too. */
  readonly address: string;
  readonly phone: Phone | null;
}

export function senderOfText(
  { vault, tenants }: Pick<Transaction, "vault" | "tenants">,
  tenant: string,
  from: string,
): TextSender {
  const parsed = parseAddress(from, tenants.get(tenant)?.default_region ?? "");
  const phone = parsed.ok ? parsed.phone : null;
  const address = phone?.e164 ?? from;
  return { ...vault.contactOf(tenant, address), address, phone };
}

/** The texts among these that are stored already, each as `${account} ${providerId}`. */
export async function knownInbound(sql: Sql, providerIds: readonly string[]): Promise<Set<string>> {
  const rows = await sql<{ key: string }[]>`
    select account || ' ' || provider_id as key from inbound where provider_id = any(${providerIds}::text[])`;
  return new Set(rows.map((row) => row.key));
}

/** For each contact, the texts that a new one may go on from, oldest first. A keyword or an opt-out ends a run. */
export async function readEarlierParts(
  tx: Transaction,
  contactIds: readonly string[],
): Promise<Map<string, string[]>> {
  const rows = await tx.sql<{ contactId: string; id: string; intent: Intent }[]>`
    select wanted as "contactId", id, intent from unnest(${[...new Set(contactIds)]}::text[]) as wanted, lateral (
      select id, intent from inbound
      where contact_id = wanted and id > ${idBoundary("inb", tx.now - REPLY_PARTS.withinMs)}
      order by id desc limit ${REPLY_PARTS.most}) latest
    order by id`;
  const contents = await tx.vault.read<InboundContent>(tx.sql, idsOf(rows));
  const parts = new Map<string, string[]>();
  for (const { contactId, id, intent } of rows)
    parts.set(contactId, withPart(parts.get(contactId) ?? [], contents.get(id)?.body ?? "", intent));
  return parts;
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
  tx.append(receiveInbound(id, tenant, facts));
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
  const content = (await tx.vault.read<InboundContent>(tx.sql, [row.id])).get(row.id);
  const ref = content ? senderOfText(tx, row.tenant, content.from) : row;
  await tx.lockContacts([ref]);
  const updated =
    await tx.sql`update inbound set review = ${decision} where id = ${row.id} and review = 'pending'`;
  if (updated.count === 0) return false;
  tx.append(decideReview(row, decision, key));
  if (decision === "dismissed") return true;

  const contact = tx.contact(ref.contactId);
  const events = decideOptOut(contact.state, {
    source: "review",
    givenAt: row.receivedAt.getTime(),
    inboundId: row.id,
    key,
  });
  recordConsent(tx, contact, events, {
    phone: "address" in ref ? ref.address : undefined,
    evidence: content && { body: content.body, to: content.to },
  });
  await suppressOptedOut(tx, [contact]);
  return true;
}
