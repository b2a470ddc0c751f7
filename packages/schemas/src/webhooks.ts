import { z } from "zod";
import { alertSchema } from "./alerts.ts";
import { phoneCallSchema } from "./calls.ts";
import { eventSchema, timeSchema } from "./common.ts";
import { inboundSchema } from "./contacts.ts";
import { messageSchema } from "./messages.ts";
import { verificationSchema } from "./verifications.ts";

export const webhookPayloadSchema = eventSchema.omit({ occurred_at: true }).extend({
  timestamp: timeSchema,
  data: z
    .looseObject({
      message: messageSchema.nullish(),
      inbound: inboundSchema.nullish(),
      verification: verificationSchema.nullish(),
      alert: alertSchema.nullish(),
      call: phoneCallSchema.nullish(),
      contact: z.object({ id: z.string(), phone: z.string().nullable() }).nullish(),
    })
    .describe("The event's own data and, as it stands now, the one thing that the event is about"),
});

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

export type WebhookPayload = z.infer<typeof webhookPayloadSchema>;
export type WebhookFailureDocument = z.infer<typeof webhookFailureSchema>;
