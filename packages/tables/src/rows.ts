import { cellText, isErrorValue } from "./cells.ts";
import { namesConsent } from "./consent/headings.ts";
import { type Judge, leaverJudge, NO_OBJECTION, recipientJudge } from "./consent/judge.ts";
import { type Whereabouts, whereaboutsReader } from "./country/whereabouts.ts";
import type { Doubt } from "./doubt.ts";
import { type Columns, titleOf } from "./find-columns.ts";
import { describeLimit, type TableLimits } from "./limits.ts";
import type { TableOptions } from "./options.ts";
import type { FileFormat, SourceRow } from "./source.ts";
import { TableError } from "./table-error.ts";

/** `line` is where the row begins in the file, counted from 1, and so also the point to resume from. */
export type TableRow =
  | {
      readonly ok: true;
      readonly line: number;
      /** As typed: the caller parses it. */
      readonly phone: string;
      /** Undefined in a file that says nothing about countries. */
      readonly whereabouts: Whereabouts | undefined;
      /** Empty unless `withLimit` was set. */
      readonly limit: string;
      /** By the names in `columns`. */
      readonly values: Readonly<Record<string, string>>;
      readonly doubts: readonly Doubt[];
    }
  | {
      readonly ok: false;
      readonly line: number;
      readonly cause: string;
      readonly text: string;
      readonly doubts?: readonly Doubt[];
    };

const NO_VALUES = Object.freeze({});
const UNREADABLE = /[\0\ufffd]/;
const EXCERPT_LENGTH = 200;

/** Picks the wanted cells from a row, or says why they cannot be trusted. */
export function rowReader(
  columns: Columns,
  file: FileFormat,
  options: TableOptions,
  limits: TableLimits,
): (row: SourceRow) => TableRow {
  const { phone, limit, others, names } = columns;
  const wanted = [phone, ...(limit === null ? [] : [limit]), ...others.map(([, at]) => at)];
  const judge = judgeFor(columns, options);
  const whereaboutsOf = whereaboutsReader(columns, options.region ?? "US");
  const readsOthers = wanted.length > 1 || (options.skipUnsubscribed && names.some(namesConsent));

  function problemOf({ cells }: SourceRow): string | undefined {
    // A stray delimiter shifts the cells after it. That is harmless only if the number is all that is read, and is whole.
    const needsCountry = columns.country.deciding.length > 0 && !cells[phone]?.includes("+");
    const harmful = readsOthers || needsCountry ? /\S/ : /\p{Nd}/u;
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
      if (isErrorValue(cell.trim()))
        return `${titleOf(columns, at)} shows the spreadsheet error ${cell.trim()}.`;
    }
    return undefined;
  }

  const whyLeftOut = rowFilter(columns, options);
  return (row) => {
    const { line, cells, numbers } = row;
    const leftOut = row.problem ? undefined : whyLeftOut(row);
    if (leftOut) return { ok: false, line, cause: leftOut, text: phoneOf(row, phone) };
    const { cause: refusal, doubts } = (!row.problem && judge?.(cells)) || NO_OBJECTION;
    if (refusal) return { ok: false, line, cause: refusal, text: phoneOf(row, phone), doubts };
    const cause = row.problem ?? problemOf(row);
    if (cause) return { ok: false, line, cause, text: excerpt(cells, file) };
    return {
      ok: true,
      line,
      phone: phoneOf(row, phone),
      whereabouts: whereaboutsOf?.(cells),
      limit: limit === null ? "" : (numbers?.[limit] ?? cellText(cells[limit])),
      values:
        others.length === 0
          ? NO_VALUES
          : Object.fromEntries(others.map(([name, at]) => [name, cellText(cells[at])])),
      doubts,
    };
  };
}

function judgeFor(columns: Columns, options: TableOptions): Judge | undefined {
  if (options.skipUnsubscribed) return recipientJudge(columns, options.mayCall ?? false);
  return options.expectUnsubscribed ? leaverJudge(columns) : undefined;
}

/** Says why a sound row is not one that the person meant. */
function rowFilter(columns: Columns, options: TableOptions): (row: SourceRow) => string | undefined {
  const { where } = columns;
  const wanted = where?.value.toLowerCase();
  return ({ line, cells, numbers, isHidden }) => {
    if (isHidden && options.hiddenRows === "ask") {
      const message = `The sheet has hidden or filtered rows, the first at line ${line}. Set hidden_rows to skip or include.`;
      throw new TableError("ambiguous_file", message, "hidden_rows");
    }
    if (isHidden && options.hiddenRows === "skip")
      return "The row is hidden or filtered out; hidden_rows=include takes it.";
    const isPicked =
      !where ||
      cellText(cells[where.position]).toLowerCase() === wanted ||
      numbers?.[where.position] === wanted;
    return isPicked ? undefined : `${titleOf(columns, where.position)} does not match where.`;
  };
}

/** A format may add a plus or a leading zero, which count. One that rounds or adds decimals does not. */
function phoneOf({ cells, numbers }: SourceRow, at: number): string {
  const [shown, number] = [cellText(cells[at]), numbers?.[at]];
  const isWhole =
    number === undefined || (!/[a-z$€£%]/i.test(shown) && shown.replace(/\D/g, "").endsWith(number));
  return isWhole ? shown : number;
}

function excerpt(cells: readonly string[], file: FileFormat): string {
  const text = cells.join(file.format === "csv" ? file.delimiter : ",");
  return text.slice(0, EXCERPT_LENGTH).replaceAll("\0", "\ufffd").toWellFormed();
}
