import { type Instant, liveTenantOf, type PublicEvent, SECOND } from "@textrail/domain";
import { defineQueue, type NewJob } from "@textrail/jobs";
import { currentTime, idBoundary } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import { and, desc, eq, lt } from "drizzle-orm";
import { asJson, type Reader, type Sql } from "../database.ts";
import { recordAction } from "../log/actions.ts";
import type { Transaction } from "../log/transaction.ts";
import { webhookFailures } from "../schema/index.ts";

/** One event on its way to one endpoint. */
export interface WebhookDelivery {
  readonly event: PublicEvent;
  readonly queuedAt: Instant;
}

export type WebhookFailure = typeof webhookFailures.$inferSelect;

export const WEBHOOK_QUEUE = defineQueue<WebhookDelivery>("webhook");

export function webhookJob(endpoint: string, event: PublicEvent, now: Instant): NewJob {
  return WEBHOOK_QUEUE.of(liveTenantOf(event.tenant), endpoint).job(event.id, now, { event, queuedAt: now });
}

/**
 * When each endpoint first appeared in any process's settings, by its queue. Kafka keeps days of events, and
 * a new endpoint must not be sent those.
 */
export async function registerEndpoints(sql: Sql, tenants: Iterable<Tenant>): Promise<Map<string, Instant>> {
  const queues = [...tenants].flatMap(({ name, webhooks }) =>
    webhooks.map(({ id }) => WEBHOOK_QUEUE.of(name, id).name),
  );
  if (queues.length === 0) return new Map();
  const rows = await sql<{ name: string; value: string }[]>`
    insert into marks select unnest(${queues.sort()}::text[]), ${String(currentTime())}
    on conflict (name) do update set value = marks.value returning name, value`;
  return new Map(rows.map(({ name, value }) => [name, Number(value)]));
}

export function keepWebhookFailures(
  tx: Transaction,
  endpoint: string,
  failures: readonly Pick<WebhookFailure, "event" | "tries" | "lastError">[],
): void {
  const rows = failures.map((failure) => ({ ...failure, id: tx.newId("whf") }));
  tx.write(tx.sql`
    insert into webhook_failures (id, tenant, endpoint, event_id, event, tries, last_error, failed_at)
    select id, event ->> 'tenant', ${endpoint}, event ->> 'id', event, tries, "lastError", ${new Date(tx.now)}::timestamptz
    from json_to_recordset(${asJson(rows)}::text::json) as given (id text, event json, tries int, "lastError" text)
    on conflict do nothing`);
}

/** Newest first. */
export function searchWebhookFailures(
  reader: Reader,
  { tenant, before, limit }: { tenant: string; before: string | undefined; limit: number },
): Promise<WebhookFailure[]> {
  return reader
    .select()
    .from(webhookFailures)
    .where(and(eq(webhookFailures.tenant, tenant), before ? lt(webhookFailures.id, before) : undefined))
    .orderBy(desc(webhookFailures.id))
    .limit(limit);
}

/** Takes a failure off the list and gives its event a new round of tries. Undefined when there is no such failure. */
export async function retryWebhookFailure(
  tx: Transaction,
  tenant: string,
  id: string,
  key: string,
): Promise<WebhookFailure | undefined> {
  const [failure] = await tx.sql<WebhookFailure[]>`
    delete from webhook_failures where id = ${id} and tenant = ${tenant}
    returning id, tenant, endpoint, event_id as "eventId", event, tries, last_error as "lastError", failed_at as "failedAt"`;
  if (!failure) return undefined;
  const { endpoint, event, eventId } = failure;
  tx.schedule(webhookJob(endpoint, event, tx.now));
  recordAction(tx, tenant, "action.webhook_retried", { key, failureId: id, endpoint, eventId });
  return failure;
}

/** Old failures, and the jobs of endpoints that left the settings. True when there may be more. */
export async function pruneWebhooks(
  sql: Sql,
  tenant: Pick<Tenant, "name" | "webhooks">,
  cutoff: Instant,
  limit: number,
): Promise<boolean> {
  const inUse = tenant.webhooks.map(({ id }) => WEBHOOK_QUEUE.of(tenant.name, id).name);
  const prefix = WEBHOOK_QUEUE.of(tenant.name, "").name;
  const results = await Promise.all([
    sql`
      delete from webhook_failures where id = any(array(
        select id from webhook_failures
        where tenant = ${tenant.name} and id < ${idBoundary("whf", cutoff)} limit ${limit}))`,
    sql`
      delete from jobs where (queue, id) in (
        select queue, id from jobs
        where queue > ${prefix} and queue < ${`${prefix}~`} and queue <> all(${inUse}::text[])
          and due_at < ${new Date(cutoff)} limit ${limit})`,
  ]);
  return results.some(({ count }) => count === limit);
}

/** Drops what waits for endpoints that have been deleted. */
export const DISCARD_QUEUE = defineQueue<{ readonly tenant: string; readonly endpoint: string }>(
  "webhook.discard",
);

/** Time for every process to stop queueing for it. */
const DISCARD_AFTER_MS = 5 * SECOND;
const DISCARD_BATCH = 5000;

export function forgetEndpoint(tx: Transaction, tenant: string, endpoint: string): void {
  const queue = WEBHOOK_QUEUE.of(tenant, endpoint).name;
  tx.write(tx.sql`delete from marks where name = ${queue}`);
  tx.schedule(DISCARD_QUEUE.job(queue, tx.now + DISCARD_AFTER_MS, { tenant, endpoint }));
}

/** True when there may be more. */
export async function discardDeliveries(sql: Sql, queue: string): Promise<boolean> {
  const deleted = await sql`
    delete from jobs where queue = ${queue} and id = any(array(select id from jobs where queue = ${queue} limit ${DISCARD_BATCH}))`;
  return deleted.count === DISCARD_BATCH;
}
