import type { Instant } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import {
  type Projection,
  type Reader,
  readStates,
  type Sql,
  type Stream,
  type Transaction,
} from "@textrail/store";
import { and, desc, eq, gte, inArray, lt, sql } from "drizzle-orm";
import { costOfCall, evolvePhoneCall, type PhoneCall, type PhoneCallEvent } from "./domain/state.ts";
import { calls } from "./tables.ts";

export const CALLS: Projection<PhoneCall, PhoneCallEvent> = {
  prefix: "cal",
  table: "calls",
  evolve: evolvePhoneCall,
  columns: (call) => ({
    contact_id: call.contactId,
    account: call.account,
    provider_id: call.providerId,
    cost_micros: costOfCall(call).micros,
  }),
};

export type CallStream = Stream<PhoneCall, PhoneCallEvent>;

/**
 * A call is locked by its provider's id, which exists before its row does.
 * Undefined for a call that we have no record of.
 */
export async function lockCall(
  tx: Transaction,
  account: string,
  providerId: string,
): Promise<CallStream | undefined> {
  const [, [row]] = await Promise.all([
    tx.lock(
      "outer",
      tx.sql`select pg_advisory_xact_lock(hashtextextended(${`textrail call ${account} ${providerId}`}, 0))`,
    ),
    tx.sql<
      { state: PhoneCall }[]
    >`select state from calls where provider_id = ${providerId} and account = ${account} for update`,
  ]);
  return row && tx.track(CALLS, row.state);
}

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
