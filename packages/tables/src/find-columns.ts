import { cellText, looksLikePhone } from "./cells.ts";
import { namesConsent } from "./consent/headings.ts";
import {
  type CountryColumns,
  findCountryColumns,
  NO_COUNTRY_COLUMNS,
  namesCountry,
} from "./country/columns.ts";
import { findHeader, hasPhone } from "./find-header.ts";
import {
  headsMessageLog,
  mayNamePhone,
  namesLimit,
  namesPhone,
  positionsOf,
  positionsWhere,
  quoteNames,
} from "./headings.ts";
import type { TableOptions } from "./options.ts";
import type { SourceRow } from "./source.ts";
import { type SettlingOption, TableError } from "./table-error.ts";
import { parseWholeNumber } from "./whole-number.ts";

/** Where the wanted cells are. Positions count from 0. */
export interface Columns {
  readonly headerLine: number | null;
  /** The headings, or "1", "2" and so on in a file without them. */
  readonly names: readonly string[];
  readonly phone: number;
  readonly limit: number | null;
  readonly country: CountryColumns;
  readonly others: readonly (readonly [name: string, position: number])[];
  readonly where: { readonly position: number; readonly value: string } | null;
}

interface Sample {
  readonly names: readonly string[];
  readonly headed: boolean;
  readonly rows: readonly SourceRow[];
}

export function findColumns(sourceRows: readonly SourceRow[], options: TableOptions): Columns {
  const header = findHeader(sourceRows, options);
  const rows = sourceRows.filter((row) => !row.problem && row.line > (header?.line ?? 0));
  const names =
    header?.cells.map((cell) => cellText(cell)) ??
    Array.from({ length: usualWidth(rows) }, (_, at) => `${at + 1}`);
  const sample = { names, headed: header !== undefined, rows };

  const where = whereOf(sample, options);
  const phone = choose(sample, "phone_column", options.phoneColumn, () => phoneCandidates(sample));
  const found = countryColumns(sample, phone, options);
  const limit = options.withLimit
    ? choose(sample, "limit_column", options.limitColumn, () =>
        limitCandidates(sample, [phone, ...found.deciding.flat()]),
      )
    : null;
  if (limit === phone) {
    throw new TableError(
      "invalid_option",
      "The phone numbers and the limits cannot share a column. Set limit_column.",
      "limit_column",
    );
  }
  const country = { ...found, lookalikes: found.lookalikes.filter((at) => at !== limit) };
  const others = (options.columns ?? []).map((name) => [name, named(sample, name, null)] as const);
  return { headerLine: header?.line ?? null, names, phone, limit, country, others, where };
}

/** A column, as a sentence about it begins. */
export function titleOf({ headerLine, names }: Columns, at: number): string {
  return `Column ${headerLine === null ? at + 1 : quoteNames([names[at] ?? ""])}`;
}

function countryColumns(sample: Sample, phone: number, options: TableOptions): CountryColumns {
  const { countryColumn: name, region = "US" } = options;
  if (name === "none") return NO_COUNTRY_COLUMNS;
  const given = name === undefined ? undefined : named(sample, name, "country_column");
  return findCountryColumns(sample, phone, region, given);
}

function whereOf(sample: Sample, { where, refuseLog }: TableOptions): Columns["where"] {
  if (where === undefined) {
    const hasReceipts = sample.rows.some(({ cells }) => cells.some((cell) => /^delivered$/i.test(cell)));
    if (!refuseLog || !(hasReceipts || headsMessageLog(sample.names))) return null;
    const message = `The file looks like a provider's message log, where most people have not opted out. Set where to pick those who have, such as ErrorCode=21610 or Body=STOP. ${describe(sample)}`;
    throw new TableError("ambiguous_file", message, "where");
  }
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(where) ?? [];
  if (name === undefined || value === undefined)
    throw new TableError(
      "invalid_option",
      "where must be a column, = and a value, such as Status=overdue.",
      "where",
    );
  return { position: named(sample, name.trim(), "where"), value: value.trim() };
}

