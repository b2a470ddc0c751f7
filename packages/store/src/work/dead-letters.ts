import type { PublicEvent, Topic } from "@textrail/domain";
import { dropJob, type Job, type NewJob } from "@textrail/jobs";
import { describeError, type Logger } from "@textrail/runtime";
import { accountsOf, type Tenants } from "@textrail/settings";
import { and, desc, inArray, lt, sql } from "drizzle-orm";
import { asJson, type Reader, type Sql } from "../database.ts";
import { NO_TENANT, type TenantsPage } from "../log/actions.ts";
import type { Transaction } from "../log/transaction.ts";
import { deadLetters } from "../schema/index.ts";

type DeadJob = Omit<NewJob, "dueAt">;

/** `event` is null for a record that is no event at all, and is not kept: it could hold anything. */
export function keepDeadLetter(
  tx: Transaction,
  topic: Topic,
  event: PublicEvent | null,
  error: unknown,
): void {
  keep(tx, { tenant: event?.tenant ?? null, topic, event, job: null }, error);
}

/** A retry of this letter schedules the job. */
export function keepDeadJob(
  tx: Transaction,
  tenant: string | null,
  { queue, id, payload }: DeadJob,
  error: unknown,
): void {
  keep(tx, { tenant, topic: "events", event: null, job: { queue, id, payload } }, error);
}

function keep(
  tx: Transaction,
  { tenant, topic, event, job }: Pick<DeadLetter, "tenant" | "topic" | "event" | "job">,
  error: unknown,
): void {
  const { message, cause } = describeError(error);
  const why = (cause ? `${message} (${cause.message})` : message).replaceAll("\0", "");
  tx.write(tx.sql`
    insert into dead_letters (id, tenant, topic, event, job, error)
    values (${tx.newId("dlq")}, ${tenant}, ${topic}, ${event && asJson(event)}::text::json,
      ${job && asJson(job)}::text::json, ${why})`);
}

/** Turns a job into a dead letter, unless another worker has claimed it since. */
export function giveUpJob(
  store: { readonly log: Logger; transact(work: (tx: Transaction) => Promise<void>): Promise<void> },
  job: Job<unknown>,
  error: unknown,
): Promise<void> {
  return store.transact(async (tx) => {
    if (!(await dropJob(tx.sql, job))) return;
    const tenant = (await tenantNamedBy(tx.sql, job)) ?? tenantOfOwner(tx.tenants, job);
    keepDeadJob(tx, tenant, job, error);
    tx.afterCommit(() =>
      store.log.error({ err: error, tenant, queue: job.queue, job: job.id }, "dead letter"),
    );
  });
}

/** In its payload, or through the id of something that has one. The payload may be what is wrong, so any shape will do. */
async function tenantNamedBy(sql: Sql, { id, payload }: DeadJob): Promise<string | undefined> {
  const [row] = await sql<{ tenant: string }[]>`
    with job (payload) as (select ${asJson(payload ?? null)}::text::json),
    named (id) as (select unnest(array[${id}, payload->>'id', payload->>'owner', payload->>0]) from job)
    select tenant from (
      select 1, coalesce(payload->>'tenant', payload->'event'->>'tenant') from job
      union all select 2, tenant from named, lateral (
        select tenant from messages where id = named.id
        union all select tenant from contacts where id = named.id
        union all (select tenant from events where stream = named.id limit 1)
        union all (select tenant from contents where id >= named.id and id < named.id || ';'
          and split_part(id, ':', 1) = named.id limit 1)) owned
    ) found (rank, tenant) where tenant <> '' order by rank limit 1`;
  return row?.tenant;
}

/** The job's queue, or the job itself, may be a tenant's or an account's. */
function tenantOfOwner(tenants: Tenants, { queue, payload }: DeadJob): string | null {
  const owner = queue.split(":")[1] ?? (payload as { account?: unknown } | null)?.account;
  if (typeof owner !== "string") return null;
  return (tenants.get(owner) ?? accountsOf(tenants).find(({ name }) => name === owner)?.tenant)?.name ?? null;
}

export type DeadLetter = typeof deadLetters.$inferSelect;

export function listDeadLetters(reader: Reader, page: TenantsPage): Promise<DeadLetter[]> {
  return reader
    .select()
    .from(deadLetters)
    .where(
      and(
        page.before === undefined ? undefined : lt(deadLetters.id, page.before),
        page.tenants ? inArray(sql`coalesce(${deadLetters.tenant}, ${NO_TENANT})`, page.tenants) : undefined,
      ),
    )
    .orderBy(desc(deadLetters.id))
    .limit(page.limit);
}

/** Removes it, unless the transaction fails. */
export async function takeDeadLetter(tx: Transaction, id: string): Promise<DeadLetter | undefined> {
  const [row] = await tx.sql<DeadLetter[]>`
    delete from dead_letters where id = ${id} returning id, tenant, topic, event, job, error, created_at as "createdAt"`;
  return row;
}
