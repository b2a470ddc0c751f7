import {
  accountLimiterId,
  type Limiter,
  NEW_LIMITER,
  type Observation,
  observe,
  senderLimiterId,
  shareLimiters,
} from "@textrail/domain";
import type { Tenant } from "@textrail/settings";
import { asJson, type Sql, type Statement } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";

export type Limiters = Map<string, Limiter>;
type LimiterRow = { id: string; state: Limiter };

function limiterIdsOf(tenant: Tenant): string[] {
  return [
    ...Object.keys(tenant.accounts).map(accountLimiterId),
    ...tenant.senders.map(({ id }) => senderLimiterId(id)),
  ];
}

export function createLimiters(sql: Sql, tenants: readonly Tenant[]): Statement {
  return sql`
    insert into lanes (id, state)
    select id, ${asJson(NEW_LIMITER)}::text::json from unnest(${tenants.flatMap(limiterIdsOf)}::text[]) as wanted (id)
    -- A row that exists may be locked, and a conflict would wait for it.
    where not exists (select from lanes where lanes.id = wanted.id) order by id
    on conflict do nothing`;
}

export async function readLimiters(sql: Sql, tenants: readonly Tenant[]): Promise<Limiters> {
  const ids = tenants.flatMap(limiterIdsOf);
  const rows = await sql<LimiterRow[]>`select id, state from lanes where id = any(${ids}::text[])`;
  const senders = tenants.flatMap((tenant) => tenant.senders);
  return shareLimiters(senders, new Map(rows.map(({ id, state }) => [id, state])));
}

export async function lockLimiters(tx: Transaction, ids: readonly string[]): Promise<Limiters> {
  const rows = await tx.lock(
    "limiter",
    tx.sql<LimiterRow[]>`select id, state from lanes where id = any(${ids}::text[]) order by id for update`,
  );
  return new Map(rows.map(({ id, state }) => [id, state]));
}

/** Writes the limiters of `next` that are not those of `locked`. */
export function saveLimiters(tx: Transaction, locked: Limiters, next: Limiters): void {
  const rows = [...next]
    .filter(([id, state]) => state !== locked.get(id))
    .map(([id, state]) => ({ id, state }));
  if (rows.length === 0) return;
  tx.write(tx.sql`
    update lanes set state = given.state
    from json_to_recordset(${asJson(rows)}::text::json) as given (id text, state json)
    where lanes.id = given.id`);
}

export interface LimiterObservation extends Observation {
  readonly account: string;
}

/** Feeds outcomes to the buckets and breakers. Returns the limiters whose breakers opened or closed. */
export async function observeLimiters(
  tx: Transaction,
  observations: readonly LimiterObservation[],
): Promise<[string, Limiter][]> {
  const ids = new Set(
    observations.flatMap((seen) => [accountLimiterId(seen.account), senderLimiterId(seen.sender)]),
  );
  const locked = await lockLimiters(tx, [...ids]);
  const limiters = new Map(locked);
  const feed = (id: string, role: "account" | "sender", seen: Observation): void => {
    const limiter = limiters.get(id);
    if (limiter) limiters.set(id, observe(limiter, role, seen, tx.now));
  };
  for (const seen of observations) {
    feed(accountLimiterId(seen.account), "account", seen);
    feed(senderLimiterId(seen.sender), "sender", seen);
  }
  saveLimiters(tx, locked, limiters);
  return [...limiters].filter(([id, limiter]) => limiter.breaker.since !== locked.get(id)?.breaker.since);
}
