import type { Consent, Contact, Intent, Message, Priority, Status, Usage } from "@textrail/domain";
import { sql } from "drizzle-orm";
import { bigint, index, integer, json, pgTable, primaryKey, text, unique } from "drizzle-orm/pg-core";
import { key, time } from "./columns.ts";

/** What a message is locked and searched by. Its state is folded from its events. */
export const messages = pgTable(
  "messages",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    contactId: key("contact_id").notNull(),
    campaignId: key("campaign_id"),
    status: text("status").$type<Status>().notNull(),
    /** The status when it is off the way to delivery. Indexing this alone keeps the usual updates off every index. */
    trouble: key("trouble").$type<Status>(),
    /** Null, except as `first-release/message-rows.ts` says. */
    state: json("state").$type<Message>(),
    key: text("key"),
    priority: text("priority").$type<Priority>(),
    country: text("country"),
    provider: text("provider"),
    sender: text("sender"),
    carrier: text("carrier"),
    reason: text("reason"),
    band: integer("band"),
  },
  (table) => [
    index().on(table.tenant, table.id),
    index().on(table.contactId, table.id),
    index().on(table.campaignId, table.id).where(sql`campaign_id is not null`),
    index().on(table.tenant, table.trouble, table.id).where(sql`trouble is not null`),
  ],
);

/** Keyed hashes of each message's metadata. */
export const messageTags = pgTable(
  "message_tags",
  { tag: key("tag").notNull(), messageId: key("message_id").notNull() },
  (table) => [primaryKey({ columns: [table.tag, table.messageId] })],
);

export const providerMessages = pgTable(
  "provider_messages",
  {
    providerId: key("provider_id").notNull(),
    account: key("account").notNull(),
    messageId: key("message_id").notNull(),
    attempt: integer("attempt").notNull(),
  },
  (table) => [primaryKey({ columns: [table.providerId, table.account] })],
);

/** Its row lock orders a STOP against a claim. */
export const contacts = pgTable(
  "contacts",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    consent: text("consent").$type<Consent>().notNull().default("none"),
    /** Null until the contact has an event. */
    state: json("state").$type<Contact>(),
    usage: json("usage").$type<Usage>().notNull().default({}),
  },
  (table) => [index().on(table.tenant, table.id).where(sql`consent = 'opted_out'`)],
);

export const inbound = pgTable(
  "inbound",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    contactId: key("contact_id").notNull(),
    account: key("account").notNull(),
    providerId: key("provider_id").notNull(),
    intent: text("intent").$type<Intent>().notNull(),
    keyword: text("keyword"),
    inReplyTo: key("in_reply_to"),
    review: text("review").$type<"pending" | "confirmed" | "dismissed">(),
    receivedAt: time("received_at").notNull(),
  },
  (table) => [
    unique().on(table.providerId, table.account),
    index().on(table.tenant, table.id),
    index().on(table.contactId, table.id),
    index("inbound_pending_review_index").on(table.tenant, table.id).where(sql`review = 'pending'`),
  ],
);

const statColumns = () => ({
  tenant: key("tenant").notNull(),
  /** Milliseconds since the epoch. */
  period: bigint("period", { mode: "number" }).notNull(),
  status: key("status").$type<Status>().notNull(),
  priority: key("priority").$type<Priority>().notNull(),
  country: key("country").notNull(),
  provider: key("provider").notNull(),
  sender: key("sender").notNull(),
  carrier: key("carrier").notNull(),
  reason: key("reason").notNull(),
  campaign: key("campaign").notNull(),
  band: integer("band").notNull(),
  messages: bigint("messages", { mode: "number" }).notNull(),
  segments: bigint("segments", { mode: "number" }).notNull(),
  costMicros: bigint("cost_micros", { mode: "number" }).notNull(),
});

/** Changes to the delivery counts. Transactions only append here, so they never queue for a counter. */
export const rollupDeltas = pgTable("rollup_deltas", statColumns());

export const OPEN_STATUSES = sql`status in ('queued', 'sending', 'unknown')`;
export const OPEN_ROLLUPS = sql`grain = 3600000 and ${OPEN_STATUSES}`;

/** The deltas, folded by minute, hour and day. `grain` is the period's length in milliseconds. */
export const rollups = pgTable(
  "rollups",
  { grain: integer("grain").notNull(), ...statColumns() },
  (table) => [
    primaryKey({
      name: "rollups_pk",
      columns: [
        table.grain,
        table.period,
        table.tenant,
        table.status,
        table.priority,
        table.country,
        table.provider,
        table.sender,
        table.carrier,
        table.reason,
        table.campaign,
        table.band,
      ],
    }),
    index().on(table.campaign).where(sql`campaign <> ''`),
    index("rollups_open_index").on(table.tenant).where(OPEN_ROLLUPS),
    index("rollups_empty_index").on(table.grain).where(sql`messages = 0`),
  ],
);
