import {
  ANY_COUNTRY,
  CATEGORIES,
  defaultCountries,
  isQuietHoursRegion,
  isRegion,
  isTimeZone,
  MAX_BODY_LENGTH,
  MAX_TAKEN_ATTEMPTS,
  ON_UNKNOWN,
  type SenderPolicy,
} from "@textrail/domain";
import { accountSchema } from "@textrail/providers";
import { keyFields, nameSchema, regionSchema } from "@textrail/schemas";
import { z } from "zod";
import { checkFallback, fallbackSchema } from "./fallback.ts";
import { forwardedEvents, type SettingsFeature } from "./features.ts";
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

const price = z.number().min(0).max(1000);

const coreSchema = z.strictObject({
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
  templates: z.record(z.string().min(1), text).default({}).describe("Texts with `{{placeholders}}`, by name"),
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
      require_opt_in_for_marketing: z.boolean().default(false).describe("Marketing needs a recorded opt-in"),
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
  webhooks: webhooksSchema([]),
});

type CoreFields = z.output<typeof coreSchema>;

export interface CoreSettings extends Omit<CoreFields, "allowed_countries" | "senders"> {
  readonly allowed_countries: string[];
  readonly senders: SenderPolicy[];
}

/** A tenant as the file describes it. It has the features' sections too. */
export type FileTenant = CoreSettings & { readonly name: string };

export function tenantSchema(features: readonly SettingsFeature[]): z.ZodType<CoreSettings> {
  const parts = features.flatMap(({ settings }) => settings ?? []);
  return coreSchema
    .extend({ webhooks: webhooksSchema(forwardedEvents(features)) })
    .extend(Object.assign({}, ...parts.map(({ fields }) => fields)) as Record<never, never>)
    .transform(resolveCore)
    .superRefine(checkFallback)
    .transform((tenant, context) => {
      const fault = (path: readonly (string | number)[], message: string): void =>
        context.addIssue({ code: "custom", path: [...path], message });
      return Object.assign(tenant, ...parts.map((part) => part.resolve?.(tenant, fault)));
    });
}

function resolveCore(tenant: CoreFields, context: z.RefinementCtx): CoreSettings {
  return {
    ...tenant,
    allowed_countries: tenant.allowed_countries ?? defaultCountries(tenant.default_region),
    senders: tenant.senders.flatMap((sender, index) => {
      const resolved = resolveSender(sender, tenant.accounts);
      if (typeof resolved !== "string") return resolved;
      context.addIssue({ code: "custom", path: ["senders", index], message: resolved });
      return [];
    }),
  };
}
