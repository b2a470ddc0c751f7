import { isBlank, looksLikePhone } from "./cells.ts";
import { mayNamePhone, namesPhone, positionsOf, positionsWhere } from "./headings.ts";
import type { TableOptions } from "./options.ts";
import type { SourceRow } from "./source.ts";
import { TableError } from "./table-error.ts";

const NO_VALUE = /^\P{L}{0,9}(?:n\W?a|none|null|nan|unknown|invalid|missing)?\P{L}{0,3}$|\d/iu;

/** The row of headings, if there is one. Whatever is above it is a title. */
export function findHeader(sample: readonly SourceRow[], options: TableOptions): SourceRow | undefined {
  if (options.header === false) return undefined;
  const rows = sample.filter((row) => !row.problem);
  const firstData = rows.find(hasPhone);
  const above = firstData ? rows.slice(0, rows.indexOf(firstData)) : rows;
  const isPhoneHeading = (cell: string): boolean =>
    mayNamePhone(cell) ||
    (!/^\d*$/.test(options.phoneColumn ?? "") && positionsOf(options.phoneColumn ?? "", [cell]).length > 0);

  // A title such as "Phone list" is narrower than the header below it.
  const named = widest(above.filter((row) => row.cells.some(isPhoneHeading)));
  const unnamed = firstData && unnamedHeader(above, firstData);
  if (named && !(unnamed && filled(unnamed) > filled(named))) return named;

  const late = lateHeader(rows.slice(above.length));
  if (late && options.header === undefined) {
    const message = `Line ${late.line} looks like a header, but there are phone numbers above it. Set header to true to skip the lines above it, or to false to read every line.`;
    throw new TableError("ambiguous_file", message, "header");
  }
  return late ?? unnamed ?? (options.header ? (widest(above) ?? rows[0]) : undefined);
}

/** Headings that we have no word for: the widest row with text, not a missing value, over the first number. */
function unnamedHeader(above: readonly SourceRow[], firstData: SourceRow): SourceRow | undefined {
  const column = firstData.cells.findIndex((cell) => looksLikePhone(cell));
  const candidates = above.filter(
    ({ cells }) => !NO_VALUE.test(cells[column] ?? "") && !cells.some((cell) => /^\d+$/.test(cell)),
  );
  // One that heads too few of the columns is a title.
  return widest(candidates.reverse().filter((row) => filled(row) * 2 > filled(firstData)));
}

function lateHeader(rows: readonly SourceRow[]): SourceRow | undefined {
  return rows.find(
    (row, at) =>
      !hasPhone(row) &&
      positionsWhere(row.cells, namesPhone).some((column) => looksLikePhone(rows[at + 1]?.cells[column])),
  );
}

export function hasPhone(row: SourceRow): boolean {
  return row.cells.some((cell) => looksLikePhone(cell));
}

function widest(rows: readonly SourceRow[]): SourceRow | undefined {
  return rows.toSorted((a, b) => filled(b) - filled(a))[0];
}

function filled(row: SourceRow): number {
  return row.cells.filter((cell) => !isBlank(cell)).length;
}
