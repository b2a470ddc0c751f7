import { type Instant, isFinal, type Priority, type Status, UNCONFIRMED } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { and, eq, gte, inArray, isNotNull, lt, notInArray, type SQL, sql } from "drizzle-orm";
import { DIMENSIONS } from "../first-release/message-rows.ts";
import { messages } from "../schema/index.ts";
import type { Vault } from "../vault.ts";

/** By what the delivery counts are split by. As there, a value that is not known is empty. */
export interface CountedFilters {
  readonly statuses?: Status[] | undefined;
  readonly priority?: Priority | undefined;
  readonly country?: string | undefined;
  readonly provider?: string | undefined;
  readonly senders?: string[] | undefined;
  readonly exceptSenders?: string[] | undefined;
  readonly carrier?: string | undefined;
  readonly reason?: string | undefined;
  readonly band?: number | undefined;
}

/** A message must pass them all. */
export interface MessageFilters {
  readonly tenant: string;
  readonly since?: Instant | undefined;
  readonly until?: Instant | undefined;
  /** Only ids before this one. */
  readonly before?: string | undefined;
  readonly contactIds?: string[] | undefined;
  /** `unknown` also takes a message whose last attempt is, though an earlier one got further. */
  readonly status?: Status | undefined;
  readonly campaign?: string | undefined;
  readonly providerId?: string | undefined;
  readonly key?: string | undefined;
  /** From {@link metadataTag}. */
  readonly tag?: string | undefined;
  readonly dueFor?: { readonly sender: string; readonly at: Instant } | undefined;
  /** From the features. Each leads straight to its messages. */
  readonly conditions?: readonly SQL[];
  readonly counted?: CountedFilters;
}

/** Metadata is sealed, so it is searched by a keyed hash. 48 bits tell a tenant's entries apart. */
export function metadataTag(
  vault: Vault,
  tenant: string,
  entry: readonly [name: string, value: string],
): string {
  return vault.digest("metadata", tenant, JSON.stringify(entry)).slice(0, 12);
}

/** The statuses that `messages.trouble` indexes. */
export function isTrouble(status: Status): boolean {
  return status === "unknown" || (isFinal(status) && status !== "delivered");
}

const { id } = messages;

export function messagesMatching(filters: MessageFilters): SQL | undefined {
  const { tenant } = filters;
  return and(
    eq(messages.tenant, tenant),
    given(filters.contactIds, (ids) => inArray(messages.contactId, ids)),
    given(filters.campaign, (campaign) => eq(messages.campaignId, campaign)),
    given(
      filters.providerId,
      (providerId) =>
        sql`${id} in (select message_id from provider_messages where provider_id = ${providerId})`,
    ),
    given(filters.status, (status) => eq(isTrouble(status) ? messages.trouble : messages.status, status)),
    given(filters.since, (time) => gte(id, idBoundary("msg", time))),
    given(filters.until, (time) => lt(id, idBoundary("msg", time))),
    given(filters.before, (before) => lt(id, before)),
    given(filters.key, (key) => eq(messages.key, key)),
    given(filters.tag, hasTag),
    given(
      filters.dueFor,
      ({ sender, at }) => sql`${id} in (
      select message_id from send_queue where sender = ${sender} and due_at <= ${new Date(at).toISOString()}::timestamptz)`,
    ),
    ...(filters.conditions ?? []),
    areAllTroubles(filters.counted ?? {}) ? isNotNull(messages.trouble) : undefined,
    countedAs(filters.counted ?? {}, (name) => COUNTED[name]),
  );
}

/** Saying so changes no answer, and spares reading every delivered message's row. */
function areAllTroubles({ reason, statuses }: CountedFilters): boolean {
  return Boolean((reason && reason !== UNCONFIRMED) || statuses?.every(isTrouble));
}

/** Erasing the content takes the metadata with it, so the hash alone must find nothing. */
function hasTag(tag: string): SQL {
  return sql`${id} in (select message_id from message_tags where tag = ${tag})
    and (select true from contents where contents.id = ${id})`;
}

/** A message's dimensions, as `statDeltaOf` gives them. */
const COUNTED = { status: sql`${messages.status}`, ...DIMENSIONS };

/** One condition for both the messages and the rollups, so that a list agrees with its figure. */
export function countedAs(
  filters: CountedFilters,
  columnOf: (name: keyof typeof COUNTED) => SQL,
): SQL | undefined {
  return and(
    given(filters.statuses, (statuses) => inArray(columnOf("status"), statuses)),
    given(filters.senders, (senders) => inArray(columnOf("sender"), senders)),
    given(filters.exceptSenders, (senders) => notInArray(columnOf("sender"), senders)),
    ...(["priority", "country", "provider", "carrier", "reason", "band"] as const).map((name) =>
      given(filters[name], (value) => eq(columnOf(name), value)),
    ),
  );
}

export function given<Value>(value: Value | undefined, condition: (value: Value) => SQL): SQL | undefined {
  return value === undefined ? undefined : condition(value);
}
