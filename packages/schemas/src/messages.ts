import {
  CALL_RESULTS,
  CATEGORIES,
  DELIVERY_BANDS,
  isTimeZone,
  MAX_BODY_LENGTH,
  MAX_SETTLED,
  ON_UNKNOWN,
  PRIORITIES,
  SEARCH_RESULTS,
  SETTLE_ACTIONS,
  STATUS_GROUPS,
  STATUSES,
  STEP_STATUSES,
} from "@textrail/domain";
import { z } from "zod";
import { moneySchema, pageQuerySchema, phoneSchema, problemSchema, text, timeSchema } from "./common.ts";

const MAX_BATCH = 1000;
const MAX_SECONDS = 30 * 86_400;
const MAX_ENTRIES = 50;
const LOCAL_TIME = "must be a time with no offset, such as 2027-01-05T09:00";

export const fallbackStepsSchema = z
  .array(
    z.discriminatedUnion("channel", [
      z.strictObject({ channel: z.literal("sqs") }),
      z.strictObject({
        channel: z.literal("email"),
        to: z.email().max(254).describe("The recipient's address"),
        subject: text(200).optional().describe("The e-mail's subject"),
      }),
      z.strictObject({
        channel: z.literal("voice"),
        connect_to: phoneSchema.optional().describe("Pressing 2 dials this number"),
      }),
    ]),
  )
  .max(5);

function flatStrings(maxValueLength: number): z.ZodRecord<z.ZodString, z.ZodString> {
  return z
    .record(text(100).min(1), text(maxValueLength))
    .refine(
      (entries) => Object.keys(entries).length <= MAX_ENTRIES,
      `may have at most ${MAX_ENTRIES} entries`,
    );
}

export const idempotencyKeySchema = text(255).min(1);

export const messageRequestSchema = z
  .strictObject({
    to: phoneSchema,
    body: text(MAX_BODY_LENGTH).optional().describe("Sent exactly as given, unless smart_encoding is true"),
    template: text(100).optional().describe("The name of one of the tenant's templates, in place of body"),
    variables: flatStrings(MAX_BODY_LENGTH).optional(),
    smart_encoding: z.boolean().optional().describe("Replace look-alike characters that would force UCS-2"),
    media_urls: z
      .array(text(2000).pipe(z.url({ protocol: /^https$/, error: "must be an https URL" })))
      .max(10)
      .optional(),
    from: text(100).optional().describe("Pins one of the tenant's senders"),
    priority: z.enum(PRIORITIES).optional().describe("normal by default"),
    category: z
      .enum(CATEGORIES)
      .optional()
      .describe("transactional by default; quiet hours apply to marketing"),
    send_at: timeSchema.optional().describe("Not before this time"),
    send_at_local: z.iso
      .datetime({ local: true, error: LOCAL_TIME })
      .regex(/^2\d{3}-[^T]+T[\d:.]+$/, LOCAL_TIME)
      .meta({
        format: "local-date-time",
        description: "Not before this time in time_zone, or else in the number's zone",
      })
      .optional(),
    sensitive: z
      .boolean()
      .optional()
      .describe("Show the text to nobody, and delete it once nothing can need it"),
    replaces: text(255)
      .min(1)
      .optional()
      .describe("Cancels this person's earlier messages with the same key that no provider has"),
    in_order: z.boolean().optional().describe("Leave only after this person's earlier in_order messages"),
    ttl_seconds: z
      .int()
      .min(1)
      .max(MAX_SECONDS)
      .optional()
      .describe("Give up this long after send_at, or now"),
    time_zone: text(100).refine(isTimeZone, "must be a zone such as America/Chicago").optional(),
    fallback: fallbackStepsSchema.optional().describe("Steps to try in order if the text fails"),
    fallback_after_seconds: z.int().min(1).max(MAX_SECONDS).optional(),
    on_unknown: z.enum(ON_UNKNOWN).optional(),
    metadata: flatStrings(500).optional().describe("Returned as given, and can be searched by"),
  })
  .meta({ id: "MessageRequest" });

export const batchItemSchema = messageRequestSchema.extend({
  idempotency_key: idempotencyKeySchema.optional(),
});

export function batchRequestSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ messages: z.ZodArray<Item> }> {
  return z.strictObject({ messages: z.array(item).min(1).max(MAX_BATCH) });
}

const reasonSchema = z.object({
  code: z.string(),
  message: z.string(),
  provider_code: z.string().nullable(),
});
const encodingSchema = z.enum(["gsm7", "ucs2"]);

const attemptSchema = z.object({
  number: z.int(),
  provider: z.string(),
  account: z.string(),
  sender: z.string(),
  from: z.string().nullable(),
  status: z.enum(STATUSES),
  provider_id: z.string().nullable(),
  carrier: z.string().nullable(),
  reason: reasonSchema.nullable(),
  started_at: timeSchema,
});

const stepSchema = z.object({
  channel: z.enum(["sqs", "email", "voice"]),
  status: z.enum(STEP_STATUSES),
  cause: z.string().nullable(),
  to: z.string().optional(),
  subject: z.string().optional(),
  connect_to: z.string().optional(),
  call: z
    .object({
      provider_id: z.string(),
      result: z.enum(CALL_RESULTS).nullable(),
      acknowledged: z.boolean().describe("The person pressed 1"),
      connection: z.enum(["connected", "unavailable"]).nullable().describe("What came of pressing 2"),
    })
    .optional(),
});

