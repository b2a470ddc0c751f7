import { z } from "zod";
import { timeSchema } from "./common.ts";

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
