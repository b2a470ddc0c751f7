/** The options that can settle a refusal, spelt as the API spells them. */
export type SettlingOption =
  | "encoding"
  | "delimiter"
  | "sheet"
  | "header"
  | "phone_column"
  | "limit_column"
  | "country_column"
  | "hidden_rows"
  | "where";

type TableErrorCode =
  | "unsupported_file"
  | "damaged_file"
  | "empty_file"
  | "file_too_large"
  | "ambiguous_file"
  | "column_not_found"
  | "invalid_option";

/** The whole file is refused. The message is for whoever sent it, and quotes no data row. */
export class TableError extends Error {
  override readonly name = "TableError";
  readonly code: TableErrorCode;
  readonly option: SettlingOption | null;

  constructor(code: TableErrorCode, message: string, option: SettlingOption | null = null) {
    super(message);
    this.code = code;
    this.option = option;
  }
}

export function unsupported(what: string): TableError {
  return new TableError("unsupported_file", `The file is ${what}. Save it as CSV or .xlsx.`);
}