export const messageSchema = z
  .object({
    id: z.string(),
    status: z.enum(STATUSES),
    reason: reasonSchema.nullable(),
    to: z.string().nullable().describe("E.164; null once the content is erased or past retention"),
    from: z.string().nullable(),
    body: z.string().nullable(),
    template: z.string().nullable(),
    template_version: z.int().nullable(),
    variables: z.record(z.string(), z.string()).nullable(),
    smart_encoding: z.boolean(),
    media_urls: z.array(z.string()),
    priority: z.enum(PRIORITIES),
    category: z.enum(CATEGORIES),
    send_at: timeSchema.nullable(),
    send_at_local: z.string().nullable(),
    sensitive: z.boolean().describe("If so, body and variables are null"),
    replaces: z.string().nullable(),
    in_order: z.boolean(),
    ttl_seconds: z.int().nullable(),
    time_zone: z.string().nullable(),
    fallback: z.array(stepSchema),
    fallback_after_seconds: z.int().nullable(),
    on_unknown: z.enum(ON_UNKNOWN),
    metadata: z.record(z.string(), z.string()),
    campaign: z.string().nullable(),
    key: z
      .string()
      .nullable()
      .describe("The name of the key that sent it; null for our own answer to a keyword"),
    test: z.boolean().describe("Sent with a test key, and so to no provider"),
    encoding: encodingSchema,
    segments: z.int(),
    cost: moneySchema.extend({ estimated: z.boolean() }),
    unconfirmed: z.boolean().describe("It has ended at sent, since its account gives no receipts"),
    search: z
      .enum(SEARCH_RESULTS)
      .nullable()
      .describe(
        "While its outcome is unknown: what asking the provider has given. A search that failed is repeated",
      ),
    attempts: z.array(attemptSchema),
    next_attempt_at: timeSchema.nullable().describe("While it waits: the earliest that it may leave"),
    created_at: timeSchema,
    updated_at: timeSchema,
  })
  .meta({ id: "Message" });

export const batchResponseSchema = z.object({
  results: z.array(
    z.object({ status: z.int(), message: messageSchema.optional(), problem: problemSchema.optional() }),
  ),
});

export const previewSchema = z.object({
  to: z.string(),
  country: z.string(),
  body: z.string().describe("Empty for a sensitive message"),
  encoding: encodingSchema,
  segments: z.int(),
  estimated_cost: moneySchema,
  ucs2_characters: z.array(z.string()).describe("The characters that force UCS-2"),
});

/** In a search, it asks for the messages that have no such value. No name can be spelt so. */
export const NONE = "-";

export const nameFilter = text(200).min(1).optional();

function oneEntry(name: z.ZodString): z.ZodRecord<z.ZodString, z.ZodString> {
  return z
    .record(name, text(500), "must be written as in metadata.order=17")
    .refine((entries) => Object.keys(entries).length === 1, "takes one name and value at a time");
}

export const messageQuerySchema = pageQuerySchema.extend({
  to: phoneSchema.optional(),
  status: z.enum(STATUSES).optional(),
  since: timeSchema.optional(),
  until: timeSchema.optional(),
  campaign: text(100).optional(),
  provider_id: text(200).optional(),
  metadata: oneEntry(text(100).min(1)).optional().describe("One name and its exact value"),
  key: nameFilter.describe("The name of the key that sent it"),
  reason: nameFilter.describe(`A reason.code, unconfirmed, or ${NONE} for neither`),
  sender: nameFilter.describe(
    `The id or number of the sender that delivered it, or else of its last attempt; ${NONE} for no attempt`,
  ),
  account: nameFilter.describe(
    `That sender's account; ${NONE} for senders that are no longer in the settings`,
  ),
  provider: nameFilter.describe(`That sender's provider; ${NONE} for no attempt`),
  carrier: text(500).min(1).optional().describe(`As the provider names it; ${NONE} for not reported`),
  country: text(3).min(2).optional().describe("The recipient's, such as US"),
  priority: z.enum(PRIORITIES).optional(),
  outcome: z
    .enum(STATUS_GROUPS)
    .optional()
    .describe(
      "Statuses as the overview counts them. waiting is its backlog: queued and sending. under_way is pending, less unknown",
    ),
  delivery_band: z
    .enum([...DELIVERY_BANDS.slice(0, -1).map(String), "longer"])
    .optional()
    .describe("One band of the overview's time_to_delivery, by its within_seconds"),
  due_for: nameFilter.describe("A sender's id: the messages that are due, and wait for it"),
});

/** In a URL, the entry is written `metadata.order=17`. */
export const messageUrlQuerySchema = messageQuerySchema.extend({
  metadata: oneEntry(text(109).regex(/^metadata\.[\s\S]/, "must have a name after the dot"))
    .optional()
    .describe(
      "One exact value, as in metadata.order=17. It finds no message that release 0.1.0 accepted, or whose content is gone",
    ),
});

/** This route once took any body, so other fields are passed over. */
export const closeRequestSchema = z.looseObject({
  outcome: z
    .enum(["failed", "delivered"])
    .optional()
    .describe("failed, the default, starts the message's fallback; delivered records that it arrived"),
});

export const settleRequestSchema = z.strictObject({
  action: z
    .enum(SETTLE_ACTIONS)
    .describe(
      "resend and close do as they do for one message. fallback starts the fallback of those that have one, and leaves them unknown",
    ),
  until: timeSchema
    .optional()
    .describe(
      `Only messages that matched before this time; now by default. At most ${MAX_SETTLED} unknown messages may be older`,
    ),
  search: z.enum(SEARCH_RESULTS).optional().describe("Only messages whose search has given this"),
  dry_run: z.boolean().optional().describe("Count them, and change nothing"),
});

export const settlementSchema = z.object({
  count: z.int(),
  until: timeSchema.describe("Send a dry run's back, to settle no more than it counted"),
});

export type MessageDocument = z.infer<typeof messageSchema>;
export type BatchResponse = z.infer<typeof batchResponseSchema>;
export type MessageUrlQuery = z.infer<typeof messageUrlQuerySchema>;
