import { STATUSES } from "@textrail/domain";
import { z } from "zod";
import { moneySchema, timeSchema } from "./common.ts";

const STATS_GROUPS = ["provider", "sender", "country", "carrier", "reason"] as const;

export const statsQuerySchema = z.strictObject({
  since: timeSchema.optional().describe("24 hours before until by default"),
  until: timeSchema.optional(),
  group_by: z.enum(STATS_GROUPS).optional(),
});

export const totalsSchema = z.object({
  messages: z
    .record(z.enum(STATUSES), z.int())
    .describe("Messages accepted in the period, by their status now"),
  segments: z.int(),
  cost: moneySchema,
});

export const statsSchema = totalsSchema
  .extend({
    since: timeSchema,
    until: timeSchema,
    groups: z.array(totalsSchema.extend({ key: z.string().nullable() })).optional(),
  })
  .meta({ id: "Stats" });

export type Totals = z.infer<typeof totalsSchema>;
export type Stats = z.infer<typeof statsSchema>;
