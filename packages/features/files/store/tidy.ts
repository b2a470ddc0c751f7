import type { Instant } from "@textrail/domain";
import { defineQueue, scheduleJobs } from "@textrail/jobs";
import { currentTime, Unavailable } from "@textrail/runtime";
import type { Sql, Statement, Transaction } from "@textrail/store";

export const TIDY_QUEUE = defineQueue<Leftovers>("upload.tidy");

/** An upload leaves its file and its numbers behind, and a generation of limits if it never came into force. */
type Leftovers = { what: "upload"; owner: string } | { what: "generation"; owner: number };

const ROWS_PER_STEP = 5000;
const CONTENTS_PER_STEP = 20;

export function tidyAt(sql: Sql, uploadId: string, dueAt: Instant): Statement {
  return schedule(sql, { what: "upload", owner: uploadId }, dueAt);
}

export function dropGeneration(sql: Sql, generation: number, dueAt: Instant): Statement {
  return schedule(sql, { what: "generation", owner: generation }, dueAt);
}

function schedule(sql: Sql, payload: Leftovers, dueAt: Instant): Statement {
  return scheduleJobs(sql, [TIDY_QUEUE.job(`${payload.what} ${payload.owner}`, dueAt, payload)]);
}

/** Brings a file's deletion forward. An upload that was accepted has none waiting, and so is safe from this. */
export function discardUnaccepted(sql: Sql, uploadId: string): Statement {
  return sql`update jobs set due_at = ${new Date(currentTime())} where queue = ${TIDY_QUEUE.name} and id = ${`upload ${uploadId}`}`;
}

export async function spareFromTidying(sql: Sql, uploadId: string): Promise<void> {
  const spared =
    await sql`delete from jobs where queue = ${TIDY_QUEUE.name} and id = ${`upload ${uploadId}`} and tries = 0`;
  if (spared.count === 0)
    throw new Unavailable("overloaded", "The upload took too long. Send the file again.");
}

/** Deletes a few of the leftovers. False once none is left. */
export async function tidyStep({ sql }: Transaction, { what, owner }: Leftovers): Promise<boolean> {
  if (what === "generation") return (await deleteSomeLimits(sql, owner)) > 0;
  const [upload] = await sql<
    { place: number }[]
  >`select turn::float8 as place from uploads where id = ${owner}`;
  const limits = upload ? await deleteSomeLimits(sql, upload.place) : 0;
  const contacts = await sql`
    delete from upload_contacts where ctid = any(array(
      select ctid from upload_contacts where upload_id = ${owner} limit ${ROWS_PER_STEP}))`;
  return limits + contacts.count + (await deleteSomeContents(sql, `${owner}:file`)) > 0;
}

async function deleteSomeLimits(sql: Sql, generation: number): Promise<number> {
  const deleted = await sql`
    delete from daily_limits where ctid = any(array(
      select ctid from daily_limits
      where generation = ${generation} and not exists (select from limit_tables where generation = ${generation})
      limit ${ROWS_PER_STEP}))`;
  return deleted.count;
}

/** Deletes a few of the contents whose ids begin with `prefix` and a colon. */
async function deleteSomeContents(sql: Sql, prefix: string): Promise<number> {
  const deleted = await sql`
    delete from contents where id = any(array(
      select id from contents where id > ${`${prefix}:`} and id < ${`${prefix};`} limit ${CONTENTS_PER_STEP}))`;
  return deleted.count;
}

// The rest are steps of retention's sweep, which goes on until one returns undefined.

const BATCH = 1000;

/** Ends the uploads that nobody will read, as of when they were accepted, so that their files expire. */
export async function abandonUploads(sql: Sql, tenant: string, cutoff: Instant): Promise<undefined> {
  const ended = await sql<{ id: string }[]>`
    update uploads set status = 'canceled', finished_at = created_at
    where tenant = ${tenant} and finished_at is null and created_at < ${new Date(cutoff)} returning id`;
  for (const { id } of ended) await tidyAt(sql, id, currentTime());
}

/** Deletes the options and the rejected rows of uploads that finished before `cutoff`. */
export async function pruneUploadContents(
  sql: Sql,
  tenant: string,
  cutoff: Instant,
): Promise<string | undefined> {
  const [upload] = await sql<{ id: string }[]>`
    select id from uploads where tenant = ${tenant} and has_content and finished_at < ${new Date(cutoff)}
    limit 1 for update skip locked`;
  if (upload && (await deleteSomeContents(sql, upload.id)) === 0)
    await sql`update uploads set has_content = false where id = ${upload.id}`;
  return upload?.id;
}

/** A campaign stays for as long as any of its messages, which may still have to be canceled. */
export async function pruneUploads(sql: Sql, tenant: string, cutoff: Instant): Promise<string | undefined> {
  const rows = await sql<{ id: string }[]>`
    delete from uploads where id = any(array(
      select id from uploads
      where tenant = ${tenant} and not has_content and finished_at < ${new Date(cutoff)}
        and not exists (select from messages where campaign_id = uploads.id)
      limit ${BATCH}))
    returning id`;
  return rows[BATCH - 1]?.id;
}
