import type { Instant } from "@textrail/domain";
import { type InboundContent, type InboundFacts, receiveInbound } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { and, desc, eq, gte, inArray, lt } from "drizzle-orm";
import type { Reader, Sql } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";
import { inbound } from "../schema/index.ts";

export type InboundRow = typeof inbound.$inferSelect;

interface InboundSearch {
  readonly tenant: string;
  readonly contactIds?: string[] | undefined;
  readonly keyword?: string | undefined;
  readonly review?: NonNullable<InboundRow["review"]> | undefined;
  readonly since?: Instant | undefined;
  readonly until?: Instant | undefined;
  readonly before?: string | undefined;
  readonly limit: number;
}

/** Newest first. */
export function searchInbound(reader: Reader, search: InboundSearch): Promise<InboundRow[]> {
  const { tenant, contactIds, keyword, review, since, until, before } = search;
  return reader
    .select()
    .from(inbound)
    .where(
      and(
        eq(inbound.tenant, tenant),
        contactIds && inArray(inbound.contactId, contactIds),
        keyword === undefined ? undefined : eq(inbound.keyword, keyword.toUpperCase()),
        review === undefined ? undefined : eq(inbound.review, review),
        since === undefined ? undefined : gte(inbound.id, idBoundary("inb", since)),
        until === undefined ? undefined : lt(inbound.id, idBoundary("inb", until)),
        before === undefined ? undefined : lt(inbound.id, before),
      ),
    )
    .orderBy(desc(inbound.id))
    .limit(search.limit);
}

export function readInbound(reader: Reader, ids: string[]): Promise<InboundRow[]> {
  return reader.select().from(inbound).where(inArray(inbound.id, ids));
}

/** The texts among these that are stored already, each as `${account} ${providerId}`. */
export async function knownInbound(sql: Sql, providerIds: readonly string[]): Promise<Set<string>> {
  const rows = await sql<{ key: string }[]>`
    select account || ' ' || provider_id as key from inbound where provider_id = any(${providerIds}::text[])`;
  return new Set(rows.map((row) => row.key));
}

type IntentRow = Pick<InboundRow, "contactId" | "id" | "intent">;

/** Each contact's latest texts since a time, oldest first. */
export function latestInbound(
  sql: Sql,
  contactIds: readonly string[],
  since: Instant,
  most: number,
): Promise<IntentRow[]> {
  return sql<IntentRow[]>`
    select wanted as "contactId", id, intent from unnest(${[...new Set(contactIds)]}::text[]) as wanted, lateral (
      select id, intent from inbound
      where contact_id = wanted and id > ${idBoundary("inb", since)} order by id desc limit ${most}) latest
    order by id`;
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

/** False when the text was not waiting for one. */
export async function saveReview(
  sql: Sql,
  id: string,
  decision: "confirmed" | "dismissed",
): Promise<boolean> {
  return (
    (await sql`update inbound set review = ${decision} where id = ${id} and review = 'pending'`).count > 0
  );
}
