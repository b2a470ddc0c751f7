import {
  ANY_COUNTRY,
  CATEGORIES,
  defaultCountries,
  InvalidRequest,
  isQuietHoursRegion,
  isRegion,
  isTimeZone,
  LOCALES,
  MAX_BODY_LENGTH,
  MAX_MEMBERS,
  MAX_TAKEN_ATTEMPTS,
  ON_UNKNOWN,
  type PhonePolicy,
  resolveMembers,
  type TenantPolicy,
} from "@textrail/domain";
import { accountSchema } from "@textrail/providers";
import { keyFields, listRequestSchema, nameSchema, phoneText, regionSchema } from "@textrail/schemas";
import { z } from "zod";
import { callsSchema, checkCalls, lookupSchema } from "./calls.ts";
import { checkFallback, fallbackSchema } from "./fallback.ts";
import { repliesSchema } from "./replies.ts";
import { resolveSender, senderSettingsSchema } from "./senders.ts";
import { webhooksSchema } from "./webhooks.ts";

const apiKeySchema = z.strictObject({
  ...keyFields,
  key: z
    .string()
    .regex(/^[!-~]+$/, "must be printable ASCII with no spaces, and not empty")
    .describe("The secret that callers send"),
});

const clockTime = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a time such as "08:00"');
const hours = {
  allow_from: clockTime.default("08:00").describe("When texts may leave, in the recipient's time"),
  allow_until: clockTime.default("21:00").describe("When texts may leave, in the recipient's time"),
};
const inOrder = z.refine<{ allow_from: string; allow_until: string }>(
  (window) => window.allow_from < window.allow_until,
  "allow_from must be earlier than allow_until",
);
const days = z.array(z.enum(["mon", "tue", "wed", "thu", "fri", "sat", "sun"])).min(1);

const quietHoursSchema = z
  .strictObject({
    ...hours,
    categories: z.array(z.enum(CATEGORIES)).default(["marketing"]).describe("The categories that wait"),
    regions: z
      .record(
        z.string().refine(isQuietHoursRegion, "must be a country (FR), a state (US-FL) or a prefix (+1305)"),
        z
          .strictObject({
            ...hours,
            days: days.optional().describe("The allowed days, such as `[mon, tue]`"),
          })
          .check(inOrder),
      )
      .default({})
      .describe("Other hours, by country (`FR`), state (`US-FL`) or prefix (`+1305`)"),
  })
  .check(inOrder);

const text = z.string().min(1).max(MAX_BODY_LENGTH);
const words = z.array(z.string().min(1).max(40)).default([]);

const verificationsSchema = z.strictObject({
  digits: z.int().min(4).max(10).default(6).describe("The code's length"),
  ttl_seconds: z.int().min(1).max(86_400).default(600).describe("Its lifetime"),
  max_checks: z.int().min(1).max(20).default(5).describe("Guesses allowed"),
  max_sends: z.int().min(1).max(100).default(5).describe("Texts to one number within the window"),
  send_window_seconds: z.int().min(1).max(86_400).default(600).describe("That window"),
  name: z.string().min(1).max(30).optional().describe("Your name, to begin the text"),
  domain: z.hostname().optional().describe("Browsers offer the code to this site only"),
  locale: z.enum(LOCALES).default("en").describe("The text's language"),
  prefix_per_hour: z.int().min(1).max(10_000).default(200).describe("New codes per prefix"),
  pause_below: z
    .number()
    .min(0)
    .max(1)
    .default(0.2)
    .describe("Pause a prefix when a smaller share of its codes is approved. 0 never pauses"),
  pause_after: z.int().min(1).max(1000).default(20).describe("The fewest codes in an hour to judge by"),
  pause_seconds: z.int().min(1).max(604_800).default(3600).describe("How long a pause lasts"),
  answer_seconds: z
    .number()
    .min(0)
    .max(600)
    .default(60)
    .describe("How long after it is sent a code counts as unused"),
});

const price = z.number().min(0).max(1000);

