import type { Problem } from "@textrail/runtime";
import { key, time } from "@textrail/store";
import { sql } from "drizzle-orm";
import { bigserial, boolean, index, integer, json, pgTable, primaryKey, text } from "drizzle-orm/pg-core";

/** Imports and campaigns. Their files, options and rejected rows are in `contents`, under ids that begin with theirs. */
export const uploads = pgTable(
  "uploads",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    kind: key("kind").$type<"opt_outs" | "limits" | "campaign">().notNull(),
    mode: text("mode").$type<"full" | "delta">(),
    /** Within a tenant, the order of their commits. An id tells only when the file began to arrive. */
    place: bigserial("turn", { mode: "number" }),
    status: text("status")
      .$type<"queued" | "running" | "completed" | "failed" | "canceled">()
      .notNull()
      .default("queued"),
    problem: json("problem").$type<ReturnType<Problem["toDocument"]>>(),
    createdBy: text("created_by").notNull(),
    idempotencyDigest: key("idempotency_digest").unique(),
    fingerprint: text("fingerprint").notNull(),
    bytes: integer("bytes").notNull(),
    lines: integer("lines"),
    /** The last line that has been applied. */
    line: integer("line").notNull().default(0),
    accepted: integer("accepted").notNull().default(0),
    rejected: integer("rejected").notNull().default(0),
    duplicates: integer("duplicates").notNull().default(0),
    /** The last message that a cancel has reached. */
    canceledThrough: key("canceled_through").notNull().default(""),
    hasContent: boolean("has_content").notNull().default(true),
    createdAt: time("created_at").notNull(),
    finishedAt: time("finished_at"),
  },
  (table) => [
    index().on(table.tenant, table.id),
    index().on(table.tenant, table.place).where(sql`finished_at is null`),
    index().on(table.tenant, table.hasContent, table.finishedAt),
  ],
);

/** The numbers that a file has had so far, kept while it is read. */
export const uploadContacts = pgTable(
  "upload_contacts",
  { uploadId: key("upload_id").notNull(), contactId: key("contact_id").notNull() },
  (table) => [primaryKey({ columns: [table.uploadId, table.contactId] })],
);
