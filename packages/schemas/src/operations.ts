import {
  HEALTHS,
  KEY_MODES,
  OUTCOMES,
  PRIORITIES,
  SENDER_TYPES,
  SOURCES,
  STATUSES,
  TOPICS,
} from "@textrail/domain";
import { z } from "zod";
import { eventSchema, moneySchema, timeSchema } from "./common.ts";

export const identitySchema = z
  .object({
    name: z.string().describe("The key's name"),
    operator: z.boolean(),
    mode: z.enum(KEY_MODES),
    scopes: z.array(z.string()),
    tenants: z.array(z.string()),
  })
  .meta({ id: "Identity" });

export const RANGES = ["15m", "1h", "24h", "7d", "30d"] as const;
export const overviewQuerySchema = z.strictObject({ range: z.enum(RANGES).default("1h") });

const countsSchema = z
  .record(z.enum(OUTCOMES), z.int())
  .describe("failed takes in undelivered and expired; stopped is suppressed and canceled");

const figuresSchema = z.object({
  messages: z.int(),
  counts: countsSchema,
  delivery_rate: z
    .number()
    .nullable()
    .describe(
      "delivered / (delivered + failed); null when both are 0, or when unconfirmed texts leave only failures known. It leaves out counts.stopped",
    ),
  unconfirmed: z
    .int()
    .describe("Those of counts.pending that ended at sent, on accounts that give no receipts"),
  unknown: z.int().describe("Those of counts.pending that may or may not have reached a provider"),
  segments: z.int(),
  cost: moneySchema,
});

const splitSchema = z.array(figuresSchema.extend({ key: z.string().nullable() }));

const bandsSchema = z.array(z.object({ within_seconds: z.int().nullable(), messages: z.int() }));

const accountFiguresSchema = figuresSchema.extend({
  account: z.string().nullable().describe("Null for senders that are no longer in the settings"),
  provider: z.string(),
  time_to_delivery: bandsSchema,
  cost_per_text: moneySchema.nullable().describe("For each text that was delivered or is unconfirmed"),
});

const troubleSchema = (codes: readonly string[]) =>
  z.object({
    severity: z.enum(["critical", "warning"]),
    code: z.enum(codes),
    subject: z
      .string()
      .nullable()
      .describe("The account, sender, priority, service or reason that it is about"),
    message: z.string(),
    advice: z.string().describe("What to do, and what ends the trouble"),
  });

const breakerSchema = z.object({
  state: z.enum(["closed", "open"]),
  since: timeSchema.nullable(),
  cause: z.string().nullable().describe("Why it is open, with the provider's own error"),
  next_probe_at: timeSchema.nullable(),
  recent_failures: z.int().describe("Attempts that failed through its fault in about the last 30 seconds"),
});

export const senderSchema = z
  .object({
    id: z.string(),
    from: z.string(),
    type: z.enum(SENDER_TYPES),
    tier: z.int(),
    weight: z.number().nullable().describe("Its share of new recipients within its tier"),
    provider: z.string(),
    account: z.string(),
    health: z.enum(HEALTHS).describe("The worse of its own and its account's"),
    source: z.enum(SOURCES),
    countries: z.array(z.string()).nullable(),
    burst: z.number(),
    paused: z.boolean(),
    rate: z.number().describe("Segments a second, as configured"),
    allowed_rate: z.number().describe("Below rate for a while after the provider asks us to slow down"),
    rate_in_use: z.number().describe("Over the last 5 seconds"),
    backlog: z.int().describe("Messages that are due; counting stops at 1,000 for each priority"),
    oldest_wait_seconds: z.number(),
    breaker: breakerSchema,
    account_breaker: breakerSchema,
  })
  .meta({ id: "Sender" });

export const overviewSchema = (troubleCodes: readonly string[]) =>
  z
    .object({
      since: timeSchema,
      until: timeSchema,
      step_seconds: z.int(),
      troubles: z
        .array(troubleSchema(troubleCodes))
        .describe("What is wrong now, whatever the range; gravest first"),
      totals: figuresSchema,
      series: z.array(z.object({ at: timeSchema, counts: countsSchema })).describe("By time of acceptance"),
      time_to_delivery: bandsSchema,
      reasons: z.array(
        z.object({ code: z.string(), message: z.string(), outcome: z.enum(OUTCOMES), messages: z.int() }),
      ),
      splits: z
        .record(z.enum(["provider", "sender", "country", "carrier"]), splitSchema)
        .describe("The 50 busiest of each"),
      accounts: z.array(accountFiguresSchema).describe("The 50 busiest, to compare providers by"),
      backlog: z.array(
        z.object({
          priority: z.enum(PRIORITIES),
          messages: z.int().describe("Not yet with a provider; scheduled ones too"),
          oldest_wait_seconds: z.number().describe("Counted from when the message was due"),
        }),
      ),
      senders: z.array(senderSchema),
    })
    .meta({ id: "Overview" });

export const tenantHealthSchema = (troubleCodes: readonly string[]) =>
  z
    .object({
      name: z.string(),
      troubles: z.array(troubleSchema(troubleCodes)),
      recent: figuresSchema.describe("The last 15 minutes"),
      recent_since: timeSchema,
      backlog: z.int(),
      unknown: z.int(),
    })
    .meta({ id: "TenantHealth" });

export const deadLetterSchema = z
  .object({
    id: z.string(),
    tenant: z.string().nullable(),
    topic: z.enum([...TOPICS, "jobs"]),
    event: eventSchema.nullable().describe("Null for a job, and for a record that could not be read"),
    job: z.object({ queue: z.string(), id: z.string() }).optional().describe("The job that kept failing"),
    error: z.string(),
    created_at: timeSchema,
  })
  .meta({ id: "DeadLetter" });

export type Range = (typeof RANGES)[number];
export type Figures = z.infer<typeof figuresSchema>;
export type SenderDocument = z.infer<typeof senderSchema>;
export type Overview = z.infer<ReturnType<typeof overviewSchema>>;
export type DeadLetterDocument = z.infer<typeof deadLetterSchema>;

const STATS_GROUPS = ["provider", "sender", "country", "carrier", "reason"] as const;

export const statsQuerySchema = z.strictObject({
  since: timeSchema.optional().describe("24 hours before until by default"),
  until: timeSchema.optional(),
  group_by: z.enum(STATS_GROUPS).optional(),
});

export const totalsSchema = z.object({
  messages: z
    .record(z.enum(STATUSES), z.int())
    .describe("Messages accepted in the period, by their status now"),
  segments: z.int(),
  cost: moneySchema,
});

const chargesSchema = z
  .object({ count: z.int(), cost: moneySchema })
  .describe("Part of the total cost, and of no group");

/** `charged` are the features that cost money. */
export const statsSchema = (charged: readonly string[]) =>
  totalsSchema
    .extend({
      since: timeSchema,
      until: timeSchema,
      ...(Object.fromEntries(charged.map((name) => [name, chargesSchema])) as object),
      groups: z.array(totalsSchema.extend({ key: z.string().nullable() })).optional(),
    })
    .meta({ id: "Stats" });

export type Totals = z.infer<typeof totalsSchema>;
