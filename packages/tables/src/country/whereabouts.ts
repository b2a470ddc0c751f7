import { cellText, isMissing } from "../cells.ts";
import { type Columns, titleOf } from "../find-columns.ts";
import { countriesIn } from "./countries.ts";

export interface CountryCell {
  readonly column: string;
  /** The column, as a sentence names it. */
  readonly title: string;
  readonly cell: string;
  /** Each as two letters, or as a calling code with its plus. None if the cell is empty or names no country. */
  readonly countries: readonly string[];
}

/** What a row says about the country of its number. */
export interface Whereabouts {
  /** The number is to be read by these. */
  readonly stated: readonly CountryCell[];
  /** With nothing stated: the cells that are a reason to doubt the default region. */
  readonly hints: readonly CountryCell[];
}

const MAX_REMEMBERED = 2000;

/** Undefined for a file that says nothing about countries. */
export function whereaboutsReader(
  columns: Columns,
  region: string,
): ((cells: readonly string[]) => Whereabouts) | undefined {
  const { deciding, lookalikes, isMixed } = columns.country;
  if (deciding.length + lookalikes.length === 0) return undefined;
  const titles = columns.names.map((_, at) => titleOf(columns, at));
  // NA is Namibia, and also how some programs write a missing value.
  const remembered = new Map<string, readonly string[]>([["NA", ["NA", region]]]);

  function read(cells: readonly string[], at: number): CountryCell {
    const text = cellText(cells[at]);
    const cell = text !== "NA" && (isMissing(text) || /^(?:0|unknown|other)$/i.test(text)) ? "" : text;
    const countries = remembered.get(cell) ?? countriesIn(cell);
    if (remembered.size < MAX_REMEMBERED && countries.length > 0) remembered.set(cell, countries);
    return { column: columns.names[at] ?? "", title: titles[at] ?? "", cell, countries };
  }

  return (cells) => {
    const filled = (group: readonly number[]): CountryCell[] =>
      group.map((at) => read(cells, at)).filter(({ cell }) => cell !== "");
    const stated = deciding.map(filled).find((group) => group.length > 0);
    if (stated) return { stated, hints: [] };
    const empty = isMixed ? deciding.flat().slice(0, 1) : [];
    return { stated: [], hints: [...filled(lookalikes), ...empty.map((at) => read(cells, at))] };
  };
}
