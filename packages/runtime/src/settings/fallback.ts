import { httpUrl } from "@textrail/providers/settings";
import { fallbackStepsSchema } from "@textrail/schemas";
import { z } from "zod";

export const fallbackSchema = z
  .strictObject({
    default: fallbackStepsSchema.default([]),
    after_opt_out: z.boolean().default(false),
    sqs: z
      .strictObject({
        queue_url: httpUrl,
        endpoint: httpUrl.optional(),
        region: z.string().min(1).optional(),
      })
      .optional(),
  })
  .superRefine((fallback, context) => {
    for (const [index, { channel }] of fallback.default.entries()) {
      if (channel in fallback) continue;
      context.addIssue({
        code: "custom",
        path: ["default", index],
        message: `needs fallback.${channel} to be set`,
      });
    }
  });
