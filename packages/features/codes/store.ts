import { DAY, type Instant, MINUTE } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import type { MessageFilters, Projection, Reader, Sql, Statement, Transaction } from "@textrail/store";
import { and, count, desc, sql as drizzle, eq, gte, type SQL } from "drizzle-orm";
import { type PrefixFacts, WATCH_MS } from "./domain/guards.ts";
import { evolveVerification, type Verification, type VerificationEvent } from "./domain/state.ts";
import type { CountryCounts, PausedPrefix } from "./domain/troubles.ts";
import { verifications } from "./tables.ts";

export const VERIFICATIONS: Projection<Verification, VerificationEvent> = {
  prefix: "ver",
  table: "verifications",
  evolve: evolveVerification,
  columns: ({ contactId, country, prefix, status, messageId }) => ({
    contact_id: contactId,
    country,
    prefix,
    status,
    message_id: messageId,
  }),
};

/** Newest first. */
export async function latestVerifications(
  sql: Sql,
  contactId: string,
  limit: number,
): Promise<Verification[]> {
  const rows = await sql<{ state: Verification }[]>`
    select state from verifications where contact_id = ${contactId} order by id desc limit ${limit}`;
  // Two processes may make ids in the same millisecond.
  return rows
    .map((row) => row.state)
    .sort(
      (first, second) =>
        second.expiresAt - first.expiresAt ||
        Number(second.status === "pending") - Number(first.status === "pending"),
    );
}

/** A code that never went out says nothing of whoever asked for it, so an outage of ours pauses nobody. */
function counts(sql: Sql, settledBefore: Instant): Statement {
  return sql`
    count(*) filter (where status = 'approved')::int as approved,
    count(*) filter (where status = 'approved' or (id < ${idBoundary("ver", settledBefore)} and (
      select ${wentOut(sql)} from messages where messages.id = message_id)))::int as settled`;
}

function wentOut(sql: Sql): Statement {
  return sql`messages.status in ('submitted', 'sent', 'delivered', 'undelivered')`;
}

/** The lock makes the count exact until the commit. */
export async function lockPrefix(
  tx: Transaction,
  tenant: string,
  prefix: string,
  answerMs: number,
): Promise<PrefixFacts> {
  const { sql } = tx;
  const [, [pause]] = await Promise.all([
    tx.lock(
      "inner",
      sql`select pg_advisory_xact_lock(hashtext('textrail codes'), hashtext(${`${tenant} ${prefix}`}))`,
    ),
    sql<{ until: Date }[]>`select until from paused_prefixes where tenant = ${tenant} and prefix = ${prefix}`,
  ]);
  const pausedUntil = pause?.until.getTime() ?? null;
  const [facts] = await sql<[Omit<PrefixFacts, "pausedUntil">]>`
    select count(*)::int as started, min((state ->> 'createdAt')::float8) as "firstAt", ${counts(sql, tx.now - answerMs)}
    from verifications where tenant = ${tenant} and prefix = ${prefix}
      and id >= ${idBoundary("ver", Math.max(tx.now - WATCH_MS, pausedUntil ?? 0))}`;
  return { ...facts, pausedUntil };
}

export function pausePrefix(sql: Sql, tenant: string, prefix: string, until: Instant): Statement {
  return sql`
    insert into paused_prefixes values (${tenant}, ${prefix}, ${new Date(until)})
    on conflict (tenant, prefix) do update set until = excluded.until`;
}

export function readPausedPrefixes(
  sql: Sql,
  tenants: readonly string[],
  now: Instant,
): Promise<PausedPrefix[]> {
  return sql<PausedPrefix[]>`
    select tenant, prefix, (extract(epoch from until) * 1000)::float8 as until from paused_prefixes
    where tenant = any(${tenants}::text[]) and until > ${new Date(now)} order by until desc limit 1000`;
}

const MAX_COUNTED = 200;
/** Whoever asked for a code that took longer has probably given up. */
const TIMELY_SECONDS = 60;

/** Of each country's latest codes, found by hopping along the index. One that went out late, or never, is left out. */
export function readCountryCodes(
  sql: Sql,
  tenants: readonly string[],
  now: Instant,
): Promise<CountryCounts[]> {
  return sql<CountryCounts[]>`
    with recursive found (owner, place) as (
      select name collate "C", (select min(country) from verifications where tenant = name) from unnest(${tenants}::text[]) as name
      union all
      select owner, (select min(country) from verifications where tenant = owner and country > place) from found where place is not null)
    select owner as tenant, place as country, count(*) filter (where status = 'approved')::int as approved,
      count(*) filter (where status = 'approved' or (
        select ${wentOut(sql)} and band <= ${TIMELY_SECONDS} from messages where messages.id = message_id))::int as settled
    from found, lateral (
      select status, message_id from verifications where tenant = owner and country = place
        and id >= ${idBoundary("ver", now - WATCH_MS)} and id < ${idBoundary("ver", now - MINUTE)}
      order by id desc limit ${MAX_COUNTED}) latest
    group by 1, 2`;
}

const MAX_ROWS = 50;

/** The busiest countries or prefixes. */
export function countCodes(
  reader: Reader,
  tenant: string,
  by: "country" | "prefix",
  since: Instant,
): Promise<{ key: string; started: number; approved: number }[]> {
  return reader
    .select({
      key: verifications[by],
      started: count(),
      approved: count(drizzle`nullif(${verifications.status} = 'approved', false)`),
    })
    .from(verifications)
    .where(and(eq(verifications.tenant, tenant), gte(verifications.id, idBoundary("ver", since))))
    .groupBy(verifications[by])
    .orderBy(desc(count()), verifications[by])
    .limit(MAX_ROWS);
}

/** The latest message of each code that began in a search's period. */
export function carriesCode(
  { tenant, since = 0 }: MessageFilters,
  isApproved: boolean,
  prefix: string | undefined,
): SQL {
  const wanted = and(
    eq(verifications.tenant, tenant),
    gte(verifications.id, idBoundary("ver", since)),
    isApproved ? eq(verifications.status, "approved") : undefined,
    prefix === undefined ? undefined : eq(verifications.prefix, prefix),
  );
  return drizzle`messages.id in (select message_id from verifications where ${wanted})`;
}

export async function prunePauses(tx: Transaction, tenant: string, now: Instant): Promise<undefined> {
  tx.write(tx.sql`delete from paused_prefixes where tenant = ${tenant} and until < ${new Date(now - DAY)}`);
}
