import { type Contact, type Instant, isReachable, toRfc3339 } from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import { idBoundary } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import type { Person } from "@textrail/store";
import {
  type Projection,
  type Reader,
  readContactStates,
  type Sql,
  type Transaction,
  type Vault,
} from "@textrail/store";
import { and, desc, sql as drizzle, eq, lt, or } from "drizzle-orm";
import { type Alert, type AlertEvent, evolveAlert } from "./domain/state.ts";
import type { LostMember, Unanswered } from "./domain/troubles.ts";
import { alerts } from "./tables.ts";

/** By alert: pages whoever is next. */
export const ALERT_QUEUE = defineQueue("alert");

export const ALERTS: Projection<Alert, AlertEvent> = {
  prefix: "alt",
  table: "alerts",
  evolve: evolveAlert,
  columns: ({ number, list, keyDigest, status, isUnanswered, digestId, firedAt }) => ({
    number,
    list,
    key_digest: keyDigest,
    status,
    is_unanswered: isUnanswered && status === "firing",
    digest_id: digestId ?? null,
    fired_at: toRfc3339(firedAt),
  }),
};

/** One lock for all of a tenant's alerts: they share their numbers, and a storm is told by counting them. */
export async function lockAlerts(tx: Transaction, tenant: string): Promise<void> {
  await tx.lock(
    "outer",
    tx.sql`select pg_advisory_xact_lock(hashtext('textrail alerts'), hashtext(${tenant}))`,
  );
}

async function statesOf(rows: PromiseLike<readonly { state: Alert }[]>): Promise<Alert[]> {
  return (await rows).map((row) => row.state);
}

export async function latestAlert(sql: Sql, keyDigest: string): Promise<Alert | undefined> {
  return (
    await statesOf(
      sql<
        { state: Alert }[]
      >`select state from alerts where key_digest = ${keyDigest} order by number desc limit 1`,
    )
  )[0];
}

export async function alertByNumber(sql: Sql, tenant: string, number: number): Promise<Alert | undefined> {
  return (
    await statesOf(
      sql<{ state: Alert }[]>`select state from alerts where tenant = ${tenant} and number = ${number}`,
    )
  )[0];
}

export function alertsInDigest(sql: Sql, digestId: string): Promise<Alert[]> {
  return statesOf(
    sql<{ state: Alert }[]>`select state from alerts where digest_id = ${digestId} order by number`,
  );
}

/** The newest open alerts of these lists, the firing ones first. A digest stands for its alerts. */
export function openAlerts(
  sql: Sql,
  tenant: string,
  lists: readonly string[],
  most: number,
): Promise<Alert[]> {
  return statesOf(
    sql<{ state: Alert }[]>`
      select state from unnest(array['firing', 'acknowledged']) with ordinality as wanted (name, place), lateral (
        select id, state from alerts
        where tenant = ${tenant} and status = name and list = any(${lists}::text[]) and digest_id is null
        order by id desc limit ${most}) newest
      order by place, id desc limit ${most}`,
  );
}

/** How many texts a member has sent since, counted up to `most`. */
export async function countReplies(
  sql: Sql,
  contactId: string,
  since: Instant,
  most: number,
): Promise<number> {
  const rows = await sql`
    select from inbound where contact_id = ${contactId} and id > ${idBoundary("inb", since)} limit ${most}`;
  return rows.length;
}

/** The tenant's highest number, and how many of the list's alerts have fired since, counted up to `most`. */
export async function countAlerts(
  sql: Sql,
  tenant: string,
  list: string,
  since: Instant,
  most: number,
): Promise<{ lastNumber: number; recent: number }> {
  const [counts] = await sql<[{ lastNumber: number; recent: number }]>`
    select (select coalesce(max(number), 0) from alerts where tenant = ${tenant}) as "lastNumber", count(*)::int as recent
    from (select from alerts where tenant = ${tenant} and list = ${list} and fired_at > ${new Date(since)} limit ${most}) counted`;
  return counts;
}

export function readUnanswered(sql: Sql, tenants: readonly string[]): Promise<Unanswered[]> {
  return sql<Unanswered[]>`
    select name as tenant, list, count(*)::int as alerts from unnest(${tenants}::text[]) as name,
      lateral (select list from alerts where tenant = name and is_unanswered limit 1000) open
    group by 1, 2`;
}

/** The members who cannot be texted, each by their place in their list. */
export async function readLostMembers(
  sql: Sql,
  vault: Vault,
  tenants: readonly Tenant[],
  now: Instant,
): Promise<LostMember[]> {
  const members = tenants.flatMap(({ name, lists }) =>
    Object.entries(lists).flatMap(([list, { members }]) =>
      members.map((phone, index) => ({ list, place: index + 1, ...vault.contactOf(name, phone) })),
    ),
  );
  const contacts = members.length > 0 ? await readContactStates(sql, members) : new Map<string, Contact>();
  return members.flatMap(({ tenant, list, place, contactId }) => {
    const contact = contacts.get(contactId);
    const hasOptedOut = contact?.consent === "opted_out";
    return contact && (hasOptedOut || !isReachable(contact, now)) ? { tenant, list, place, hasOptedOut } : [];
  });
}

/** Newest first. */
export function searchAlerts(
  reader: Reader,
  search: {
    tenant: string;
    status?: Alert["status"] | undefined;
    list?: string | undefined;
    before: string | undefined;
    limit: number;
  },
): Promise<Alert[]> {
  const { tenant, status, list, before, limit } = search;
  const wanted = and(
    eq(alerts.tenant, tenant),
    status && eq(alerts.status, status),
    list ? eq(alerts.list, list) : undefined,
    before ? lt(alerts.id, before) : undefined,
  );
  return statesOf(
    reader.select({ state: alerts.state }).from(alerts).where(wanted).orderBy(desc(alerts.id)).limit(limit),
  );
}

/** Those that a person was paged about or acknowledged, newest first. */
export function alertsInvolving(
  reader: Reader,
  { tenant, contactIds }: Person,
  most: number,
): Promise<Alert[]> {
  const named = contactIds.map((id) => drizzle`strpos(${alerts.state}::text, ${id}) > 0`);
  const wanted = and(eq(alerts.tenant, tenant), or(...named));
  return statesOf(
    reader.select({ state: alerts.state }).from(alerts).where(wanted).orderBy(desc(alerts.id)).limit(most),
  );
}
