export { csvLine } from "./csv/write.ts";
export { TABLE_LIMITS, type TableLimits } from "./limits.ts";
export type { TableOptions } from "./options.ts";
export { inspectTable, readTable, type TableLayout } from "./read-table.ts";
export type { TableRow } from "./rows.ts";
export { TableError } from "./table-error.ts";
export type { TableFile } from "./table-file.ts";
export { parseWholeNumber } from "./whole-number.ts";
