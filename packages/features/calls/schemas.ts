import {
  CALL_DIRECTIONS,
  isTimeZone,
  MAX_BODY_LENGTH,
  PHONE_CALL_RESULTS,
  SOURCES,
  toRfc3339,
} from "@textrail/domain";
import {
  moneySchema,
  pageQuerySchema,
  phoneSchema,
  phoneText,
  presentMoney,
  text,
  timeOrNull,
  timeSchema,
} from "@textrail/schemas";
import { z } from "zod";
import {
  CALL_DECISIONS,
  type CallContent,
  costOfCall,
  decisiveEnding,
  type PhoneCall,
} from "./domain/state.ts";

const MAX_CALL_RULES = 200;

export const fullNumberSchema = phoneText.regex(
  /^\+[1-9]\d{6,14}$/,
  'must be an E.164 number such as "+14155550100"',
);

export const speechSchema = text(500).regex(/[\p{L}\p{N}]/u, "must have words to say");

const timeOfDaySchema = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a time such as "09:00"');

const openingHoursSchema = z
  .strictObject({
    days: z
      .array(z.enum(["mon", "tue", "wed", "thu", "fri", "sat", "sun"]))
      .min(1)
      .max(7)
      .optional()
      .describe("Such as `[mon, tue]`"),
    from: timeOfDaySchema.describe('Such as `"09:00"`'),
    until: timeOfDaySchema.describe("If it is earlier than from, the hours run past midnight"),
    time_zone: z
      .string()
      .max(100)
      .refine(isTimeZone, "must be a zone such as America/Chicago")
      .describe("Such as `America/Chicago`"),
  })
  .refine(
    ({ from, until }) => from !== until && from !== "24:00",
    'is never open; all day is from "00:00" until "24:00"',
  );

const callerSchema = phoneText.regex(
  /^(\+[1-9]\d{0,14}|anonymous)$/,
  'must be a prefix such as "+1415", or anonymous',
);

const callRuleSchema = z
  .strictObject({
    to: fullNumberSchema.optional().describe("The number that was called"),
    callers: z
      .array(callerSchema)
      .min(1)
      .max(100)
      .optional()
      .describe('Prefixes such as `"+1415"`, or `anonymous`'),
    hours: openingHoursSchema.optional().describe("When the rule applies"),
    say: speechSchema.optional().describe("Speak this text"),
    forward: fullNumberSchema.optional().describe("Forward to this number"),
    reject: z.literal(true).optional().describe("`true` refuses the call"),
    missed_text: text(MAX_BODY_LENGTH)
      .regex(/\S/, "may not be empty")
      .optional()
      .describe("Sent to a caller who reached nobody, at most once in 24 hours"),
  })
  .refine(
    ({ say, forward, reject }) => [say, forward, reject].filter(Boolean).length === 1,
    "needs exactly one of say, forward and reject",
  );

export const callRuleListSchema = z
  .array(callRuleSchema)
  .max(MAX_CALL_RULES)
  .describe("Up to 200 rules. The first that fits decides");

export const callRulesRequestSchema = z.strictObject({ inbound: callRuleListSchema });

export const callRulesSchema = z
  .object({ inbound: callRuleListSchema, source: z.enum(SOURCES) })
  .meta({ id: "CallRules" });

export const phoneCallSchema = z
  .object({
    id: z.string(),
    direction: z.enum(CALL_DIRECTIONS).describe("An agent's call through the gate is outbound"),
    from: z.string().nullable().describe("Null once the content is erased or past retention"),
    to: z.string().nullable(),
    caller_id: z.string().nullable().describe("What the dialled phone was shown"),
    forwarded_to: z.string().nullable(),
    decision: z.enum(CALL_DECISIONS),
    reason: z.string().nullable().describe("Why it was refused"),
    result: z.enum(PHONE_CALL_RESULTS).nullable().describe("Null until it ends"),
    cause: z.string().nullable().describe("The provider's word for the hang-up"),
    sip_code: z.int().nullable(),
    seconds: z.int().nullable(),
    cost: moneySchema.describe("Estimated from the tenant's pricing"),
    message: z.string().nullable().describe("The id of the text that answered a missed call"),
    account: z.string(),
    provider_id: z.string(),
    created_at: timeSchema,
    ended_at: timeSchema.nullable(),
  })
  .meta({ id: "PhoneCall" });

export const callQuerySchema = pageQuerySchema.extend({
  phone: phoneSchema.optional().describe("The person who rang, or was dialled"),
  direction: z.enum(CALL_DIRECTIONS).optional(),
  decision: z.enum(CALL_DECISIONS).optional(),
  since: timeSchema.optional(),
  until: timeSchema.optional(),
});

type PhoneCallDocument = z.infer<typeof phoneCallSchema>;

/** A call as the API and webhooks show it. `content` is missing once erased. */
export function presentPhoneCall(call: PhoneCall, content: CallContent | undefined): PhoneCallDocument {
  const { id, direction, decision, reason, summary, account } = call;
  const { cause, sipCode } = decisiveEnding(call);
  return {
    id,
    direction,
    from: content?.from ?? null,
    to: content?.to ?? null,
    caller_id: content?.dial?.from ?? null,
    forwarded_to: (direction === "inbound" && content?.dial?.to) || null,
    decision,
    reason,
    result: summary?.result ?? null,
    cause,
    sip_code: sipCode,
    seconds: summary?.seconds ?? null,
    cost: presentMoney(costOfCall(call)),
    message: call.messageId ?? null,
    account,
    provider_id: call.providerId,
    created_at: toRfc3339(call.createdAt),
    ended_at: timeOrNull(summary?.at),
  };
}

export const allowanceSchema = z
  .object({
    phone: z.string(),
    allowed: z.boolean(),
    reason: z.string().nullable().describe("Why not, such as daily_limit or opted_out"),
    daily_limit: z.int().nullable(),
    sent_today: z.int().describe("Texts and calls, this one included if it is allowed"),
    remaining: z.int().nullable(),
  })
  .meta({ id: "Allowance" });

export type AllowanceDocument = z.infer<typeof allowanceSchema>;
