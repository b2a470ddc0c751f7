import { Problem } from "@textrail/runtime";
import type { FileOptions } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import type { RejectedRow } from "@textrail/store";
import {
  readTable,
  type TableError,
  type TableFile,
  type TableOptions,
  type TableRow,
} from "@textrail/tables";

export type ReadRow = Extract<TableRow, { ok: true }>;

/** Why a row cannot be used, and the cell at fault. */
export class Rejection {
  constructor(
    readonly cause: string,
    readonly value: string,
  ) {}
}

export interface RowReading<Row> {
  readonly options: TableOptions;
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
}

const MAX_VALUE_LENGTH = 200;

export function tableOptions(request: FileOptions, tenant: Tenant): TableOptions {
  const { encoding, delimiter, sheet, header, where, phone_column, hidden_rows } = request;
  const region = tenant.default_region;
  return {
    encoding,
    delimiter,
    sheet,
    header,
    where,
    region,
    phoneColumn: phone_column,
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

/** The rows below `afterLine`, each either parsed or rejected. */
export async function* readBatches<Row>(
  file: TableFile,
  reading: RowReading<Row>,
  afterLine = 0,
): AsyncGenerator<Batch<Row>> {
  let batch: Batch<Row> = { rows: [], rejected: [], line: 0 };
  for await (const rows of readTable(file, reading.options)) {
    for (const row of rows) {
      if (row.line <= afterLine) continue;
      const parsed = row.ok ? reading.parse(row) : new Rejection(row.cause, row.text);
      batch.line = row.line;
      if (parsed instanceof Rejection) {
        const value = parsed.value.slice(0, MAX_VALUE_LENGTH).toWellFormed();
        batch.rejected.push({ line: row.line, cause: parsed.cause, value });
      } else batch.rows.push(parsed);
      if (batch.rows.length + batch.rejected.length < reading.batchRows) continue;
      yield batch;
      batch = { rows: [], rejected: [], line: 0 };
    }
  }
  if (batch.line > 0) yield batch;
}

export function fileProblem({ code, message, option }: TableError): Problem {
  return new Problem(code === "file_too_large" ? 413 : 422, code, message, option ?? "file");
}
