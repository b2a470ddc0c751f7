import { key } from "@textrail/store";
import { bigint, index, json, pgTable, unique } from "drizzle-orm/pg-core";
import type { PhoneCall } from "./domain/state.ts";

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
