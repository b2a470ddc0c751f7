import { z } from "zod";
import { eventSchema, timeSchema } from "./common.ts";

export function webhookPayloadSchema(subjects: readonly { name: string; schema: z.ZodType }[]): z.ZodType {
  const data = z
    .looseObject(Object.fromEntries(subjects.map(({ name, schema }) => [name, schema.nullish()])))
    .describe("The event's own data and, as it stands now, the one thing that the event is about");
  return eventSchema
    .omit({ occurred_at: true })
    .extend({ timestamp: timeSchema, data })
    .meta({ id: "WebhookPayload" });
}

export const webhookFailureSchema = z
  .object({
    id: z.string(),
    endpoint: z.string().describe("The endpoint's name in the settings, or an id made from its URL"),
    event_id: z.string(),
    event_type: z.string(),
    stream: z.string(),
    tries: z.int(),
    last_error: z.string(),
    failed_at: timeSchema,
  })
  .meta({ id: "WebhookFailure" });

export type WebhookFailureDocument = z.infer<typeof webhookFailureSchema>;
