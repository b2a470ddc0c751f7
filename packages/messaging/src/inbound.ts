import {
  decideOptOut,
  decideReview,
  type InboundContent,
  idsOf,
  type Phone,
  parseAddress,
  REPLY_PARTS,
  withPart,
} from "@textrail/domain";
import type { ContactRef, InboundRow, Transaction } from "@textrail/store";
import { latestInbound, recordAction, saveReview } from "@textrail/store";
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

/** For each contact, the texts that a new one may go on from, oldest first. A keyword or an opt-out ends a run. */
export async function readEarlierParts(
  tx: Transaction,
  contactIds: readonly string[],
): Promise<Map<string, string[]>> {
  const rows = await latestInbound(tx.sql, contactIds, tx.now - REPLY_PARTS.withinMs, REPLY_PARTS.most);
  const contents = await tx.contents<InboundContent>(idsOf(rows));
  const parts = new Map<string, string[]>();
  for (const { contactId, id, intent } of rows)
    parts.set(contactId, withPart(parts.get(contactId) ?? [], contents.get(id)?.body ?? "", intent));
  return parts;
}

/** A person's verdict on a text that might be an opt-out. False when the text was not waiting for one. */
export async function reviewInbound(
  tx: Transaction,
  row: InboundRow,
  decision: "confirmed" | "dismissed",
  key: string,
): Promise<boolean> {
  const read = async (): Promise<InboundContent | undefined> =>
    (await tx.contents<InboundContent>([row.id])).get(row.id);
  const before = await read();
  const ref = before ? senderOfText(tx, row.tenant, before.from) : row;
  await tx.lockContacts([ref]);
  if (!(await saveReview(tx.sql, row.id, decision))) return false;
  tx.append(decideReview(row, decision, key));
  recordAction(tx, row.tenant, `action.reply_${decision}`, {
    key,
    inboundId: row.id,
    contactId: row.contactId,
  });
  if (decision === "dismissed") return true;

  // An erasure may have had the lock first.
  const content = await read();
  const contact = tx.contact(ref.contactId);
  const events = decideOptOut(contact.state, {
    source: "review",
    givenAt: row.receivedAt.getTime(),
    inboundId: row.id,
    key,
  });
  recordConsent(tx, contact, events, {
    phone: content && "address" in ref ? ref.address : undefined,
    evidence: content && { body: content.body, to: content.to },
  });
  await suppressOptedOut(tx, [contact]);
  return true;
}
