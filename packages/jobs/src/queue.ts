import type { Failing, Instant } from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import type postgres from "postgres";

type Sql = postgres.ISql;
type Statement = postgres.PendingQuery<postgres.Row[]>;

/** A payload holds ids and facts only: it is stored in the clear. */
export interface Queue<Payload = void> {
  readonly name: string;
  job(id: string, dueAt: Instant, payload: Payload): NewJob;
  /** The queue of one tenant, account or endpoint, so that a slow one delays no other. */
  of(...owners: string[]): Queue<Payload>;
}

export function defineQueue<Payload = void>(name: string): Queue<Payload> {
  return {
    name,
    job: (id, dueAt, payload) => ({ queue: name, id, dueAt, payload }),
    of: (...owners) => defineQueue([name, ...owners].join(":")),
  };
}

export interface NewJob {
  readonly queue: string;
  readonly id: string;
  readonly dueAt: Instant;
  readonly payload: unknown;
}

export interface Job<Payload = void> extends Failing {
  readonly queue: string;
  readonly id: string;
  readonly revision: number;
  /** How often it has been claimed, this time included. */
  readonly tries: number;
  readonly payload: Payload;
}

/** Scheduling a job that exists brings it forward if need be, so the same job may be asked for any number of times. */
export function scheduleJobs(sql: Sql, jobs: readonly NewJob[]): Statement {
  return sql`
    insert into jobs (queue, id, due_at, payload)
    select distinct on (queue, id) queue, id, to_timestamp("dueAt" / 1000), payload
    from json_to_recordset(${JSON.stringify(jobs)}::text::json)
      as given (queue text collate "C", id text collate "C", "dueAt" float8, payload json)
    order by queue, id, "dueAt"
    on conflict (queue, id) do update set due_at = least(jobs.due_at, excluded.due_at), revision = jobs.revision + 1`;
}

/** Takes due jobs for `leaseMs`, from the earlier queues first. A dead worker's jobs come back when that ends. */
export function claimJobs<Payload>(
  sql: Sql,
  queues: readonly string[],
  limit: number,
  leaseMs: number,
): Promise<Job<Payload>[]> {
  const now = currentTime();
  return sql<Job<Payload>[]>`
    with claimed as materialized (
      select due.* from unnest(${queues}::text[]) as wanted (queue), lateral (
        select queue, id from jobs
        where queue = wanted.queue and due_at <= ${new Date(now)}
          and (leased_until is null or leased_until <= ${new Date(now)})
        order by due_at limit ${limit} for update skip locked) due
      limit ${limit})
    update jobs set leased_until = ${new Date(now + leaseMs)}, revision = revision + 1, tries = tries + 1
    from claimed where (jobs.queue, jobs.id) = (claimed.queue, claimed.id)
    returning jobs.queue, jobs.id, revision, tries, payload,
      coalesce(failures, 0) as failures, (extract(epoch from failing_since) * 1000)::float8 as "failingSince"`;
}

/** For each of these queues, when the first job that nobody holds is due. */
export async function firstDueJobs(sql: Sql, queues: readonly string[]): Promise<Map<string, Instant>> {
  const rows = await sql<{ queue: string; dueAt: Date }[]>`
    select wanted.queue, due_at as "dueAt" from unnest(${queues}::text[]) as wanted (queue), lateral (
      select due_at from jobs where queue = wanted.queue and (leased_until is null or leased_until <= ${new Date(currentTime())})
      order by due_at limit 1) first`;
  return new Map(rows.map(({ queue, dueAt }) => [queue, dueAt.getTime()]));
}

export interface JobResult {
  readonly job: Job<unknown>;
  /** When to run it again; null when it is done. */
  readonly againAt: Instant | null;
  readonly hasFailed?: boolean;
}

/** Extends a lease, and locks the job for the rest of the transaction. False once another worker has claimed it. */
export async function renewLease(sql: Sql, job: Job<unknown>, leaseMs: number): Promise<boolean> {
  const renewed = await sql`
    update jobs set leased_until = ${new Date(currentTime() + leaseMs)}
    where queue = ${job.queue} and id = ${job.id} and tries = ${job.tries}`;
  return renewed.count > 0;
}

/** Extends the leases that are still held. It waits for no lock, so that it can join no deadlock. */
export function renewLeases(sql: Sql, jobs: readonly Job<unknown>[], leaseMs: number): Statement {
  const rows = jobs.map(({ queue, id, tries }) => ({ queue, id, tries }));
  return sql`
    with held as materialized (
      select queue, id from json_to_recordset(${JSON.stringify(rows)}::text::json) as given (queue text, id text, tries int)
      join jobs using (queue, id, tries) where leased_until is not null for update of jobs skip locked)
    update jobs set leased_until = ${new Date(currentTime() + leaseMs)}
    from held where (jobs.queue, jobs.id) = (held.queue, held.id)`;
}

/** Removes a job, even if it has been asked for again. False once another worker has claimed it. */
export async function dropJob(sql: Sql, { queue, id, tries }: Job<unknown>): Promise<boolean> {
  return (await sql`delete from jobs where queue = ${queue} and id = ${id} and tries = ${tries}`).count > 0;
}

/**
 * A job that was scheduled again while it ran is only let go of, and so runs once more.
 * One that another worker has claimed since is left to that worker. Rows are locked in `scheduleJobs`' order.
 */
export function releaseJobs(sql: Sql, results: readonly JobResult[]): Statement {
  const rows = results.map(({ job: { queue, id, revision, tries }, againAt, hasFailed }) => ({
    queue,
    id,
    revision,
    tries,
    againAt,
    hasFailed,
  }));
  return sql`
    with given as materialized (
      select given.* from json_to_recordset(${JSON.stringify(rows)}::text::json)
        as given (queue text, id text, revision int, tries int, "againAt" float8, "hasFailed" bool)
      join jobs using (queue, id) order by jobs.queue, jobs.id for update of jobs),
    done as (
      delete from jobs using given
      where (jobs.queue, jobs.id, jobs.revision) = (given.queue, given.id, given.revision) and "againAt" is null
      returning jobs.queue, jobs.id)
    update jobs set leased_until = null,
      failures = case when "hasFailed" then coalesce(failures, 0) + 1 end,
      failing_since = case when "hasFailed" then coalesce(failing_since, now()) end,
      due_at = coalesce(case when jobs.revision = given.revision then to_timestamp("againAt" / 1000) end, due_at)
    from (select * from given where (queue, id) not in (select * from done)) given
    where (jobs.queue, jobs.id, jobs.tries) = (given.queue, given.id, given.tries)`;
}

export async function countJobs(sql: Sql, queue: string, upTo: number): Promise<number> {
  const [row] = await sql<{ count: number }[]>`
    select count(*)::int from (select from jobs where queue = ${queue} limit ${upTo}) counted`;
  return row?.count ?? 0;
}
