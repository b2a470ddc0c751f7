import { TableError } from "./table-error.ts";

const MIB = 1024 * 1024;

export const TABLE_LIMITS = {
  bytes: 1024 * MIB,
  /** Empty lines and the header count too. */
  lines: 10_000_000,
  columns: 1000,
  /** A longer cell rejects only its row. */
  cellCharacters: 32_767,
  lineCharacters: MIB,
  unzippedBytes: 2048 * MIB,
  zipEntries: 10_000,
  sheets: 100,
};

export type TableLimits = Readonly<typeof TABLE_LIMITS>;

const UNITS: Record<keyof TableLimits, string> = {
  bytes: "bytes",
  lines: "lines",
  columns: "columns",
  cellCharacters: "characters in one cell",
  lineCharacters: "characters in one line",
  unzippedBytes: "bytes once unzipped",
  zipEntries: "zipped parts",
  sheets: "sheets",
};

export function describeLimit(limits: TableLimits, name: keyof TableLimits): string {
  return `more than ${limits[name].toLocaleString("en-US")} ${UNITS[name]}`;
}

export function enforce(limits: TableLimits, name: keyof TableLimits, found: number): void {
  if (found > limits[name])
    throw new TableError("file_too_large", `The file has ${describeLimit(limits, name)}.`);
}
