import type { PublicEvent, Topic } from "@textrail/domain";
import {
  bigserial,
  doublePrecision,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  smallint,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { bytes, key, time } from "./columns.ts";

/** The truth, with `message_events`. A trigger refuses every change but the pruning of expired history. */
export const events = pgTable(
  "events",
  {
    at: time("at").notNull(),
    seq: integer("seq").notNull(),
    version: smallint("version").notNull(),
    stream: key("stream").notNull(),
    tenant: key("tenant").notNull(),
    type: text("type").notNull(),
    data: json("data").$type<object>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.stream, table.seq] })],
);

/** Messages' events are nearly all of the log, so they have a table in which each takes half the room. */
export const messageEvents = pgTable(
  "message_events",
  {
    /** Milliseconds since the epoch. */
    at: doublePrecision("at").notNull(),
    seq: integer("seq").notNull(),
    /** `messageKey(id)`. */
    message: uuid("message").notNull(),
    /** On a message's first event only. */
    tenant: key("tenant"),
    /** `packEvent(event)`. */
    event: text("event").notNull(),
  },
  (table) => [primaryKey({ columns: [table.message, table.seq] })],
);

/** Everything personal, encrypted, under the id of what it belongs to. */
export const contents = pgTable(
  "contents",
  {
    id: key("id").primaryKey(),
    tenant: key("tenant").notNull(),
    sealed: bytes("sealed").notNull(),
  },
  (table) => [index().on(table.tenant, table.id)],
);

/** One row for each encryption key that content may be sealed with. Each holds the key that numbers are hashed with. */
export const encryptionKeys = pgTable("encryption_keys", {
  id: key("id").primaryKey(),
  sealedDigestKey: bytes("sealed_digest_key").notNull(),
});

export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    digest: key("digest").primaryKey(),
    fingerprint: text("fingerprint").notNull(),
    messageId: key("message_id").notNull(),
  },
  (table) => [index().on(table.messageId)],
);

export const outbox = pgTable(
  "outbox",
  {
    id: bigserial("id", { mode: "number" }),
    topic: key("topic").$type<Topic>().notNull(),
    createdAt: time("created_at").notNull().defaultNow(),
    size: integer("size").notNull(),
    events: json("events").$type<PublicEvent[]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.topic, table.id] })],
);

export const deadLetters = pgTable(
  "dead_letters",
  {
    id: key("id").primaryKey(),
    /** Null, like `event`, when the record could not be read at all. */
    tenant: key("tenant"),
    topic: key("topic").$type<Topic>().notNull(),
    event: json("event").$type<PublicEvent>(),
    error: text("error").notNull(),
    createdAt: time("created_at").notNull().defaultNow(),
    /** In place of `event`, and `topic` then means nothing. Release 0.2.0 lists such a letter, and will not retry it. */
    job: json("job").$type<{ readonly queue: string; readonly id: string; readonly payload: unknown }>(),
  },
  (table) => [index().on(table.tenant)],
);

/** Small facts about this installation, by name. */
export const installationFacts = pgTable("marks", {
  name: key("name").primaryKey(),
  value: text("value").notNull(),
});

/** Which of `contents` holds what a tenant has set through the API. Each change seals a new one. */
export const managedSettings = pgTable("managed_settings", {
  tenant: key("tenant").primaryKey(),
  contentId: key("content_id").notNull(),
});
