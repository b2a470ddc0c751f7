import { z } from "zod";

export const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http or https URL" });

/** Settings that every provider's account has. */
export const commonAccountFields = {
  max_in_flight: z.int().min(1).max(2000).default(50),
  timeout_seconds: z.number().min(0.1).max(120).default(15),
  rate: z.number().positive().optional(),
  burst: z.number().min(1).optional(),
  lookups_per_second: z.number().positive().max(100).default(10),
};
