import type { PhoneCall } from "@textrail/domain";
import { bigint, index, json, pgTable, primaryKey, unique } from "drizzle-orm/pg-core";
import { key, time } from "./columns.ts";

/** Inbound and gated calls. The fallback's are part of their messages. */
export const calls = pgTable(
  "calls",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    contactId: key("contact_id").notNull(),
    account: key("account").notNull(),
    providerId: key("provider_id").notNull(),
    costMicros: bigint("cost_micros", { mode: "number" }).notNull(),
    state: json("state").$type<PhoneCall>().notNull(),
  },
  (table) => [
    unique().on(table.providerId, table.account),
    index().on(table.tenant, table.id),
    index().on(table.contactId, table.id),
  ],
);

/** What each lookup of a number cost. */
export const lookupCharges = pgTable(
  "lookup_charges",
  {
    tenant: key("tenant").notNull(),
    id: key("id").notNull(),
    costMicros: bigint("cost_micros", { mode: "number" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.tenant, table.id] })],
);

/** Facts that are kept for a while, by a digest: the answer to an idempotency key, or a hang-up that outran its call. */
export const memos = pgTable(
  "memos",
  {
    digest: key("digest").primaryKey(),
    value: json("value").notNull(),
    expiresAt: time("expires_at").notNull(),
  },
  (table) => [index().on(table.expiresAt)],
);