function choose(
  sample: Sample,
  option: SettlingOption,
  given: string | undefined,
  detect: () => number[],
): number {
  if (given !== undefined) return named(sample, given, option);
  const [only, ...more] = detect();
  const what = option === "phone_column" ? "the phone numbers" : "the limits";
  const remedy = `Set ${option} to a column's name or position.`;
  if (only === undefined) {
    throw new TableError(
      "column_not_found",
      `No column was recognised as ${what}. ${describe(sample)} ${remedy}`,
      option,
    );
  }
  if (more.length > 0) {
    const names = quoteNames([only, ...more].map((at) => sample.names[at] ?? ""));
    throw new TableError("ambiguous_file", `Columns ${names} could each hold ${what}. ${remedy}`, option);
  }
  return only;
}

function named(sample: Sample, name: string, option: SettlingOption | null): number {
  const [only, ...more] = positionsOf(name, sample.names);
  const subject = `named ${quoteNames([name])}${option ? ` (${option})` : ""}`;
  if (more.length > 0) {
    throw new TableError(
      "ambiguous_file",
      `Several columns are ${subject}. Rename one, or give its position instead.`,
      option,
    );
  }
  if (only !== undefined) return only;
  if (/^[1-9]\d*$/.test(name) && Number(name) <= sample.names.length) return Number(name) - 1;
  throw new TableError("column_not_found", `No column is ${subject}. ${describe(sample)}`, option);
}

function phoneCandidates(sample: Sample): number[] {
  const { names, headed } = sample;
  const byName = positionsWhere(names, namesPhone);
  // "Phone type" and "SMS consent" are told from "Phone" by what they hold.
  const plausible = byName.filter((at) => share(sample, at, looksLikePhone) !== 0);
  const filled = plausible.filter(
    (at) =>
      share(sample, at, looksLikePhone) !== null ||
      !(namesConsent(names[at] ?? "") || namesCountry(names[at] ?? "")),
  );
  if (plausible.length > 0) return filled.length > 0 ? filled : plausible;

  const byContent = positionsWhere(names, (_, at) => (share(sample, at, looksLikePhone) ?? 0) >= 0.5);
  if (byContent.length === 0) {
    if (headed && names.length > 1) return byName;
    return positionsWhere(
      names,
      (name, at) => mayNamePhone(name) || Boolean(share(sample, at, looksLikePhone)),
    );
  }
  if (byContent.length > 1 || !headed || names.length === 1) return byContent;
  // Bare digits under an unknown heading may be order numbers, and would reach strangers.
  return byContent.filter(
    (at) => mayNamePhone(names[at] ?? "") || share(sample, at, (cell) => /^[+(]/.test(cell)),
  );
}

function limitCandidates(sample: Sample, taken: readonly number[]): number[] {
  const others = positionsWhere(
    sample.names,
    (name, at) => !taken.includes(at) && (!sample.headed || namesLimit(name)),
  );
  if (sample.headed && others.length === 1) return others;
  const isCount = (cell: string): boolean => parseWholeNumber(cell.replace(/[^\P{Nd}0-9]/gu, "1")).ok;
  return others.filter((at) => share(sample, at, isCount) ?? sample.headed);
}

/** The share of a column's filled cells that pass a test; null when none is filled. */
function share({ rows }: Sample, column: number, test: (cell: string) => boolean): number | null {
  const cells = rows.map((row) => cellText(row.cells[column])).filter((cell) => cell !== "");
  return cells.length === 0 ? null : cells.filter((cell) => test(cell)).length / cells.length;
}

function usualWidth(rows: readonly SourceRow[]): number {
  const widths = (rows.some(hasPhone) ? rows.filter(hasPhone) : rows)
    .map((row) => row.cells.length)
    .sort((a, b) => a - b);
  return widths[widths.length >> 1] ?? 0;
}

function describe({ names, headed }: Sample): string {
  return headed
    ? `The columns are ${quoteNames(names)}.`
    : `No header was found, and the columns number ${names.length}.`;
}
