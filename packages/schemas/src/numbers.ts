import { LINE_TYPES } from "@textrail/domain";
import { z } from "zod";
import { timeSchema } from "./common.ts";

export const allowanceSchema = z
  .object({
    phone: z.string(),
    allowed: z.boolean(),
    reason: z.string().nullable().describe("Why not, such as daily_limit or opted_out"),
    daily_limit: z.int().nullable(),
    sent_today: z.int().describe("Texts and calls, this one included if it is allowed"),
    remaining: z.int().nullable(),
  })
  .meta({ id: "Allowance" });

export const limitTotalsSchema = z
  .object({
    total_numbers: z.int().describe("Numbers with a daily limit of their own"),
    at_limit: z.int().describe("Those of them with nothing left today"),
    average_limit: z.number().nullable().describe("Null for an empty table"),
    counted_at: timeSchema,
  })
  .meta({ id: "LimitTotals" });

export const numberLookupSchema = z
  .object({
    phone: z.string(),
    line_type: z.enum(LINE_TYPES),
    carrier: z.string().nullable(),
    checked_at: timeSchema,
  })
  .meta({ id: "NumberLookup" });

export type AllowanceDocument = z.infer<typeof allowanceSchema>;
export type LimitTotalsDocument = z.infer<typeof limitTotalsSchema>;
