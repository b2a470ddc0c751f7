import { setImmediate } from "node:timers/promises";
import { openCsv } from "./csv/open-csv.ts";
import { type Columns, findColumns } from "./find-columns.ts";
import { enforce, TABLE_LIMITS, type TableLimits } from "./limits.ts";
import type { TableOptions } from "./options.ts";
import { rowReader, type TableRow } from "./rows.ts";
import type { FileFormat, Source } from "./source.ts";
import { TableError, unsupported } from "./table-error.ts";
import { readHead, type TableFile } from "./table-file.ts";
import { openXlsx } from "./xlsx/open-xlsx.ts";

export type TableLayout = FileFormat & {
  /** Lines above the header are taken for titles and skipped. */
  readonly headerLine: number | null;
  /** The headings, or "1", "2" and so on in a file without them. */
  readonly columns: readonly string[];
  /** Counted from 1, as the options count them. */
  readonly phoneColumn: number;
  readonly limitColumn: number | null;
  /** About the number of the last line, for a progress bar. Null when a workbook does not say. */
  readonly lines: number | null;
};

/** Few, since whatever else the process has to do waits for a batch to be read. */
const BATCH_ROWS = 200;

/** Works out a file's layout from its first rows, or throws the TableError that reading it would. */
export async function inspectTable(file: TableFile, options: TableOptions = {}): Promise<TableLayout> {
  const limits = { ...TABLE_LIMITS, ...options.limits };
  const source = await openSource(file, options, limits);
  try {
    const { headerLine, names, phone, limit } = columnsOf(source, options, limits);
    if (options.hiddenRows === "ask" && source.format.format === "xlsx")
      await lookForHiddenRows(file, options);
    const limitColumn = limit === null ? null : limit + 1;
    return {
      ...source.format,
      headerLine,
      columns: names,
      phoneColumn: phone + 1,
      limitColumn,
      lines: source.lines,
    };
  } finally {
    await source.close();
  }
}

/**
 * Yields every row below the header that is not empty, in order, a few at a time. Damage that only
 * reading can find throws a TableError part of the way through.
 */
export async function* readTable(file: TableFile, options: TableOptions = {}): AsyncGenerator<TableRow[]> {
  const limits = { ...TABLE_LIMITS, ...options.limits };
  const source = await openSource(file, options, limits);
  try {
    const columns = columnsOf(source, options, limits);
    const read = rowReader(columns, source.format, options, limits);
    for await (const all of source.rows()) {
      enforce(limits, "lines", all.at(-1)?.line ?? 0);
      const rows = all.filter((row) => row.line > (columns.headerLine ?? 0));
      for (let from = 0; from < rows.length; from += BATCH_ROWS) {
        yield rows.slice(from, from + BATCH_ROWS).map(read);
        await setImmediate();
      }
    }
  } finally {
    await source.close();
  }
}

/** A hidden row may be the last. Any other fault is left for the reading itself to report. */
async function lookForHiddenRows(file: TableFile, options: TableOptions): Promise<void> {
  try {
    for await (const _rows of readTable(file, options));
  } catch (error) {
    if (!(error instanceof TableError) || error.option === "hidden_rows") throw error;
  }
}

function columnsOf({ sample, lines }: Source, options: TableOptions, limits: TableLimits): Columns {
  enforce(limits, "lines", lines ?? 0);
  enforce(limits, "columns", Math.max(...sample.map((row) => row.cells.length)));
  const [first] = sample;
  if (!first) throw new TableError("empty_file", "The file has no rows.");
  if (sample.every((row) => row.problem))
    throw new TableError("damaged_file", `Line ${first.line}: ${first.problem}`);
  return findColumns(sample, options);
}

const HEAD_BYTES = 4096;

/** By their first bytes, read as Latin-1. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf.\xe0/, "an old Excel workbook (.xls), or one with a password"],
  [/^%PDF-/, "a PDF"],
  [/^(?:[^ -\xff]\x8b|7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, "a compressed archive"],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "an image"],
  [/^SQLite format/, "an SQLite database"],
  [/^PAR1[^ -~]/, "a Parquet file"],
  [/^\{\\rtf/, "a rich text document"],
  [/^BEGIN:VCARD/, "a vCard"],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table|meta)/i, "HTML or XML"],
  [/^(?:\xef\xbb\xbf)?\s*(?:\[\s*["{]|\{\s*")/, "JSON"],
];

/** Goes by a file's content: an upload has no name that can be trusted. */
async function openSource(file: TableFile, options: TableOptions, limits: TableLimits): Promise<Source> {
  enforce(limits, "bytes", file.size);
  const head = (await readHead(file, HEAD_BYTES)).toString("latin1");
  if (head.startsWith("PK\x03\x04")) return openXlsx(file, options, limits);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (other) throw unsupported(other[1]);
  return openCsv(file, head, options, limits);
}
