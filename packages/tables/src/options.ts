import type { TableLimits } from "./limits.ts";

/** What is left out is detected. A column is given by its heading or by its position, counted from 1. */
export interface TableOptions {
  readonly encoding?: string | undefined;
  /** One character, or comma, semicolon, tab or pipe. */
  readonly delimiter?: string | undefined;
  /** A name, or a position counted from 1. */
  readonly sheet?: string | undefined;
  readonly header?: boolean | undefined;
  readonly phoneColumn?: string | undefined;
  readonly limitColumn?: string | undefined;
  /** `none` ignores what the file says about countries. */
  readonly countryColumn?: string | undefined;
  /** The file must have a limit column. */
  readonly withLimit?: boolean | undefined;
  /** Further columns that the file must have, such as a template's variables. */
  readonly columns?: readonly string[] | undefined;
  /** `ask` refuses a workbook on meeting one. The default is `include`. */
  readonly hiddenRows?: "skip" | "include" | "ask" | undefined;
  /** Leaves out the rows that any column marks as not to be texted. */
  readonly skipUnsubscribed?: boolean | undefined;
  /** A text may fall back to a call, so a refusal of calls counts whatever the file says about texts. */
  readonly mayCall?: boolean | undefined;
  /** The file is a list of opt-outs: doubts the rows that do not look like one. */
  readonly expectUnsubscribed?: boolean | undefined;
  /** `column=value`: leaves out the other rows. */
  readonly where?: string | undefined;
  /** Refuses a provider's message log unless `where` picks from it. */
  readonly refuseLog?: boolean | undefined;
  /** The home country, whose habits a workbook's short dates follow. The default is US. */
  readonly region?: string | undefined;
  /** Replaces some of TABLE_LIMITS. */
  readonly limits?: Partial<TableLimits> | undefined;
}
