import {
  DAY,
  type Instant,
  idsOf,
  type Message,
  NOTHING_MANAGED,
  POLL_FOR_MS,
  statDeltaOf,
  sumStatDeltas,
  testTenantOf,
  workTopics,
} from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import type { Cutoffs } from "../features.ts";
import { projectionsOf, type SweepStep } from "../features.ts";
import { actionsBefore, NO_TENANT } from "../log/actions.ts";
import { messageKey, readMessages } from "../log/message-log.ts";
import { deleteTags, providerLinks, tagRows } from "../log/message-rows.ts";
import type { Projection, StreamState } from "../log/projections.ts";
import { appendStatDeltas } from "../log/statements.ts";
import type { Transaction } from "../log/transaction.ts";
import { changeStoredSettings } from "../settings/changes.ts";
import { type NotedTenant, noteTenants, readAbsentTenants } from "../settings/removed-tenants.ts";
import type { Store } from "../store.ts";
import { inquiryQueue } from "../work/reviews.ts";
import { dequeue } from "../work/send-queue.ts";
import { pruneWebhooks } from "../work/webhooks.ts";
import { claimContactsPass, pruneIdleContacts } from "./idle-contacts.ts";

export const IDEMPOTENCY_KEY_DAYS = 30;
const BATCH = 1000;

/** Where a sweep goes on from, or undefined once it is done. */
type Next = string | undefined;

/** Deletes all that is past its time, in short transactions. Consent ledgers are kept: they are the proof. */
export async function enforceRetention(store: Store, now: Instant, stopping?: AbortSignal): Promise<void> {
  const sweep = async (step: SweepStep): Promise<void> => {
    let after: string | undefined = "";
    while (after !== undefined && !stopping?.aborted) {
      const from: string = after;
      after = await store.transact((tx) => step(tx, from));
    }
  };
  const projections = projectionsOf(store.features);
  const histories: Record<string, Instant> = Object.create(null);
  for (const { tenant, cutoffs } of await tenantsToSweep(store, now)) {
    const { history, isAbandoned } = cutoffs;
    histories[tenant.name] = history;
    for (const prefix of ["msg", "inb", ...projections.map((each) => each.prefix)])
      await sweep((tx, after) => pruneContents(tx, tenant, prefix, cutoffs, after));
    await sweep((tx, after) => pruneMessages(tx, tenant, cutoffs, after));
    for (const account of tenant.accounts) await sweep((tx) => prunePolls(tx, account, now));
    for (const projection of projections)
      await sweep((tx, after) => pruneProjection(tx, projection, tenant, history, after));
    await sweep((tx) => pruneInbound(tx, tenant, history));
    // Another process may know the endpoints of a tenant that this one lacks.
    if (tenant.webhooks || isAbandoned) {
      const { name, webhooks = [] } = tenant;
      await sweep(async ({ sql }) =>
        (await pruneWebhooks(sql, { name, webhooks }, history, BATCH)) ? "" : undefined,
      );
    }
    await sweep((tx) => pruneActions(tx, tenant.name, history));
    await sweep((tx) => pruneDeadLetters(tx, tenant.name, history));
    for (const { personalData } of store.features)
      for (const step of personalData.expire(tenant.name, cutoffs)) await sweep(step);
    if (isAbandoned && !stopping?.aborted) await dropSettings(store, tenant, history);
  }
  const earliest = Math.min(now, ...Object.values(histories));
  await sweep((tx) => pruneActions(tx, NO_TENANT, earliest));
  await sweep((tx) => pruneDeadLetters(tx, NO_TENANT, earliest));
  await sweep((tx) => pruneKeys(tx, now));
  await sweep((tx) => pruneExpiredValues(tx, now));
  const everyMs = Math.min(DAY, (now - Math.max(0, ...Object.values(histories))) / 10);
  if (await store.query(claimContactsPass, now, everyMs))
    await sweep((tx, after) => pruneIdleContacts(tx, histories, now, after));
}

/** It has no `webhooks` where this process lacks it. */
type SweptTenant = NotedTenant & Partial<Pick<Tenant, "webhooks">>;

