import {
  DAY,
  type DueLine,
  type FeatureTrouble,
  type HealthFacts,
  type Instant,
  idsOf,
  isTestTenant,
  type OpenCount,
  PRIORITIES,
  PROCESS_SILENT_AFTER_MS,
  type ProcessReport,
  RECENT_MS,
  spendCounter,
  TOPICS,
} from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import { sql } from "drizzle-orm";
import { recheckDisk } from "../connection/full-disk.ts";
import { asJson, type Reader, type Sql, type Statement } from "../database.ts";
import { readMessages } from "../log/message-log.ts";
import { OPEN_ROLLUPS, OPEN_STATUSES } from "../schema/index.ts";
import type { Store } from "../store.ts";
import { counterId } from "../work/counters.ts";
import { readLimiters } from "../work/limiters.ts";
import { unroutedLine } from "../work/send-queue.ts";
import { readStats, type Sums } from "./stats.ts";

export type HealthSource = Pick<Store, "query" | "read" | "vault" | "features">;

export interface Readings extends HealthFacts {
  readonly recent: readonly Sums<"tenant" | "status" | "reason">[];
}

/** A few small reads, however many tenants and messages there are. */
export async function readHealth(source: HealthSource, tenants: readonly Tenant[]): Promise<Readings> {
  const now = currentTime();
  const names = tenants.map(({ name }) => name);
  // Senders are live, and a test key sees nothing of their traffic.
  const live = tenants.filter(({ name }) => !isTestTenant(name));
  const senders = live.flatMap((tenant) => idsOf(tenant.senders));
  const period = (ms: number) =>
    ({ tenants: names, since: now - ms, until: now + 1, by: ["tenant", "status", "reason"] }) as const;
  // One after another on each pool, so that watching takes one connection from the work.
  const [work, counts] = await Promise.all([
    source.query(async (sql) => ({
      isDiskFull: await recheckDisk(sql),
      limiters: await readLimiters(sql, live),
      lines: await readDueLines(sql, senders, now),
      processes: await readProcesses(sql, now),
      outbox: await readOutboxAges(sql),
      unrouted: await readUnrouted(sql, names, senders),
      tenants: await readTenantFacts(
        sql,
        names,
        tenants.map((tenant) => counterId(source.vault, tenant.name, spendCounter(tenant, now))),
      ),
    })),
    source.read(async (reader) => ({
      open: await countOpen(reader, names),
      recent: await readStats(reader, period(RECENT_MS)),
      lastDay: await readStats(reader, period(DAY)),
    })),
  ]);
  const facts = { now, ...work, ...counts };
  const ofFeatures: FeatureTrouble[] = [];
  for (const { troubles } of source.features)
    if (troubles)
      ofFeatures.push(
        ...(await source.query((sql) => troubles.find({ sql, vault: source.vault }, live, facts))),
      );
  return { ...facts, ofFeatures };
}

async function readUnrouted(
  sql: Sql,
  tenants: string[],
  senders: string[],
): Promise<HealthFacts["unrouted"]> {
  const lines = await sql<{ count: number; id: string }[]>`
    select count, id from unnest(${tenants.map(unroutedLine)}::text[]) as line, lateral (
      select count(*)::int, min(message_id) as id
      from (select message_id, sender from send_queue where displaced_from = line limit ${MAX_COUNTED}) marked
      where sender <> all(${senders}::text[])) waiting
    where count > 0`;
  const counts = new Map(lines.map(({ id, count }) => [id, count]));
  return (await readMessages(sql, idsOf(lines))).map(({ id, tenant, pinnedSender = null, country }) => ({
    tenant,
    messages: counts.get(id) ?? 0,
    pinnedSender,
    country,
  }));
}

function readOutboxAges(sql: Sql): Promise<HealthFacts["outbox"]> {
  return sql<HealthFacts["outbox"][number][]>`
    select name as topic, (extract(epoch from created_at) * 1000)::float8 as "oldestAt"
    from unnest(${TOPICS}::text[]) as name, lateral (select created_at from outbox where topic = name order by id limit 1) first`;
}

function readTenantFacts(
  sql: Sql,
  names: string[],
  spendCounters: string[],
): Promise<HealthFacts["tenants"]> {
  return sql<HealthFacts["tenants"][number][]>`
    select name as tenant, coalesce((select value from counters where digest = counter), 0)::float8 as "spentMicros",
      exists (select from dead_letters where tenant = name) as "hasDeadLetters",
      (select count(*)::int from (
        select from messages where tenant = name and trouble = 'unknown' limit ${MAX_COUNTED}) counted) as unknown
    from unnest(${names}::text[], ${spendCounters}::text[]) as wanted (name, counter)`;
}

/** The messages of any age that no provider is known to have. */
async function countOpen(reader: Reader, tenants: readonly string[]): Promise<OpenCount[]> {
  const columns = sql`tenant, status, priority, sender`;
  const rows = await reader.execute<OpenCount>(sql`
    select ${columns}, sum(messages)::float8 as messages from (
      select ${columns}, messages from rollups where ${OPEN_ROLLUPS}
      union all select ${columns}, messages from rollup_deltas where ${OPEN_STATUSES}) parts
    where tenant = any(${sql.param(tenants)}::text[])
    group by ${columns} having sum(messages) <> 0`);
  return [...rows];
}

const MAX_COUNTED = 1000;

/** The lines that have something due, read from the front of the queue's index. */
function readDueLines(sql: Sql, senders: readonly string[], now: Instant): Promise<DueLine[]> {
  return sql<DueLine[]>`
    select id as sender, line.priority, count(*)::int as messages, (extract(epoch from min(due_at)) * 1000)::float8 as "oldestDueAt"
    from unnest(${senders}::text[]) as id, unnest(${PRIORITIES}::text[]) as line (priority),
      lateral (
        select due_at from send_queue where sender = id and priority = line.priority and due_at <= ${new Date(now)}
        order by due_at limit ${MAX_COUNTED}) front
    group by 1, 2`;
}

/** Also clears away the rows of processes that died. */
export function reportProcess(sql: Sql, id: string, report: ProcessReport): Statement {
  return sql`
    with gone as (
      delete from processes where id in (
        select id from processes where seen_at < now() - interval '1 hour' and id <> ${id} for update skip locked))
    insert into processes values (${id}, now(), ${asJson(report)}::text::json)
    on conflict (id) do update set seen_at = excluded.seen_at, report = excluded.report`;
}

export function retireProcess(sql: Sql, id: string): Statement {
  return sql`delete from processes where id = ${id}`;
}

async function readProcesses(sql: Sql, now: Instant): Promise<ProcessReport[]> {
  const rows = await sql<{ report: ProcessReport }[]>`
    select report from processes where seen_at > ${new Date(now - PROCESS_SILENT_AFTER_MS)} order by id`;
  return rows.map(({ report }) => report);
}
