import type { Instant } from "@textrail/domain";
import type { Sql } from "../database.ts";
import { deleteSomeContents } from "./tidy.ts";

// Steps of retention's sweep, which goes on until one returns undefined.

const BATCH = 1000;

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
