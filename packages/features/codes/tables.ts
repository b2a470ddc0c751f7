import { key, time } from "@textrail/store";
import { index, json, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import type { Verification } from "./domain/state.ts";

export const verifications = pgTable(
  "verifications",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    contactId: key("contact_id").notNull(),
    country: key("country").notNull(),
    prefix: key("prefix").notNull(),
    status: text("status").$type<Verification["status"]>().notNull(),
    /** The latest that carried its code. */
    messageId: key("message_id").notNull(),
    state: json("state").$type<Verification>().notNull(),
  },
  (table) => [
    index().on(table.tenant, table.id),
    index().on(table.contactId, table.id),
    index().on(table.tenant, table.prefix, table.id),
    index().on(table.tenant, table.country, table.id),
  ],
);

/** Blocks of numbers that get no codes for a time. */
export const pausedPrefixes = pgTable(
  "paused_prefixes",
  {
    tenant: key("tenant").notNull(),
    prefix: key("prefix").notNull(),
    /** Also once it has passed: codes from before it are not held against the prefix again. */
    until: time("until").notNull(),
  },
  (table) => [primaryKey({ columns: [table.tenant, table.prefix] })],
);
