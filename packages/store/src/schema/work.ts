import type { Limiter, Priority, ProcessReport, PublicEvent } from "@textrail/domain";
import { sql } from "drizzle-orm";
import { bigint, index, integer, json, pgTable, primaryKey, text, unique, uuid } from "drizzle-orm/pg-core";
import { key, time } from "./columns.ts";

/** `Failing`. Both are null for work that is in good order. */
const failing = () => ({ failures: integer("failures"), failingSince: time("failing_since") });

/** Messages that wait for a token. A row is only a hint: the message's own state decides. */
export const sendQueue = pgTable(
  "send_queue",
  {
    dueAt: time("due_at").notNull(),
    segments: integer("segments").notNull(),
    messageId: key("message_id").primaryKey(),
    contactId: key("contact_id").notNull(),
    tenant: key("tenant").notNull(),
    sender: key("sender").notNull(),
    priority: key("priority").$type<Priority>().notNull(),
    /** The sender that it goes back to when that one recovers. */
    displacedFrom: key("displaced_from"),
    ...failing(),
  },
  (table) => [
    index().on(table.sender, table.priority, table.dueAt, table.messageId),
    index().on(table.displacedFrom).where(sql`displaced_from is not null`),
  ],
);

/** The token bucket and breaker of each sender and account. */
export const limiters = pgTable("lanes", {
  id: key("id").primaryKey(),
  state: json("state").$type<Limiter>().notNull(),
});

/** All other waiting work, by queue. */
export const jobs = pgTable(
  "jobs",
  {
    queue: key("queue").notNull(),
    id: key("id").notNull(),
    dueAt: time("due_at").notNull(),
    leasedUntil: time("leased_until"),
    /** Goes up whenever the job is scheduled or claimed, so that a worker cannot finish newer work than it saw. */
    revision: integer("revision").notNull().default(0),
    tries: integer("tries").notNull().default(0),
    payload: json("payload"),
    ...failing(),
  },
  (table) => [primaryKey({ columns: [table.queue, table.id] }), index().on(table.queue, table.dueAt)],
);

/** Spend and velocity, each over a window that is part of its name. */
export const counters = pgTable("counters", {
  digest: key("digest").primaryKey(),
  value: bigint("value", { mode: "number" }).notNull(),
  createdAt: time("created_at").notNull().defaultNow(),
});

/** Which generation of `daily_limits` is in force. Generations share their numbers with `uploads.turn`. */
export const limitTables = pgTable("limit_tables", {
  tenant: key("tenant").primaryKey(),
  generation: bigint("generation", { mode: "number" }).notNull(),
});

export const dailyLimits = pgTable(
  "daily_limits",
  {
    generation: bigint("generation", { mode: "number" }).notNull(),
    /** `contact_digest(id)`. With millions of rows in no order, the size of the key sets the pace of an import. */
    contact: uuid("contact").notNull(),
    dailyLimit: integer("daily_limit").notNull(),
  },
  (table) => [primaryKey({ columns: [table.generation, table.contact] })],
);

/** Each running process, and what only it can know of the installation's health. */
export const processes = pgTable("processes", {
  id: key("id").primaryKey(),
  seenAt: time("seen_at").notNull(),
  report: json("report").$type<ProcessReport>().notNull(),
  /** Taken from its session, since an older release does not report it. */
  format: integer("format").default(sql`nullif(current_setting('textrail.format', true), '')::integer`),
});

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

/** The `in_order` messages that hold their turn: no provider has them yet. */
export const turns = pgTable(
  "turns",
  {
    contactId: key("contact_id").notNull(),
    turn: bigint("turn", { mode: "number" }).notNull(),
    messageId: key("message_id").notNull(),
  },
  (table) => [primaryKey({ columns: [table.contactId, table.turn] })],
);

/** For each recipient and `replaces` key, the message that the next one will replace. */
export const replaceable = pgTable(
  "replaceable",
  { digest: key("digest").primaryKey(), messageId: key("message_id").notNull() },
  (table) => [index().on(table.messageId)],
);

/** Facts that are kept for a while, by a digest: the answer to an idempotency key, or a hang-up that outran its call. */
export const expiringValues = pgTable(
  "memos",
  {
    digest: key("digest").primaryKey(),
    value: json("value").notNull(),
    expiresAt: time("expires_at").notNull(),
  },
  (table) => [index().on(table.expiresAt)],
);
