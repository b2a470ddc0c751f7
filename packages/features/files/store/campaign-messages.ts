import { decideCampaignCancel, idsOf, type Message } from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import type { Sql, Transaction } from "@textrail/store";
import { recordAction } from "@textrail/store";
import { tidyAt } from "./tidy.ts";

export const CANCEL_QUEUE = defineQueue<Cancellation>("upload.cancel");

interface Cancellation {
  readonly id: string;
  /** The name of the API key that asked for it. */
  readonly key: string;
}

const MESSAGES_PER_STEP = 250;

/** Stops the loading at once, and leaves a job to cancel the messages that are loaded. */
export async function cancelCampaign(tx: Transaction, cancellation: Cancellation): Promise<void> {
  const { id, key } = cancellation;
  const [changed] = await tx.sql<{ tenant: string }[]>`
    update uploads set status = 'canceled', finished_at = coalesce(finished_at, ${new Date(tx.now)})
    where id = ${id} and status <> 'canceled' returning tenant`;
  if (changed) recordAction(tx, changed.tenant, "action.campaign_canceled", { key, campaignId: id });
  tx.schedule(CANCEL_QUEUE.job(id, tx.now, cancellation));
  tx.write(tidyAt(tx.sql, id, tx.now));
}

/** Cancels the next messages, oldest first, as those are the nearest to leaving. False once it has reached the last. */
export async function cancelStep(tx: Transaction, { id, key }: Cancellation): Promise<boolean> {
  const [campaign] = await tx.lock(
    "outer",
    tx.sql<{ after: string }[]>`
    select canceled_through as after from uploads where id = ${id} for update`,
  );
  const rows = await tx.sql<{ id: string; status: string }[]>`
    select id, status from messages where campaign_id = ${id} and id > ${campaign?.after ?? ""}
    order by id limit ${MESSAGES_PER_STEP}`;
  const open = rows.filter((row) => row.status !== "delivered").map((row) => row.id);
  for (const message of await tx.lockMessages(open)) message.record(decideCampaignCancel(message.state, key));
  const last = rows.at(-1);
  if (last) tx.write(tx.sql`update uploads set canceled_through = ${last.id} where id = ${id}`);
  return rows.length === MESSAGES_PER_STEP;
}

/** The sweep of a large campaign takes a while, so the sender asks too. */
export async function inCanceledCampaigns(sql: Sql, messages: readonly Message[]): Promise<string[]> {
  const ids = messages.flatMap(({ campaignId }) => campaignId ?? []);
  if (ids.length === 0) return [];
  const rows = await sql<
    { id: string }[]
  >`select id from uploads where id = any(${ids}::text[]) and status = 'canceled'`;
  return idsOf(messages.filter(({ campaignId }) => rows.some(({ id }) => id === campaignId)));
}

/** Leaves out the people who have been erased since a file was uploaded. */
export async function notErasedSince<Row extends { readonly contactId: string }>(
  sql: Sql,
  since: Date,
  rows: readonly Row[],
): Promise<Row[]> {
  const events = await sql<{ stream: string }[]>`
    select stream from events
    where stream = any(${rows.map((row) => row.contactId)}::text[]) and type = 'contact.erased' and at >= ${since}`;
  const erased = new Set(events.map((event) => event.stream));
  return rows.filter((row) => !erased.has(row.contactId));
}
