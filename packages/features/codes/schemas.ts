import { type Instant, isTestTenant, toRfc3339 } from "@textrail/domain";
import { nameFilter, phoneSchema, text, timeSchema } from "@textrail/schemas";
import { z } from "zod";
import {
  CODE_CHANNELS,
  VERIFICATION_STATUSES,
  type Verification,
  type VerificationContent,
  verificationStatus,
} from "./domain/state.ts";
import { LOCALES } from "./domain/text.ts";

export const verificationRequestSchema = z.strictObject({
  to: phoneSchema,
  channel: z.enum(CODE_CHANNELS).default("sms"),
  template: text(100).optional().describe("The name of a template with {{code}}, in place of the usual text"),
  locale: z.enum(LOCALES).optional().describe("The language of the usual text"),
});

export const checkRequestSchema = z.strictObject({ to: phoneSchema, code: text(40).min(1) });

export const verificationSchema = z
  .object({
    id: z.string(),
    to: z.string().nullable().describe("Null once erased or past retention"),
    status: z.enum(VERIFICATION_STATUSES),
    channel: z.enum(CODE_CHANNELS),
    message: z.string().describe("The id of the latest message that carried the code"),
    sends: z.int(),
    checks: z.int(),
    test: z.boolean(),
    code: z.string().optional().describe("Only when a test key starts one"),
    expires_at: timeSchema,
    created_at: timeSchema,
  })
  .meta({ id: "Verification" });

const codeCountsSchema = z.object({ started: z.int(), approved: z.int() });

export const verificationStatsSchema = z.object({
  since: timeSchema,
  countries: z.array(codeCountsSchema.extend({ country: z.string() })).describe("The 50 busiest"),
  prefixes: z
    .array(codeCountsSchema.extend({ prefix: z.string() }))
    .describe("The 50 busiest blocks of 10,000 numbers"),
  paused: z.array(z.object({ prefix: z.string(), until: timeSchema })),
});

export type VerificationDocument = z.infer<typeof verificationSchema>;

export function presentVerification(
  state: Verification,
  content: VerificationContent | undefined,
  now: Instant,
): VerificationDocument {
  return {
    id: state.id,
    to: content?.to ?? null,
    status: verificationStatus(state, now),
    channel: state.channel,
    message: state.messageId,
    sends: state.sentAt.length,
    checks: state.checks,
    test: isTestTenant(state.tenant),
    expires_at: toRfc3339(state.expiresAt),
    created_at: toRfc3339(state.createdAt),
  };
}

export const codeSearchSchema = z.object({
  codes: z
    .enum(["started", "approved"])
    .optional()
    .describe("The latest message of each such one-time code that began in the period"),
  code_prefix: nameFilter.describe("The same, for one block of numbers, such as +1646555"),
});