/** A tenant that has left the file keeps its last retention. Each is followed by its test traffic. */
async function tenantsToSweep(
  store: Store,
  now: Instant,
): Promise<{ tenant: SweptTenant; cutoffs: Cutoffs }[]> {
  const served = [...store.tenants.values()];
  await store.query(noteTenants, served, now, "still served");
  const tenants: SweptTenant[] = [
    ...served.map((tenant) => ({ ...tenant, accounts: Object.keys(tenant.accounts), seenAt: now })),
    ...(await readAbsentTenants(store)),
  ];
  return tenants.flatMap((tenant) => {
    const content = now - tenant.retention.content_days * DAY;
    const history = now - tenant.retention.history_days * DAY;
    // A process that has it says so every hour.
    const cutoffs = { now, content, history, isAbandoned: tenant.seenAt < Math.min(content, now - DAY) };
    return [tenant, { ...tenant, name: testTenantOf(tenant.name), accounts: [] }].map((each) => ({
      tenant: each,
      cutoffs,
    }));
  });
}

/** They may hold numbers. The revoked keys stay, which would otherwise work again if the tenant came back. */
async function dropSettings(store: Store, { name, seenAt }: NotedTenant, cutoff: Instant): Promise<void> {
  if (seenAt >= cutoff || !store.storedSettings.get(name)?.settings.file) return;
  await changeStoredSettings(store, name, "retention", ({ revoked, erased = [] }) => ({
    ...NOTHING_MANAGED,
    revoked,
    erased,
  }));
}

/** A message's time is counted from its last change, and does not run out while it still has work ahead. */
function isSpent(message: Message, cutoff: Instant, isAbandoned: boolean): boolean {
  return message.updatedAt < cutoff && (isAbandoned || workTopics(message).length === 0);
}

async function pruneContents(
  tx: Transaction,
  tenant: SweptTenant,
  prefix: string,
  { content: cutoff, isAbandoned }: Cutoffs,
  after: string,
): Promise<Next> {
  const rows = await tx.sql<{ id: string }[]>`
    select id from contents
    where tenant = ${tenant.name} and id > ${after || `${prefix}_`} and id < ${idBoundary(prefix, cutoff)}
    order by id limit ${BATCH}`;
  const messages = prefix === "msg" ? await readMessages(tx.sql, idsOf(rows)) : [];
  const needed = new Set(idsOf(messages.filter((message) => !isSpent(message, cutoff, isAbandoned))));
  const spent = rows.filter(({ id }) => !needed.has(id));
  tx.write(tx.sql`delete from contents where id = any(${idsOf(spent)}::text[])`);
  tx.write(deleteTags(tx.sql, messages.filter(({ id }) => !needed.has(id)).flatMap(tagRows)));
  return rows[BATCH - 1]?.id;
}

/** Polls that the request budget has left waiting for longer than carriers report. */
async function prunePolls(tx: Transaction, account: string, now: Instant): Promise<Next> {
  const queue = inquiryQueue("poll", account).name;
  const deleted = await tx.sql`
    delete from jobs where queue = ${queue} and id = any(array(
      select id from jobs where queue = ${queue} and due_at < ${new Date(now - POLL_FOR_MS)} limit ${BATCH}))`;
  return deleted.count === BATCH ? "" : undefined;
}

