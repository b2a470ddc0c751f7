import { Problem } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import {
  type Doubt,
  readTable,
  type TableError,
  type TableFile,
  type TableOptions,
  type TableRow,
} from "@textrail/tables";
import type { FileOptions } from "../schemas/imports.ts";
import type { RejectedRow } from "../store/rows.ts";
import type { FileWarning } from "../store/warnings.ts";
import { placeNumber } from "./numbers.ts";
import { withDoubt } from "./warnings.ts";

export type ReadRow = Extract<TableRow, { ok: true }>;

/** Why a row cannot be used, and the cell at fault. */
export class Rejection {
  constructor(
    readonly cause: string,
    readonly value: string,
  ) {}
}

type ReadingOptions = TableOptions & { readonly region: string };

export interface RowReading<Row> {
  readonly options: ReadingOptions;
  /** How many rows share a transaction. Few, where each takes a lock or much work. */
  readonly batchRows: number;
  parse(row: ReadRow): Row | Rejection;
  /** Where a repeated row is left out, and so belongs in the report. */
  describeRepeat?(row: Row): RejectedRow;
}

export interface Batch<Row> {
  readonly rows: Row[];
  readonly rejected: RejectedRow[];
  /** The line of its last row. */
  line: number;
  /** Those of the whole file up to that line. */
  warnings: readonly FileWarning[];
}

const MAX_VALUE_LENGTH = 200;

export function tableOptions(request: FileOptions, tenant: Tenant): ReadingOptions {
  const { encoding, delimiter, sheet, header, where, phone_column, country_column, hidden_rows } = request;
  const region = tenant.default_region;
  return {
    encoding,
    delimiter,
    sheet,
    header,
    where,
    region,
    phoneColumn: phone_column,
    countryColumn: country_column,
    hiddenRows: hidden_rows,
  };
}

/** The report's rows for those of `rows` that are not among `firsts`. */
export function repeatsAmong<Row>(
  { describeRepeat }: Pick<RowReading<Row>, "describeRepeat">,
  rows: readonly Row[],
  firsts: readonly Row[],
): RejectedRow[] {
  if (!describeRepeat || rows.length === firsts.length) return [];
  const kept = new Set(firsts);
  return rows.filter((row) => !kept.has(row)).map(describeRepeat);
}

/** The rows below those that have been read already, each either parsed or rejected. */
export async function* readBatches<Row>(
  file: TableFile,
  reading: RowReading<Row>,
  done: Pick<Batch<Row>, "line" | "warnings"> = { line: 0, warnings: [] },
): AsyncGenerator<Batch<Row>> {
  let batch: Batch<Row> = { rows: [], rejected: [], line: 0, warnings: done.warnings };
  for await (const rows of readTable(file, reading.options)) {
    for (const row of rows) {
      if (row.line <= done.line) continue;
      const [parsed, doubts] = parseRow(row, reading);
      batch.line = row.line;
      const phone = (row.ok ? row.phone : row.text).slice(0, MAX_VALUE_LENGTH).toWellFormed();
      for (const doubt of doubts) batch.warnings = withDoubt(batch.warnings, doubt, row.line, phone);
      if (parsed instanceof Rejection) {
        const value = parsed.value.slice(0, MAX_VALUE_LENGTH).toWellFormed();
        batch.rejected.push({
          line: row.line,
          cause: parsed.cause,
          value,
          ...(value !== phone && { phone }),
        });
      } else batch.rows.push(parsed);
      if (batch.rows.length + batch.rejected.length < reading.batchRows) continue;
      yield batch;
      batch = { rows: [], rejected: [], line: 0, warnings: batch.warnings };
    }
  }
  if (batch.line > 0) yield batch;
}

/** Every kind of file has its numbers read by their country here. A doubt is dropped if another fault rejects the row. */
function parseRow<Row>(row: TableRow, reading: RowReading<Row>): [Row | Rejection, readonly Doubt[]] {
  if (!row.ok) return [new Rejection(row.cause, row.text), row.doubts ?? []];
  const placed = row.whereabouts && placeNumber(row.phone, row.whereabouts, reading.options.region);
  if (placed && !placed.ok) return [new Rejection(placed.cause, row.phone), []];
  const parsed = reading.parse(placed ? { ...row, phone: placed.phone } : row);
  if (parsed instanceof Rejection) return [parsed, []];
  return [parsed, placed?.doubt ? [...row.doubts, placed.doubt] : row.doubts];
}

export function fileProblem({ code, message, option }: TableError): Problem {
  return new Problem(code === "file_too_large" ? 413 : 422, code, message, option ?? "file");
}
