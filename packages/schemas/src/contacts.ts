import { CONSENTS, INTENTS } from "@textrail/domain";
import { z } from "zod";
import { eventSchema, pageQuerySchema, phoneSchema, text, timeSchema } from "./common.ts";

export const MAX_DAILY_LIMIT = 1_000_000;

export const contactSchema = z
  .object({
    phone: z.string(),
    consent: z.enum(CONSENTS),
    reachable: z.boolean(),
    daily_limit: z.int().nullable(),
    sent_today: z.int(),
    remaining: z.int().nullable(),
  })
  .meta({ id: "Contact" });

const evidenceSchema = z
  .record(text(100).min(1), text(2000))
  .refine((entries) => Object.keys(entries).length <= 20, "may have at most 20 entries")
  .describe("Flat strings, such as ip, user_agent, url and wording");

export const consentRequestSchema = z.strictObject({
  consent: z.enum(["opted_in", "opted_out"]),
  given_at: timeSchema.optional().describe("When the person gave it; now by default"),
  evidence: evidenceSchema.optional(),
});

export const limitRequestSchema = z.strictObject({
  daily_limit: z.int().min(0).max(MAX_DAILY_LIMIT).nullable().describe("Null restores the tenant's default"),
});

export const ledgerEntrySchema = eventSchema.extend({
  evidence: z.record(z.string(), z.string()).nullable(),
});

const REVIEWS = ["pending", "confirmed", "dismissed"] as const;

export const inboundSchema = z
  .object({
    id: z.string(),
    from: z.string().nullable().describe("Null once the content is erased or past retention"),
    to: z.string().nullable(),
    body: z.string().nullable(),
    media_urls: z.array(z.string()),
    intent: z.enum(INTENTS),
    keyword: z.string().nullable(),
    arguments: z.array(z.string()),
    review: z.enum(REVIEWS).nullable().describe("Set on a text that might be an opt-out"),
    in_reply_to: z.string().nullable().describe("The last message sent to this person"),
    account: z.string(),
    provider_id: z.string(),
    received_at: timeSchema,
  })
  .meta({ id: "Inbound" });

export const inboundQuerySchema = pageQuerySchema.extend({
  from: phoneSchema.optional(),
  keyword: text(40).optional(),
  review: z.enum(REVIEWS).optional(),
  since: timeSchema.optional(),
  until: timeSchema.optional(),
});

export type ContactDocument = z.infer<typeof contactSchema>;
export type InboundDocument = z.infer<typeof inboundSchema>;

export const limitTotalsSchema = z
  .object({
    total_numbers: z.int().describe("Numbers with a daily limit of their own"),
    at_limit: z.int().describe("Those of them with nothing left today"),
    average_limit: z.number().nullable().describe("Null for an empty table"),
    counted_at: timeSchema,
  })
  .meta({ id: "LimitTotals" });

export type LimitTotalsDocument = z.infer<typeof limitTotalsSchema>;
