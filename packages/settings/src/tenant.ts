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
import { resolveSender, senderSettingsSchema } from "./senders.ts";
import { webhooksSchema } from "./webhooks.ts";

const apiKeySchema = z.strictObject({
  ...keyFields,
  key: z.string().regex(/^[!-~]+$/, "must be printable ASCII with no spaces, and not empty"),
});

const clockTime = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a time such as "08:00"');
const hours = { allow_from: clockTime.default("08:00"), allow_until: clockTime.default("21:00") };
const inOrder = z.refine<{ allow_from: string; allow_until: string }>(
  (window) => window.allow_from < window.allow_until,
  "allow_from must be earlier than allow_until",
);
const days = z.array(z.enum(["mon", "tue", "wed", "thu", "fri", "sat", "sun"])).min(1);

const quietHoursSchema = z
  .strictObject({
    ...hours,
    categories: z.array(z.enum(CATEGORIES)).default(["marketing"]),
    regions: z
      .record(
        z.string().refine(isQuietHoursRegion, "must be a country (FR), a state (US-FL) or a prefix (+1305)"),
        z.strictObject({ ...hours, days: days.optional() }).check(inOrder),
      )
      .default({}),
  })
  .check(inOrder);

const text = z.string().min(1).max(MAX_BODY_LENGTH);
const words = z.array(z.string().min(1).max(40)).default([]);

const repliesSchema = z.strictObject({
  stop: text.default(
    "You are unsubscribed and will get no more texts from us. Reply START to subscribe again.",
  ),
  start: text.default("You are subscribed again. Reply STOP to unsubscribe, or HELP for help."),
  help: text.default(
    "This number sends notifications. Reply STOP to unsubscribe. Msg & data rates may apply.",
  ),
  es: z
    .strictObject({
      stop: text.default("Se ha dado de baja y no le enviaremos otro mensaje. Responda START para volver."),
      start: text.default("Se ha suscrito de nuevo. Responda BAJA para darse de baja, o AYUDA."),
      help: text.default(
        "Le enviamos avisos por SMS. Responda BAJA para darse de baja. Pueden aplicarse cargos.",
      ),
    })
    .prefault({}),
  fr: z
    .strictObject({
      stop: text.default("Vous ne recevrez plus nos textos. Répondez START pour vous réabonner."),
      start: text.default("Votre abonnement est rétabli. Répondez ARRET pour vous désabonner, ou AIDE."),
      help: text.default(
        "Ce numéro envoie des avis. Répondez ARRET pour vous désabonner. Des frais peuvent s'appliquer.",
      ),
    })
    .prefault({}),
});

const verificationsSchema = z.strictObject({
  digits: z.int().min(4).max(10).default(6),
  ttl_seconds: z.int().min(1).max(86_400).default(600),
  max_checks: z.int().min(1).max(20).default(5),
  max_sends: z.int().min(1).max(100).default(5),
  send_window_seconds: z.int().min(1).max(86_400).default(600),
  name: z.string().min(1).max(30).optional(),
  domain: z.hostname().optional(),
  locale: z.enum(LOCALES).default("en"),
  prefix_per_hour: z.int().min(1).max(10_000).default(200),
  pause_below: z.number().min(0).max(1).default(0.2),
  pause_after: z.int().min(1).max(1000).default(20),
  pause_seconds: z.int().min(1).max(604_800).default(3600),
  answer_seconds: z.number().min(0).max(600).default(60),
});

const price = z.number().min(0).max(1000);

export const tenantSchema = z
  .strictObject({
    default_region: regionSchema.default("US"),
    allowed_countries: z
      .array(
        z.string().refine((code) => code === ANY_COUNTRY || isRegion(code), 'must be a country code or "*"'),
      )
      .min(1)
      .optional(),
    api_keys: z.array(apiKeySchema).min(1),
    accounts: z.record(nameSchema, accountSchema),
    senders: z.array(senderSettingsSchema).min(1).max(1000),
    templates: z.record(z.string().min(1), text).default({}),
    delivery: z
      .strictObject({
        on_unknown: z.enum(ON_UNKNOWN).default("hold"),
        unknown_after_seconds: z.number().positive().max(86_400).default(300),
        poll_after_seconds: z.number().positive().max(86_400).default(300),
        retry_unreachable: z
          .int()
          .min(0)
          .max(MAX_TAKEN_ATTEMPTS - 1)
          .default(0),
        retry_unreachable_after_seconds: z.number().positive().max(86_400).default(60),
      })
      .prefault({}),
    pricing: z
      .strictObject({
        currency: z
          .string()
          .regex(/^[A-Z]{3}$/, "must be a currency code such as USD")
          .default("USD"),
        segment: price.default(0.0083),
        mms: price.default(0.022),
        call_minute: price.default(0.014),
        call_countries: z.record(regionSchema, price).default({}),
        lookup: price.default(0.008),
        countries: z.record(regionSchema, price).default({}),
      })
      .prefault({}),
    consent: z.strictObject({ require_opt_in_for_marketing: z.boolean().default(false) }).prefault({}),
    keywords: z.strictObject({ stop: words, start: words, help: words, commands: words }).prefault({}),
    replies: repliesSchema.prefault({}),
    quiet_hours: quietHoursSchema.prefault({}),
    limits: z
      .strictObject({
        time_zone: z.string().refine(isTimeZone, "must be a zone such as America/Chicago").default("UTC"),
        daily_per_recipient: z.int().min(0).optional(),
        include_critical: z.boolean().default(false),
        daily_spend: z.number().min(0).max(1e9).optional(),
        prefix_per_hour: z.int().min(1).optional(),
        per_recipient: z
          .array(
            z.strictObject({
              count: z.int().min(1).max(1000),
              seconds: z
                .number()
                .positive()
                .max(30 * 86_400),
            }),
          )
          .max(10)
          .optional(),
      })
      .prefault({}),
    retention: z
      .strictObject({
        content_days: z.number().positive().default(90),
        history_days: z.number().positive().default(400),
      })
      .refine((days) => days.content_days <= days.history_days, "content_days may not exceed history_days")
      .prefault({}),
    fallback: fallbackSchema.prefault({}),
    calls: callsSchema.prefault({}),
    lookup: lookupSchema.optional(),
    webhooks: webhooksSchema.default([]),
    verifications: verificationsSchema.prefault({}),
    lists: z
      .record(nameSchema, listRequestSchema.extend({ members: z.array(phoneText).min(1).max(MAX_MEMBERS) }))
      .default({}),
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
