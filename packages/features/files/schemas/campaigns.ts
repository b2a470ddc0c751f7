import { CATEGORIES } from "@textrail/domain";
import { messageRequestSchema, moneySchema, totalsSchema } from "@textrail/schemas";
import { z } from "zod";
import { fileOptionsSchema, fromText, ROW_CHOICES, uploadPreviewSchema, uploadSchema } from "./imports.ts";

export const DUPLICATE_CHOICES = ["skip", "send_different"] as const;
const CAMPAIGN_STATUSES = ["queued", "loading", "sending", "completed", "canceled", "failed"] as const;

const { to: _to, variables: _variables, sensitive: _sensitive, ...message } = messageRequestSchema.shape;

/** The fields of the form, besides `file`. */
export const campaignRequestSchema = fileOptionsSchema.extend({
  ...message,
  unsubscribed_rows: z
    .enum(ROW_CHOICES)
    .optional()
    .describe("Rows that a column marks as unsubscribed; skip by default"),
  duplicates: z
    .enum(DUPLICATE_CHOICES)
    .optional()
    .describe(
      "A number's further rows: skip (the default), or send_different to send those with another text",
    ),
  body: message.body.describe("May hold {{column}} placeholders"),
  priority: z.literal("bulk", "must be bulk in a campaign").optional(),
  in_order: fromText(message.in_order.unwrap()).optional(),
  smart_encoding: fromText(message.smart_encoding.unwrap()).optional(),
  media_urls: fromText(message.media_urls.unwrap()).optional().describe("As JSON"),
  ttl_seconds: fromText(message.ttl_seconds.unwrap()).optional(),
  fallback: fromText(message.fallback.unwrap()).optional().describe("As JSON"),
  fallback_after_seconds: fromText(message.fallback_after_seconds.unwrap()).optional(),
  metadata: fromText(message.metadata.unwrap()).optional().describe("As JSON"),
});

export const campaignSchema = uploadSchema
  .extend({
    ...totalsSchema.shape,
    status: z.enum(CAMPAIGN_STATUSES),
    messages: totalsSchema.shape.messages.describe("The campaign's messages, by their status now"),
    body: z.string().nullable().describe("With its placeholders; null with a template, or past retention"),
    template: z.string().nullable(),
  })
  .meta({ id: "Campaign" });

export const campaignPreviewSchema = uploadPreviewSchema
  .extend({
    category: z.enum(CATEGORIES),
    recipients: z.int().describe("The people who would get a text"),
    opted_out: z.int(),
    suppressed: z.record(z.string(), z.int()).describe("Those whom a policy stops, opted_out too, by reason"),
    deferred: z.int().describe("Recipients whose text would wait for quiet hours to end"),
    segments: z.int(),
    estimated_cost: moneySchema,
    estimated_seconds: z.int().describe("At the senders' rates, with no other traffic and no quiet hours"),
    samples: z.array(
      z.object({
        line: z.int(),
        to: z.string(),
        body: z.string(),
        encoding: z.enum(["gsm7", "ucs2"]),
        segments: z.int(),
      }),
    ),
  })
  .meta({ id: "CampaignPreview" });

export type CampaignRequest = z.infer<typeof campaignRequestSchema>;
export type CampaignDocument = z.infer<typeof campaignSchema>;
export type CampaignPreview = z.infer<typeof campaignPreviewSchema>;
