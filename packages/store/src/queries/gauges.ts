import {
  accountLimiterId,
  DAY,
  idsOf,
  MINUTE,
  NEW_LIMITER,
  PRIORITIES,
  senderLimiterId,
  TOPICS,
} from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import type { Reading } from "@textrail/runtime/metrics";
import type { Tenant } from "@textrail/settings";
import type { Sql, Statement } from "../database.ts";
import type { Store } from "../store.ts";
import { readLimiters } from "../work/limiters.ts";
import { readStats } from "./stats.ts";

/** Counting stops here, so that a scrape costs the same whatever the backlog. */
const MAX_COUNTED = 10_000;

type Row = { value: number } & Record<string, string>;

/** The state of the work tables, from the lines of their indexes. */
export function readWorkGauges(store: Store): Promise<Reading[]> {
  const tenants = [...store.tenants.values()];
  return store.query(async (sql) => {
    const readings = await limiterReadings(sql, tenants);
    // One after another: a scrape takes one connection from the pipeline.
    for (const [gauge, statement] of statements(sql, tenants)) {
      for (const { value, ...labels } of await statement) readings.push({ gauge, labels, value });
    }
    return readings;
  });
}

export async function readRollupGauges(store: Store): Promise<Reading[]> {
  const now = currentTime();
  const sums = await store.read((reader) =>
    readStats(reader, {
      tenants: [...store.tenants.keys()],
      since: now - DAY,
      until: now + MINUTE,
      by: ["tenant", "status", "priority"],
    }),
  );
  return sums.map(({ tenant, status, priority, messages }) => ({
    gauge: "messages",
    labels: { tenant, status, priority },
    value: messages,
  }));
}

function statements(sql: Sql, tenants: readonly Tenant[]): [Reading["gauge"], PromiseLike<Row[]>][] {
  const senders = tenants.flatMap((tenant) => idsOf(tenant.senders));
  const age = sql`greatest(0, extract(epoch from now() - first.since))::float8 as value`;
  // What follows a colon in a queue's name tells one account or endpoint from another, and is left out.
  const queues = sql`
    with recursive found (name) as (
      select min(queue) from jobs
      union all select (select min(queue) from jobs where queue > name) from found where name is not null)
    select name, split_part(name, ':', 1) as queue from found where name is not null`;
  const perTenant = (rows: Statement): PromiseLike<Row[]> => sql<Row[]>`
    select name as tenant, (select count(*)::int from (select from ${rows} limit ${MAX_COUNTED}) counted) as value
    from unnest(${tenants.map(({ name }) => name)}::text[]) as name`;
  return [
    [
      "backlog_age_seconds",
      sql<Row[]>`
        select id as sender, line as priority, ${age}
        from unnest(${senders}::text[]) as id, unnest(${PRIORITIES}::text[]) as line,
          lateral (select min(due_at) as since from send_queue where sender = id and priority = line) first`,
    ],
    [
      "outbox_age_seconds",
      sql<Row[]>`
        select name as topic, ${age} from unnest(${TOPICS}::text[]) as name
        left join lateral (select created_at as since from outbox where topic = name order by id limit 1) first on true`,
    ],
    ["unknown_messages", perTenant(sql`messages where tenant = name and trouble = 'unknown'`)],
    ["webhook_failures", perTenant(sql`webhook_failures where tenant = name`)],
    [
      "dead_letters",
      sql<
        Row[]
      >`select count(*)::int as value from (select from dead_letters order by id limit ${MAX_COUNTED}) counted`,
    ],
    [
      "jobs",
      sql<Row[]>`
        select queue, count(*)::int as value
        from (${queues}) queues, lateral (select from jobs where queue = name limit ${MAX_COUNTED}) counted
        group by queue`,
    ],
    [
      "job_age_seconds",
      sql<Row[]>`
        select queue, ${age} from (
          select queue, min((
            select due_at from jobs where queue = name and (leased_until is null or leased_until <= now())
            order by due_at limit 1)) as since
          from (${queues}) queues group by queue) first`,
    ],
  ];
}

async function limiterReadings(sql: Sql, tenants: readonly Tenant[]): Promise<Reading[]> {
  const limiters = await readLimiters(sql, tenants);
  return tenants.flatMap(({ accounts, senders }): Reading[] => [
    ...Object.keys(accounts).map((account): Reading => {
      const { breaker } = limiters.get(accountLimiterId(account)) ?? NEW_LIMITER;
      return { gauge: "account_breaker_open", labels: { account }, value: breaker.open ? 1 : 0 };
    }),
    ...Object.entries(accounts).map(
      ([account, { receipts = true }]): Reading => ({
        gauge: "account_gives_receipts",
        labels: { account },
        value: Number(receipts),
      }),
    ),
    ...senders.flatMap(({ id: sender }): Reading[] => {
      const { breaker, paused } = limiters.get(senderLimiterId(sender)) ?? NEW_LIMITER;
      return [
        { gauge: "sender_breaker_open", labels: { sender }, value: breaker.open ? 1 : 0 },
        { gauge: "sender_paused", labels: { sender }, value: paused ? 1 : 0 },
      ];
    }),
  ]);
}
