import { createHash } from "node:crypto";
import { eventsMatching } from "@textrail/domain";
import { httpUrl } from "@textrail/providers";
import { z } from "zod";
import { credentialsAreEncoded, nameSchema } from "./fields.ts";

const MIN_SECRET_BYTES = 16;
const BAD_SECRET = `must be the base64 of at least ${MIN_SECRET_BYTES} bytes, with or without whsec_; \`openssl rand -base64 32\` makes one`;

const secretSchema = z
  .string()
  .transform((secret) => secret.replace(/^whsec_/, ""))
  .pipe(z.base64({ error: BAD_SECRET, abort: true }))
  .transform((secret) => Buffer.from(secret, "base64"))
  .refine((key) => key.length >= MIN_SECRET_BYTES, BAD_SECRET);

const patternSchema = z
  .string()
  .refine(
    (pattern) => eventsMatching(pattern).length > 0,
    'matches no event; use "*", a family such as "message.*", or a type such as "message.delivered"',
  );

const webhookSchema = z
  .strictObject({
    name: nameSchema.optional(),
    url: httpUrl.check(credentialsAreEncoded),
    secret: secretSchema,
    events: z.array(patternSchema).min(1).default(["*"]),
    timeout_seconds: z.number().min(0.1).max(60).default(10),
    retry_seconds: z.number().positive().max(604_800).default(86_400),
  })
  .transform(({ name, ...webhook }) => ({ ...webhook, id: name ?? endpointId(webhook.url) }));

export type WebhookEndpoint = z.output<typeof webhookSchema>;

export const webhooksSchema = z
  .array(webhookSchema)
  .max(20)
  .refine(
    (webhooks) => new Set(webhooks.map(({ id }) => id)).size === webhooks.length,
    "lists an endpoint twice; remove one, or give each a name of its own",
  );

/** Stands for the URL, which may hold credentials. It outlives a change of password. */
function endpointId(url: string): string {
  const { origin, pathname, search } = new URL(url);
  return `whe_${createHash("sha256").update(`${origin}${pathname}${search}`).digest("hex").slice(0, 12)}`;
}
