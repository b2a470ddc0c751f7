import { cellText } from "../cells.ts";
import { hasPhone } from "../find-header.ts";
import { mayNamePhone } from "../headings.ts";
import type { TableLimits } from "../limits.ts";
import type { TableOptions } from "../options.ts";
import { type Source, type SourceRow, sampleOf } from "../source.ts";
import { TableError } from "../table-error.ts";
import type { TableFile } from "../table-file.ts";
import { decode, scanText } from "./encoding.ts";
import { SEPARATOR_LINE, splitRows } from "./split-rows.ts";

const DELIMITERS = new Map([
  ["tab", "\t"],
  ["semicolon", ";"],
  ["pipe", "|"],
  // Last, as it is the likeliest to be inside the cells of a file that uses another.
  ["comma", ","],
]);

export async function openCsv(
  file: TableFile,
  head: string,
  options: TableOptions,
  limits: TableLimits,
): Promise<Source> {
  const { encoding, lines } = await scanText(file, head, options, limits);
  const rowsBy = (delimiter: string): AsyncGenerator<SourceRow[]> =>
    splitRows(decode(file, encoding), delimiter, limits);
  const stated =
    options.delimiter === undefined ? await separatorLine(file, encoding) : givenDelimiter(options.delimiter);

  let best = { delimiter: ",", sample: [] as SourceRow[], fit: -1 };
  for (const delimiter of stated ? [stated] : DELIMITERS.values()) {
    const sample = await sampleOf(rowsBy(delimiter));
    const fit = fitOf(sample);
    if (fit > best.fit) best = { delimiter, sample, fit };
  }
  const { sample } = best;
  // A file of one column gives no sign of a delimiter.
  const delimiter = stated ?? (sample.some((row) => row.cells.length > 1) ? best.delimiter : ",");
  return {
    format: { format: "csv", encoding, delimiter },
    lines,
    sample,
    rows: () => rowsBy(delimiter),
    close: async () => {},
  };
}

/** The right delimiter leaves phone numbers whole in cells of their own; failing that, it splits most rows. */
function fitOf(sample: readonly SourceRow[]): number {
  if (sample.length === 0) return Number.POSITIVE_INFINITY;
  const rows = sample.filter((row) => !row.problem);
  const split = rows.filter((row) => row.cells.length > 1);
  const headed = split.some((row) => row.cells.some((cell) => mayNamePhone(cellText(cell))));
  return rows.filter(hasPhone).length * 2 + split.length + (headed ? 1 : 0);
}

async function separatorLine(file: TableFile, encoding: string): Promise<string | undefined> {
  for await (const text of decode(file, encoding))
    return SEPARATOR_LINE.exec(text.split(/[\r\n]/, 1)[0] ?? "")?.[1];
  return undefined;
}

function givenDelimiter(option: string): string {
  const delimiter = DELIMITERS.get(option.toLowerCase()) ?? (option === "\\t" ? "\t" : option);
  if (/^[^"\r\n\p{L}\d]$/u.test(delimiter) && delimiter.length === 1) return delimiter;
  throw new TableError(
    "invalid_option",
    "The delimiter must be comma, semicolon, tab, pipe or one punctuation mark.",
    "delimiter",
  );
}
