import { z } from "zod";

/** Text that survives the trip: no NUL, and no half of a surrogate pair. */
export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((value) => !value.includes("\0"), "may not contain a NUL character")
    .refine((value) => value.isWellFormed(), "may not contain a lone surrogate");
}

/** An offset can carry a time out of the years that RFC 3339 can write in UTC. */
function hasPlainYear(time: string): boolean {
  const year = new Date(time).getUTCFullYear();
  return year >= 1 && year <= 9999;
}

export const timeSchema = z.iso
  .datetime({
    offset: true,
    error:
      "must be an RFC 3339 time with an offset, such as 2026-03-01T09:00:00-05:00 or 2026-03-01T14:00:00Z",
  })
  .refine(hasPlainYear, "must be within the years 0001 to 9999, in UTC");

export const phoneSchema = text(100).describe("A phone number as people type it");

export const moneySchema = z.object({ amount: z.string().describe("A decimal"), currency: z.string() });

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe("Stable; for programs"),
    detail: z.string().describe("For people"),
    field: z.string().optional().describe("The field at fault"),
  })
  .meta({ id: "Problem" });

export type ProblemDocument = z.infer<typeof problemSchema>;

export const pageQuerySchema = z.strictObject({
  limit: z.coerce.number<number>().int().min(1).max(1000).default(100),
  cursor: z
    .string()
    .regex(/^[\w.:-]{1,200}$/, "must be a next_cursor from an earlier page")
    .optional(),
});

export interface Page<Item> {
  data: Item[];
  next_cursor: string | null;
}

export function pageOf<Item extends z.ZodType>(item: Item): z.ZodType<Page<z.output<Item>>> {
  return z.object({ data: z.array(item), next_cursor: z.string().nullable() });
}

export const numberedPageQuerySchema = pageQuerySchema.extend({
  cursor: z
    .string()
    .regex(/^\d{1,9}$/, "must be a next_cursor from an earlier page")
    .optional(),
});

export const eventSchema = z
  .object({
    id: z.string(),
    type: z.string(),
    version: z.int(),
    tenant: z.string(),
    stream: z.string().describe("The id of the message, contact or inbound text"),
    sequence: z.int().describe("Counts from 1 within the stream"),
    occurred_at: timeSchema,
    test: z.literal(true).optional().describe("Present on the events of a test key's messages"),
    data: z.record(z.string(), z.unknown()),
  })
  .meta({ id: "Event" });

export const idParamsSchema = z.object({ id: text(300) });
