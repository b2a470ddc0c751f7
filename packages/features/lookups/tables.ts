import { key } from "@textrail/store";
import { bigint, pgTable, primaryKey } from "drizzle-orm/pg-core";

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
