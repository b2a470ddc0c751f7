import { key, time } from "@textrail/store";
import { sql } from "drizzle-orm";
import { boolean, index, integer, json, pgTable, unique } from "drizzle-orm/pg-core";
import type { Alert } from "./domain/state.ts";

export const alerts = pgTable(
  "alerts",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    number: integer("number").notNull(),
    list: key("list").notNull(),
    keyDigest: key("key_digest").notNull(),
    status: key("status").$type<Alert["status"]>().notNull(),
    isUnanswered: boolean("is_unanswered").notNull(),
    digestId: key("digest_id"),
    firedAt: time("fired_at").notNull(),
    state: json("state").$type<Alert>().notNull(),
  },
  (table) => [
    index().on(table.tenant, table.id),
    unique().on(table.tenant, table.number),
    index().on(table.keyDigest, table.number),
    index().on(table.tenant, table.list, table.firedAt),
    index().on(table.tenant, table.status, table.id),
    index().on(table.digestId).where(sql`digest_id is not null`),
    index("alerts_unanswered_index").on(table.tenant).where(sql`is_unanswered`),
  ],
);
