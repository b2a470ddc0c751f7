import type { Instant, PhoneCall } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { and, desc, eq, gte, inArray, lt, sql } from "drizzle-orm";
import type { Reader, Sql } from "../database.ts";
import { CALLS, readStates } from "../log/projections.ts";
import { calls } from "../schema/index.ts";

/** Ids that name no call are left out. */
export function readCalls(sql: Sql, ids: readonly string[]): Promise<PhoneCall[]> {
  return readStates(sql, CALLS, ids);
}

/** The call with this id at the provider, if there is one. */
export async function readCallAt(sql: Sql, account: string, providerId: string): Promise<PhoneCall[]> {
  const rows = await sql<
    { state: PhoneCall }[]
  >`select state from calls where provider_id = ${providerId} and account = ${account}`;
  return rows.map((row) => row.state);
}

const MAX_RECENT_CALLS = 100;

export async function callsSince(sql: Sql, contactId: string, since: Instant): Promise<PhoneCall[]> {
  const rows = await sql<{ state: PhoneCall }[]>`
    select state from calls where contact_id = ${contactId} and id > ${idBoundary("cal", since)}
    order by id desc limit ${MAX_RECENT_CALLS}`;
  return rows.map((row) => row.state);
}

interface CallSearch {
  readonly tenant: string;
  readonly contactIds?: string[] | undefined;
  readonly direction?: PhoneCall["direction"] | undefined;
  readonly decision?: PhoneCall["decision"] | undefined;
  readonly since?: Instant | undefined;
  readonly until?: Instant | undefined;
  readonly before?: string | undefined;
  readonly limit: number;
}

/** Newest first. */
export async function searchCalls(reader: Reader, search: CallSearch): Promise<PhoneCall[]> {
  const { tenant, contactIds, direction, decision, since, until, before } = search;
  const rows = await reader
    .select({ state: calls.state })
    .from(calls)
    .where(
      and(
        eq(calls.tenant, tenant),
        contactIds && inArray(calls.contactId, contactIds),
        direction && sql`${calls.state} ->> 'direction' = ${direction}`,
        decision && sql`${calls.state} ->> 'decision' = ${decision}`,
        since === undefined ? undefined : gte(calls.id, idBoundary("cal", since)),
        until === undefined ? undefined : lt(calls.id, idBoundary("cal", until)),
        before === undefined ? undefined : lt(calls.id, before),
      ),
    )
    .orderBy(desc(calls.id))
    .limit(search.limit);
  return rows.map((row) => row.state);
}

type Charges = { count: number; micros: number };

/** What a period cost besides its messages. */
export async function readCharges(
  reader: Reader,
  tenant: string,
  { since, until }: { readonly since: Instant; readonly until: Instant },
): Promise<Record<"calls" | "lookups", Charges>> {
  async function sum(table: string, prefix: string): Promise<Charges> {
    const [row] = await reader.execute<Charges>(sql`
      select count(*)::int, coalesce(sum(cost_micros), 0)::float8 as micros from ${sql.identifier(table)}
      where tenant = ${tenant} and id >= ${idBoundary(prefix, since)} and id < ${idBoundary(prefix, until)}`);
    return row as Charges;
  }
  return { calls: await sum("calls", "cal"), lookups: await sum("lookup_charges", "lkp") };
}
