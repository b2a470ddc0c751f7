import { guardAsText } from "../cells.ts";

/** Other locales' delimiters too, lest a spreadsheet split the cell there and run what follows. */
const NEEDS_QUOTES = /[",;|\t\r\n]/;

/**
 * One CSV line, with its CRLF. A string that a spreadsheet would run as a formula or turn into a number
 * gets a leading apostrophe, which readTable removes.
 */
export function csvLine(cells: readonly (string | number | null)[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

function csvCell(cell: string | number | null): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = guardAsText(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
