import { cellText } from "./cells.ts";
import type { Columns } from "./find-columns.ts";
import { describeLimit, type TableLimits } from "./limits.ts";
import type { FileFormat, SourceRow } from "./source.ts";

/** `line` is where the row begins in the file, counted from 1, and so also the point to resume from. */
export type TableRow =
  | {
      readonly ok: true;
      readonly line: number;
      /** As typed: the caller parses it. */
      readonly phone: string;
      /** Empty unless `withLimit` was set. */
      readonly limit: string;
      /** By the names in `columns`. */
      readonly values: Readonly<Record<string, string>>;
    }
  | { readonly ok: false; readonly line: number; readonly cause: string; readonly text: string };

const NO_VALUES = Object.freeze({});
const UNREADABLE = /[\0\ufffd]/;
const EXCERPT_LENGTH = 200;

/** Picks the wanted cells from a row, or says why they cannot be trusted. */
export function rowReader(
  columns: Columns,
  file: FileFormat,
  limits: TableLimits,
): (row: SourceRow) => TableRow {
  const { phone, limit, others, names } = columns;
  const wanted = [phone, ...(limit === null ? [] : [limit]), ...others.map(([, at]) => at)];
  // A stray delimiter shifts the cells after it. That is harmless only if no number can have been cut off.
  const harmful = wanted.length > 1 ? /\S/ : /\d/;

  function problemOf({ cells }: SourceRow): string | undefined {
    if (
      file.format === "csv" &&
      cells.length > names.length &&
      harmful.test(cells.slice(names.length).join(""))
    ) {
      return `The row has ${cells.length} cells where ${names.length} are expected; put quotes around a cell that holds the delimiter.`;
    }
    for (const at of wanted) {
      const cell = cells[at] ?? "";
      if (cell.length > limits.cellCharacters)
        return `The row has ${describeLimit(limits, "cellCharacters")}.`;
      if (UNREADABLE.test(cell))
        return `Column ${at + 1} holds bytes that are not text; check the encoding option.`;
    }
    return undefined;
  }

  return (row) => {
    const { line, cells } = row;
    const cause = row.problem ?? problemOf(row);
    if (cause) return { ok: false, line, cause, text: excerpt(cells, file) };
    return {
      ok: true,
      line,
      phone: cellText(cells[phone]),
      limit: limit === null ? "" : cellText(cells[limit]),
      values:
        others.length === 0
          ? NO_VALUES
          : Object.fromEntries(others.map(([name, at]) => [name, cellText(cells[at])])),
    };
  };
}

function excerpt(cells: readonly string[], file: FileFormat): string {
  const text = cells.join(file.format === "csv" ? file.delimiter : ",");
  return text.slice(0, EXCERPT_LENGTH).replaceAll("\0", "\ufffd").toWellFormed();
}
