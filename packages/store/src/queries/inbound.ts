import type { Instant } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { and, desc, eq, gte, inArray, lt } from "drizzle-orm";
import type { Reader } from "../database.ts";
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
