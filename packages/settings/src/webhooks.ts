import { createHash } from "node:crypto";
import { httpUrl } from "@textrail/providers";
import { credentialsAreEncoded, endpointFields, nameSchema } from "@textrail/schemas";
import { z } from "zod";

const MIN_SECRET_BYTES = 16;
const BAD_SECRET = `must be the base64 of at least ${MIN_SECRET_BYTES} bytes, with or without whsec_; \`openssl rand -base64 32\` makes one`;

const secretSchema = z
  .string()
  .transform((secret) => secret.replace(/^whsec_/, ""))
  .pipe(z.base64({ error: BAD_SECRET, abort: true }))
  .transform((secret) => Buffer.from(secret, "base64"))
  .refine((key) => key.length >= MIN_SECRET_BYTES, BAD_SECRET);

export interface WebhookEndpoint extends z.output<z.ZodObject<ReturnType<typeof endpointFields>>> {
  readonly id: string;
  readonly url: string;
  readonly secret: Buffer;
}

export function webhooksSchema(eventTypes: readonly string[]): z.ZodType<WebhookEndpoint[]> {
  const endpoint = z.strictObject({
    name: nameSchema
      .optional()
      .describe("Waiting events belong to the name, so set one if the URL may change"),
    url: httpUrl.check(credentialsAreEncoded).describe("A login in it is sent as Basic authentication"),
    secret: secretSchema.describe("At least 16 bytes in base64"),
    ...endpointFields(eventTypes),
  });
  return z
    .array(
      endpoint.transform(({ name, ...webhook }) => ({ ...webhook, id: name ?? endpointId(webhook.url) })),
    )
    .max(20)
    .refine(
      (webhooks) => new Set(webhooks.map(({ id }) => id)).size === webhooks.length,
      "lists an endpoint twice; remove one, or give each a name of its own",
    )
    .default([])
    .describe("A list of up to 20 endpoints that get events");
}

/** Stands for the URL, which may hold credentials. It outlives a change of password. */
function endpointId(url: string): string {
  const { origin, pathname, search } = new URL(url);
  return `whe_${createHash("sha256").update(`${origin}${pathname}${search}`).digest("hex").slice(0, 12)}`;
}