export const tenantSchema = z
  .strictObject({
    default_region: regionSchema.default("US").describe("The country of numbers that have no country code"),
    allowed_countries: z
      .array(
        z.string().refine((code) => code === ANY_COUNTRY || isRegion(code), 'must be a country code or "*"'),
      )
      .min(1)
      .optional()
      .describe(
        'Where texts may go, or `["*"]`. By default, `default_region` with its territories, and Canada with the US',
      ),
    api_keys: z.array(apiKeySchema).min(1).describe("A list of callers' keys"),
    accounts: z
      .record(nameSchema, accountSchema)
      .describe("Provider accounts, by name. Names must be unique across tenants"),
    senders: z
      .array(senderSettingsSchema)
      .min(1)
      .max(1000)
      .describe("A list of the numbers and names that texts come from"),
    templates: z
      .record(z.string().min(1), text)
      .default({})
      .describe("Texts with `{{placeholders}}`, by name"),
    delivery: z
      .strictObject({
        on_unknown: z
          .enum(ON_UNKNOWN)
          .default("hold")
          .describe("What to do when nothing shows whether a text was sent"),
        unknown_after_seconds: z
          .number()
          .positive()
          .max(86_400)
          .default(300)
          .describe("How long to wait for evidence first. Keep it at several minutes"),
        poll_after_seconds: z
          .number()
          .positive()
          .max(86_400)
          .default(300)
          .describe("When to ask the provider for a missing receipt"),
        retry_unreachable: z
          .int()
          .min(0)
          .max(MAX_TAKEN_ATTEMPTS - 1)
          .default(0)
          .describe("Retries to a phone that is off"),
        retry_unreachable_after_seconds: z
          .number()
          .positive()
          .max(86_400)
          .default(60)
          .describe("The first wait. Each is four times the last"),
      })
      .prefault({})
      .describe("What to do when the outcome is in doubt"),
    pricing: z
      .strictObject({
        currency: z
          .string()
          .regex(/^[A-Z]{3}$/, "must be a currency code such as USD")
          .default("USD")
          .describe("The currency of all prices"),
        segment: price.default(0.0083).describe("Per SMS segment"),
        mms: price.default(0.022).describe("Per MMS"),
        call_minute: price.default(0.014).describe("Per minute begun"),
        call_countries: z.record(regionSchema, price).default({}).describe("Minute prices by country"),
        lookup: price.default(0.008).describe("Per number lookup"),
        countries: z
          .record(regionSchema, price)
          .default({})
          .describe("Segment prices by country, such as `{ GB: 0.05 }`"),
      })
      .prefault({})
      .describe("Your prices, for estimates and the spending cap"),
    consent: z
      .strictObject({
        require_opt_in_for_marketing: z
          .boolean()
          .default(false)
          .describe("Marketing needs a recorded opt-in"),
      })
      .prefault({})
      .describe("Who may be texted"),
    keywords: z
      .strictObject({
        stop: words.describe("Added to the built-in words"),
        start: words.describe("Added to the built-in words"),
        help: words.describe("Added to the built-in words"),
        commands: words.describe(
          "A reply that begins with one has the intent `command`, and its other words as `arguments`",
        ),
      })
      .prefault({})
      .describe("Lists of words to recognize in replies"),
    replies: repliesSchema.prefault({}).describe("Automatic answers. Each has a built-in text"),
    quiet_hours: quietHoursSchema.prefault({}).describe("Outside these hours, texts wait"),
    limits: z
      .strictObject({
        time_zone: z
          .string()
          .refine(isTimeZone, "must be a zone such as America/Chicago")
          .default("UTC")
          .describe("Daily caps reset at its midnight"),
        daily_per_recipient: z
          .int()
          .min(0)
          .optional()
          .describe("Texts and calls a day, for numbers with no limit of their own"),
        include_critical: z.boolean().default(false).describe("Whether `critical` texts count toward that"),
        daily_spend: z.number().min(0).max(1e9).optional().describe("Estimated cost a day"),
        prefix_per_hour: z
          .int()
          .min(1)
          .optional()
          .describe(
            'Texts to numbers that differ only in their last three digits. It is 30 for countries that only `"*"` allows',
          ),
        per_recipient: z
          .array(
            z.strictObject({
              count: z.int().min(1).max(1000).describe("The most texts to one person"),
              seconds: z
                .number()
                .positive()
                .max(30 * 86_400)
                .describe("The window's length"),
            }),
          )
          .max(10)
          .optional()
          .describe("A list of sliding windows, for every priority"),
      })
      .prefault({})
      .describe("Caps, all off by default. A text past one is `suppressed`"),
    retention: z
      .strictObject({
        content_days: z.number().positive().default(90).describe("Texts and other personal content"),
        history_days: z.number().positive().default(400).describe("Events and counts"),
      })
      .refine((days) => days.content_days <= days.history_days, "content_days may not exceed history_days")
      .prefault({})
      .describe("How long data is kept"),
    fallback: fallbackSchema.prefault({}).describe("Other channels to try when a text fails"),
    calls: callsSchema.prefault({}).describe("Inbound calls and agents' calls"),
    lookup: lookupSchema.optional().describe("Finding a number's line type"),
    webhooks: webhooksSchema.default([]).describe("A list of up to 20 endpoints that get events"),
    verifications: verificationsSchema.prefault({}).describe("One-time codes"),
    lists: z
      .record(
        nameSchema,
        listRequestSchema.extend({
          members: z.array(phoneText).min(1).max(MAX_MEMBERS).describe("Up to 50 numbers, in paging order"),
        }),
      )
      .default({})
      .describe("On-call lists, by name"),
  })
  .transform((tenant, context) => ({
    ...tenant,
    allowed_countries: tenant.allowed_countries ?? defaultCountries(tenant.default_region),
    senders: tenant.senders.flatMap((sender, index) => {
      const resolved = resolveSender(sender, tenant.accounts);
      if (typeof resolved !== "string") return resolved;
      context.addIssue({ code: "custom", path: ["senders", index], message: resolved });
      return [];
    }),
  }))
  .superRefine(checkFallback)
  .superRefine(checkCalls)
  .transform((tenant, context) => ({ ...tenant, lists: resolveLists(tenant, context) }));

/** A tenant as the file describes it. */
export type FileTenant = z.output<typeof tenantSchema> & { readonly name: string };

function resolveLists(
  tenant: PhonePolicy & Pick<TenantPolicy, "lists">,
  context: z.RefinementCtx,
): TenantPolicy["lists"] {
  const lists = Object.entries(tenant.lists).flatMap(([name, list]) => {
    try {
      return [[name, { ...list, members: resolveMembers(list.members, tenant) }]];
    } catch (error) {
      if (!(error instanceof InvalidRequest)) throw error;
      context.addIssue({ code: "custom", path: ["lists", name, error.field], message: error.message });
      return [];
    }
  });
  return Object.fromEntries(lists);
}
