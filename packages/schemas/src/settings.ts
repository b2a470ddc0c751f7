import {
  DEFAULTS,
  isRegion,
  KEY_MODES,
  MAX_BODY_LENGTH,
  matchesEvent,
  SCOPES,
  SENDER_TYPES,
  SOURCES,
  ungrouped,
} from "@textrail/domain";
import { z } from "zod";
import { text, timeSchema } from "./common.ts";

/** Names appear in URLs, metrics and events. */
export const nameSchema = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,62}$/, "must be up to 63 letters, digits, dots, hyphens or underscores");

export const regionSchema = z.string().refine(isRegion, "must be a country code such as US or GB");

/** YAML reads an unquoted +14155550100 as a number, and drops the plus. */
export const phoneText = z
  .string({ error: 'must be text: put it in quotes, as in "+14155550100"' })
  .overwrite(ungrouped);

export const credentialsAreEncoded = z.refine<string>((url) => {
  try {
    if (URL.canParse(url)) decodeURIComponent(`${new URL(url).username}:${new URL(url).password}`);
    return true;
  } catch {
    return false;
  }
}, "has a % in its user or password; write it as %25");

export const nameParamsSchema = z.object({ name: nameSchema });

const sourceSchema = z.enum(SOURCES).describe("What comes from the file can be changed only there");

/** What the file and the API both take for a key. */
export const keyFields = {
  name: nameSchema.describe("Shown on what the key does"),
  scopes: z
    .array(z.enum(SCOPES))
    .min(1)
    .default([...DEFAULTS.key.scopes])
    .describe("What it may do"),
  mode: z.enum(KEY_MODES).default(DEFAULTS.key.mode).describe("A test key's messages reach no provider"),
  expires_at: timeSchema.nullish().describe("When it stops working"),
  requests_per_second: z.number().positive().default(10_000).describe("Per api process"),
};

export const keyRequestSchema = z.strictObject({
  ...keyFields,
  name: nameSchema.refine((name) => name !== "operator", "is the name of the operator's key"),
  requests_per_second: z.number().min(0.01).max(100_000).default(10_000),
});

export const keyChangeSchema = z.strictObject({
  expires_at: timeSchema.nullable().describe("Null for never"),
});

export const keySchema = z
  .object({
    name: z.string(),
    scopes: z.array(z.enum(SCOPES)),
    mode: z.enum(KEY_MODES),
    status: z
      .enum(["active", "expired", "revoked"])
      .describe("Only a key from the file stays listed once revoked"),
    source: sourceSchema,
    requests_per_second: z.number(),
    expires_at: timeSchema.nullable(),
    created_at: timeSchema.nullable(),
  })
  .meta({ id: "Key" });

export const newKeySchema = keySchema.extend({ key: z.string().describe("Shown only this once") });

export const templateRequestSchema = z.strictObject({
  body: text(MAX_BODY_LENGTH).regex(/\S/, "may not be blank").describe("May hold {{name}} placeholders"),
});

export const templateSchema = z
  .object({
    name: z.string(),
    body: z.string(),
    version: z.int().describe("Goes up with each new text"),
    variables: z.array(z.string()),
    warnings: z.array(z.string()).describe("What looks wrong with it"),
    source: sourceSchema,
  })
  .meta({ id: "Template" });

const weight = z.number().min(0).max(1_000_000).optional();

/** What the file and the API both take for a sender. Each provider adds the field that names a pool. */
export const senderFields = {
  name: nameSchema.optional().describe("Stands for the number in events, logs and metrics"),
  account: z.string().describe("The account's name"),
  from: phoneText.optional().describe("The number, short code or name"),
  type: z.enum(SENDER_TYPES).default(DEFAULTS.sender.type).describe("The kind of sender"),
  rate: z
    .number()
    .positive()
    .optional()
    .describe("Segments a second. The default depends on provider and type"),
  burst: z.number().min(1).optional().describe("Segments at once. By default, one second's worth"),
  tier: z.int().min(0).default(DEFAULTS.sender.tier).describe("Higher tiers are for failover"),
  weight: weight.describe("Its share of new recipients within its tier"),
  countries: z.array(regionSchema).min(1).optional().describe("Use it only for these countries"),
};

export const senderLimits = {
  rate: z.number().min(0.001).max(100_000).optional().describe("Segments a second"),
  burst: z.number().min(1).max(100_000).optional(),
  countries: z.array(regionSchema).min(1).max(300).optional(),
};

export const senderRequestSchema = z.looseObject({ ...senderFields, ...senderLimits });

export const senderChangeSchema = z.strictObject({
  rate: senderLimits.rate,
  tier: z.int().min(0).optional(),
  weight: weight.nullable().describe("Null for none"),
  burst: senderLimits.burst.nullable().describe("Null for one second's worth"),
  countries: senderLimits.countries.nullable().describe("Null for all that its type serves"),
});

/** What the file and the API both take for an endpoint. */
export const endpointFields = (eventTypes: readonly string[]) => ({
  events: z
    .array(
      z
        .string()
        .refine(
          (pattern) => eventTypes.some((type) => matchesEvent(pattern, type)),
          'matches no event; use "*", a family such as "message.*", or a type such as "message.delivered"',
        ),
    )
    .min(1)
    .default([...DEFAULTS.endpoint.events])
    .describe("Event types, or families such as `message.*`"),
  timeout_seconds: z.number().min(0.1).max(60).default(10).describe("Per request"),
  retry_seconds: z.number().positive().max(604_800).default(86_400).describe("How long to keep trying"),
});

export const endpointRequestSchema = (eventTypes: readonly string[]) =>
  z.strictObject({
    url: text(2000).pipe(
      z.url({ protocol: /^https?$/, error: "must be an http or https URL" }).check(credentialsAreEncoded),
    ),
    ...endpointFields(eventTypes),
    events: endpointFields(eventTypes)
      .events.unwrap()
      .max(100)
      .default([...DEFAULTS.endpoint.events]),
  });

export const endpointSchema = z
  .object({
    name: z.string(),
    url: z.string().describe("With its password and its query's values masked"),
    events: z.array(z.string()),
    timeout_seconds: z.number(),
    retry_seconds: z.number(),
    source: sourceSchema,
    secret: z.string().optional().describe("Shown only once, when the endpoint is made"),
  })
  .meta({ id: "WebhookEndpoint" });

export const endpointTestSchema = z.object({
  delivered: z.boolean().describe("Whether it answered with a 2xx"),
  error: z.string().nullable(),
});

export type KeyDocument = z.infer<typeof keySchema>;
export type TemplateDocument = z.infer<typeof templateSchema>;
export type EndpointDocument = z.infer<typeof endpointSchema>;