/** A message's share of the delivery counts goes with it, so the counts still match the log. */
async function pruneMessages(
  tx: Transaction,
  tenant: SweptTenant,
  { history: cutoff, isAbandoned }: Cutoffs,
  after: string,
): Promise<Next> {
  const rows = await tx.sql<{ id: string }[]>`
    select id from messages where tenant = ${tenant.name} and id > ${after} and id < ${idBoundary("msg", cutoff)}
    order by id limit ${BATCH} for update skip locked`;
  const spent = (await readMessages(tx.sql, idsOf(rows))).filter((message) =>
    isSpent(message, cutoff, isAbandoned),
  );
  const ids = idsOf(spent);
  const providerIds = spent.flatMap((message) => providerLinks(message)).map((link) => link.providerId);
  pruneStreams(tx, ids);
  tx.write(tx.sql`delete from message_events where message = any(${ids.map(messageKey)}::uuid[])`);
  tx.write(deleteTags(tx.sql, spent.flatMap(tagRows)));
  tx.write(tx.sql`delete from messages where id = any(${ids}::text[])`);
  tx.write(tx.sql`delete from idempotency_keys where message_id = any(${ids}::text[])`);
  tx.write(tx.sql`delete from replaceable where message_id = any(${ids}::text[])`);
  tx.write(tx.sql`
    delete from provider_messages where provider_id = any(${providerIds}::text[]) and message_id = any(${ids}::text[])`);
  if (isAbandoned) {
    tx.write(dequeue(tx.sql, ids));
    tx.write(tx.sql`
      delete from turns where contact_id = any(${spent.map(({ contactId }) => contactId)}::text[]) and message_id = any(${ids}::text[])`);
  }
  tx.write(appendStatDeltas(tx.sql, sumStatDeltas(spent.map((message) => statDeltaOf(message, -1)))));
  return rows[BATCH - 1]?.id;
}

async function pruneInbound(tx: Transaction, tenant: SweptTenant, cutoff: Instant): Promise<Next> {
  const rows = await tx.sql<{ id: string }[]>`
    delete from inbound where id = any(array(
      select id from inbound where tenant = ${tenant.name} and id < ${idBoundary("inb", cutoff)} limit ${BATCH}))
    returning id`;
  pruneStreams(tx, idsOf(rows));
  return rows[BATCH - 1]?.id;
}

async function pruneProjection(
  tx: Transaction,
  { table, prefix }: Projection,
  tenant: SweptTenant,
  cutoff: Instant,
  after: string,
): Promise<Next> {
  const rows = await tx.sql<{ state: StreamState }[]>`
    select state from ${tx.sql(table)} where tenant = ${tenant.name} and id > ${after} and id < ${idBoundary(prefix, cutoff)}
    order by id limit ${BATCH} for update skip locked`;
  const ids = rows.flatMap(({ state }) => (state.updatedAt < cutoff ? state.id : []));
  pruneStreams(tx, ids);
  tx.write(tx.sql`delete from ${tx.sql(table)} where id = any(${ids}::text[])`);
  return rows[BATCH - 1]?.state.id;
}

async function pruneExpiredValues(tx: Transaction, now: Instant): Promise<Next> {
  const deleted = await tx.sql`
    delete from memos where digest = any(array(select digest from memos where expires_at < ${new Date(now)} limit ${BATCH}))`;
  return deleted.count === BATCH ? "" : undefined;
}

async function pruneDeadLetters(tx: Transaction, tenant: string, cutoff: Instant): Promise<Next> {
  const deleted = await tx.sql`
    delete from dead_letters where id = any(array(
      select id from dead_letters
      where id < ${idBoundary("dlq", cutoff)} and coalesce(tenant, ${NO_TENANT}) = ${tenant} limit ${BATCH}))`;
  return deleted.count === BATCH ? "" : undefined;
}

async function pruneActions(tx: Transaction, tenant: string, cutoff: Instant): Promise<Next> {
  const streams = await actionsBefore(tx, tenant, cutoff, BATCH);
  pruneStreams(tx, streams);
  return streams[BATCH - 1];
}

function pruneStreams(tx: Transaction, ids: readonly string[]): void {
  tx.write(tx.sql`select set_config('textrail.pruning', 'on', true)`);
  tx.write(tx.sql`delete from events where stream = any(${ids}::text[])`);
  tx.write(tx.sql`delete from contents where id = any(${ids}::text[])`);
}

async function pruneKeys(tx: Transaction, now: Instant): Promise<Next> {
  tx.write(tx.sql`delete from counters where created_at < ${new Date(now - 2 * DAY)}`);
  const deleted = await tx.sql`
    delete from idempotency_keys where digest = any(array(
      select digest from idempotency_keys
      where message_id < ${idBoundary("msg", now - IDEMPOTENCY_KEY_DAYS * DAY)} limit ${BATCH}))`;
  return deleted.count === BATCH ? "" : undefined;
}
