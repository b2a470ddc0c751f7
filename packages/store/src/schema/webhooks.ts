import type { PublicEvent } from "@textrail/domain";
import { index, integer, json, pgTable, text, unique } from "drizzle-orm/pg-core";
import { key, time } from "./columns.ts";

/** Events that the forwarder gave up on posting to an endpoint. */
export const webhookFailures = pgTable(
  "webhook_failures",
  {
    failedAt: time("failed_at").notNull(),
    tries: integer("tries").notNull(),
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    endpoint: key("endpoint").notNull(),
    eventId: key("event_id").notNull(),
    event: json("event").$type<PublicEvent>().notNull(),
    lastError: text("last_error").notNull(),
  },
  (table) => [index().on(table.tenant, table.id), unique().on(table.eventId, table.endpoint)],
);
