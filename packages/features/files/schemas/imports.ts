import { pageQuerySchema, problemSchema, text, timeSchema } from "@textrail/schemas";
import { z } from "zod";

export const IMPORT_TYPES = ["opt_outs", "limits"] as const;
export const IMPORT_MODES = ["full", "delta"] as const;
export const ROW_CHOICES = ["skip", "include"] as const;
const IMPORT_STATUSES = ["queued", "running", "completed", "failed"] as const;

/** A query or a form carries only text, so any other value travels as JSON. */
export function fromText<Schema extends z.ZodType>(schema: Schema): z.ZodPreprocess<Schema> {
  return z.preprocess((value) => {
    try {
      return typeof value === "string" ? JSON.parse(value) : value;
    } catch {
      return value;
    }
  }, schema);
}

const optionSchema = text(200).min(1).optional();

/** What every upload takes. What is left out about the file is detected. */
export const fileOptionsSchema = z.strictObject({
  phone_column: optionSchema.describe("A heading, or a position counted from 1"),
  country_column: optionSchema.describe(
    "The column that gives the country of a number with no plus: a heading, a position, or none",
  ),
  encoding: optionSchema.describe("Such as utf-8, utf-16le or windows-1252"),
  delimiter: optionSchema.describe("comma, semicolon, tab, pipe, or one punctuation mark"),
  sheet: optionSchema.describe("A workbook's sheet: its name, or its position counted from 1"),
  header: fromText(z.boolean()).optional().describe("Whether the file has a row of headings"),
  hidden_rows: z
    .enum(ROW_CHOICES)
    .optional()
    .describe(
      "A workbook's hidden and filtered rows. A campaign skips them by default; an import with any needs this",
    ),
  where: text(400).min(1).optional().describe("column=value: only those rows count"),
  dry_run: fromText(z.boolean()).optional().describe("Answer with a preview, and change nothing"),
});

export const importRequestSchema = fileOptionsSchema.extend({
  type: z.enum(IMPORT_TYPES),
  mode: z.enum(IMPORT_MODES).optional().describe("For limits: full (the default) replaces the whole table"),
  limit_column: optionSchema.describe("For limits: a heading, or a position counted from 1"),
});

export const importQuerySchema = pageQuerySchema.extend({ type: z.enum(IMPORT_TYPES).optional() });

const warningSchema = z
  .object({
    code: z.string().describe("consent_unclear, country_unclear or not_opted_out"),
    column: z.string().describe("Its heading, or its position in a file without headings"),
    detail: z.string().describe("What is in doubt, what is done with the rows, and how to settle it"),
    rows: z.int(),
    samples: z.array(z.object({ line: z.int(), value: z.string() })).describe("The first of the cells"),
  })
  .meta({ id: "FileWarning" });

const rowCountsSchema = z.object({
  rows: z
    .object({ total: z.int(), accepted: z.int(), rejected: z.int() })
    .describe("The rows read so far; each is accepted or rejected"),
  duplicates: z
    .int()
    .describe("Accepted rows that repeat an earlier row's number, or with send_different its text too"),
  warnings: z.array(warningSchema).describe("Columns that look like consent or a country, and leave a doubt"),
});

/** What imports and campaigns have in common: a file that is worked through. */
export const uploadSchema = rowCountsSchema.extend({
  id: z.string(),
  progress: z
    .number()
    .nullable()
    .describe("The share of the file read, 0 to 1; null if its length is unknown"),
  problem: problemSchema.nullable().describe("Why it failed"),
  created_by: z.string().describe("The name of the API key"),
  created_at: timeSchema,
  finished_at: timeSchema.nullable().describe("When reading the file ended"),
});

export const importSchema = uploadSchema
  .extend({
    type: z.enum(IMPORT_TYPES),
    mode: z.enum(IMPORT_MODES).nullable(),
    status: z.enum(IMPORT_STATUSES),
  })
  .meta({ id: "Import" });

const leftOutRowSchema = z.object({ line: z.int(), cause: z.string(), value: z.string() });

export const uploadPreviewSchema = rowCountsSchema
  .extend({
    dry_run: z.literal(true),
    rejections: z.array(leftOutRowSchema).describe("The first of the rejected rows"),
    duplicate_rows: z
      .array(leftOutRowSchema)
      .describe("The first of a campaign's rows that are left out as duplicates"),
  })
  .meta({ id: "UploadPreview" });

export type UploadPreview = z.infer<typeof uploadPreviewSchema>;
export type FileOptions = z.infer<typeof fileOptionsSchema>;
export type ImportRequest = z.infer<typeof importRequestSchema>;
export type UploadDocument = z.infer<typeof uploadSchema>;
export type ImportDocument = z.infer<typeof importSchema>;
