import { type Instant, idsOf, isTestTenant } from "@textrail/domain";
import { defineQueue, type Queue } from "@textrail/jobs";
import {
  asJson,
  type Reader,
  recordAction,
  type Sql,
  type Statement,
  type Transaction,
} from "@textrail/store";
import { and, desc, eq, inArray, lt } from "drizzle-orm";
import { uploads } from "../tables.ts";
import { spareFromTidying, tidyAt } from "./tidy.ts";

export type Upload = Readonly<typeof uploads.$inferSelect>;
export type UploadKind = Upload["kind"];
type NewUpload = Pick<
  Upload,
  "id" | "tenant" | "kind" | "mode" | "createdBy" | "idempotencyDigest" | "fingerprint" | "bytes" | "lines"
>;

/** Each tenant has its own. Test traffic shares the one without a tenant. */
export const uploadQueue = (kind: UploadKind, tenant: string | null): Queue =>
  defineQueue(`upload.${kind}`).of(...(tenant === null || isTestTenant(tenant) ? [] : [tenant]));

/** The id of the content that holds an upload's options. */
export const uploadRequestId = (id: string): string => `${id}:request`;

/** Queues an upload whose file is whole. If its idempotency key has one already, returns that one's id instead. */
export async function acceptUpload(tx: Transaction, upload: NewUpload, request: unknown): Promise<string> {
  const { id, tenant, kind, idempotencyDigest } = upload;
  await tx.lock(
    "outer",
    tx.sql`select pg_advisory_xact_lock(hashtext('textrail uploads'), hashtext(${tenant}))`,
  );
  const earlier = await uploadWithKey(tx.sql, idempotencyDigest);
  if (earlier) return earlier;
  await spareFromTidying(tx.sql, id);
  tx.write(tx.sql`
    insert into uploads (id, tenant, kind, mode, created_by, idempotency_digest, fingerprint, bytes, lines, created_at)
    values (${id}, ${tenant}, ${kind}, ${upload.mode}, ${upload.createdBy}, ${idempotencyDigest},
      ${upload.fingerprint}, ${upload.bytes}, ${upload.lines}, ${new Date(tx.now)})`);
  tx.keepContent(uploadRequestId(id), tenant, request);
  tx.schedule(uploadQueue(kind, tenant).job(id, tx.now));
  const key = upload.createdBy;
  if (kind === "campaign") recordAction(tx, tenant, "action.campaign_started", { key, campaignId: id });
  else
    recordAction(tx, tenant, "action.import_started", { key, importId: id, type: kind, mode: upload.mode });
  return id;
}

export async function uploadWithKey(sql: Sql, idempotencyDigest: string | null): Promise<string | undefined> {
  const [row] = await sql<
    { id: string }[]
  >`select id from uploads where idempotency_digest = ${idempotencyDigest}`;
  return row?.id;
}

export async function readUpload(reader: Reader, id: string): Promise<Upload | undefined> {
  const [upload] = await reader.select().from(uploads).where(eq(uploads.id, id));
  return upload;
}

/** Newest first. */
export function listUploads(
  reader: Reader,
  search: { tenant: string; kinds: readonly UploadKind[]; before: string | undefined; limit: number },
): Promise<Upload[]> {
  const { tenant, kinds, before, limit } = search;
  const isEarlier = before === undefined ? undefined : lt(uploads.id, before);
  return reader
    .select()
    .from(uploads)
    .where(and(eq(uploads.tenant, tenant), inArray(uploads.kind, [...kinds]), isEarlier))
    .orderBy(desc(uploads.id))
    .limit(limit);
}

/** Whether an earlier upload of the tenant, of one of these kinds, has yet to finish. */
export async function isBehind(sql: Sql, upload: Upload, kinds: readonly UploadKind[]): Promise<boolean> {
  const ahead = await sql`
    select 1 from uploads
    where tenant = ${upload.tenant} and turn < ${upload.place} and finished_at is null and kind = any(${kinds}::text[])
    limit 1`;
  return ahead.length > 0;
}

export type RowCounts = Pick<Upload, "accepted" | "rejected">;

/** Locks an upload that has not finished. The lock orders a batch against a cancel. */
export async function lockOpenUpload(tx: Transaction, id: string): Promise<RowCounts | undefined> {
  const [open] = await tx.lock(
    "outer",
    tx.sql<RowCounts[]>`
    select accepted, rejected from uploads where id = ${id} and finished_at is null for update`,
  );
  return open;
}

/** Moves the position to `line`, and adds to the counts. */
export function advanceUpload(
  sql: Sql,
  id: string,
  step: Pick<Upload, "line" | "accepted" | "rejected" | "duplicates">,
): Statement {
  return sql`
    update uploads set status = 'running', line = ${step.line}, accepted = accepted + ${step.accepted},
      rejected = rejected + ${step.rejected}, duplicates = duplicates + ${step.duplicates}
    where id = ${id}`;
}

/** Completes a locked upload, or with a problem fails it. */
export function finishUpload(tx: Transaction, id: string, problem: Upload["problem"]): void {
  tx.write(tx.sql`
    update uploads set status = ${problem ? "failed" : "completed"}, problem = ${problem && asJson(problem)}::text::json,
      finished_at = ${new Date(tx.now)}
    where id = ${id}`);
  tx.write(tidyAt(tx.sql, id, tx.now));
}

/** Fails the campaigns that were accepted after an unfinished import, and so wait for it. */
export async function failCampaignsBehind(
  tx: Transaction,
  upload: Upload,
  problem: NonNullable<Upload["problem"]>,
): Promise<void> {
  const waiting = await tx.lock(
    "outer",
    tx.sql<{ id: string }[]>`
    select id from uploads
    where tenant = ${upload.tenant} and turn > ${upload.place} and finished_at is null and kind = 'campaign'
    order by turn for update`,
  );
  for (const { id } of waiting) finishUpload(tx, id, problem);
}

/** Whether a file that was accepted by then has yet to be read to its end. */
export async function hasUnreadFile(sql: Sql, tenant: string, acceptedBy: Instant): Promise<boolean> {
  const open = await sql`
    select from uploads where tenant = ${tenant} and finished_at is null and created_at <= ${new Date(acceptedBy)} limit 1`;
  return open.length > 0;
}

/** Newest first. */
export async function uploadsWithRejectedRows(sql: Sql, tenant: string): Promise<string[]> {
  return idsOf(
    await sql<{ id: string }[]>`
      select id from uploads where tenant = ${tenant} and has_content and rejected + duplicates > 0 order by id desc`,
  );
}
