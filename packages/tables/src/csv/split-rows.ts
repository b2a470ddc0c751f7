// csv-parse is not used here because it cannot carry on after a broken quote: it either fails the file or,
// relaxed, joins the rows that follow into one cell. It is the oracle in this module's tests.
import { isBlank, looksLikePhone } from "../cells.ts";
import { enforce, type TableLimits } from "../limits.ts";
import type { SourceRow } from "../source.ts";

export const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t|]*$/i;

const LINE_END = /\r\n|\n|\r/;
/** A quote that is still open after this many lines is taken to be a mistake. */
const MAX_LINES_IN_ROW = 200;
const BROKEN_QUOTE =
  'A quote in this row is not closed where its cell ends; write a quote inside a cell as "".';

type Quoted = { cells: string[]; lineCount: number } | "broken" | "unfinished";

/** Splits text into rows. A broken quote costs its own line only, and reading resumes on the next. */
export async function* splitRows(
  chunks: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  limits: TableLimits,
): AsyncGenerator<SourceRow[]> {
  let waiting: string[] = [];
  let firstLine = 1;
  for await (const { lines, final } of splitLines(chunks, limits)) {
    waiting = waiting.concat(lines);
    const rows: SourceRow[] = [];
    let at = 0;
    while (at < waiting.length) {
      const text = waiting[at] ?? "";
      const line = firstLine + at;
      const row = text.includes('"')
        ? readQuoted(waiting, at, delimiter, limits)
        : { cells: text.split(delimiter), lineCount: 1 };
      if (row === "unfinished" && !final) break;
      at += typeof row === "string" ? 1 : row.lineCount;
      if (line === 1 && SEPARATOR_LINE.test(text)) continue;
      if (typeof row === "string") rows.push({ line, cells: [text], problem: BROKEN_QUOTE });
      else if (!row.cells.every(isBlank)) rows.push({ line, cells: row.cells });
    }
    waiting = waiting.slice(at);
    firstLine += at;
    yield rows;
  }
}

async function* splitLines(
  chunks: AsyncIterable<string> | Iterable<string>,
  limits: TableLimits,
): AsyncGenerator<{ lines: string[]; final: boolean }> {
  let partial = "";
  let afterReturn = false;
  for await (const chunk of chunks) {
    if (chunk === "") continue;
    const lines = (afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk).split(LINE_END);
    afterReturn = chunk.endsWith("\r");
    lines[0] = partial + lines[0];
    enforce(limits, "lineCharacters", lines[0].length);
    partial = lines.pop() ?? "";
    yield { lines, final: false };
  }
  // DOS programs end a file with Ctrl-Z.
  yield { lines: [partial.endsWith("\x1a") ? partial.slice(0, -1) : partial], final: true };
}

/** Reads the row that begins on line `first`. A quote opens a cell only at its start, so 5" is plain text. */
function readQuoted(lines: readonly string[], first: number, delimiter: string, limits: TableLimits): Quoted {
  const cells: string[] = [];
  let text = lines[first] ?? "";
  let lineCount = 1;
  for (let at = 0; at <= text.length; ) {
    const opening = skipSpaces(text, at, delimiter);
    if (text[opening] !== '"') {
      const end = text.indexOf(delimiter, at);
      cells.push(text.slice(at, end < 0 ? undefined : end));
      at = (end < 0 ? text.length : end) + 1;
      continue;
    }
    let closing = closingQuote(text, opening + 1);
    while (closing < 0) {
      if (lineCount === MAX_LINES_IN_ROW || text.length > limits.lineCharacters) return "broken";
      const next = lines[first + lineCount++];
      if (next === undefined) return "unfinished";
      const found = closingQuote(next, 0);
      if (found >= 0) closing = text.length + 1 + found;
      text += `\n${next}`;
    }
    cells.push(text.slice(opening + 1, closing).replaceAll('""', '"'));
    at = skipSpaces(text, closing + 1, delimiter);
    if (at < text.length && text[at] !== delimiter) return "broken";
    at++;
  }
  return lineCount > 1 && swallowsRows(text, delimiter, cells.length) ? "broken" : { cells, lineCount };
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function skipSpaces(text: string, from: number, delimiter: string): number {
  let at = from;
  while (text[at] === " " && delimiter !== " ") at++;
  return at;
}

/** Two stray quotes can pair up. The sign is that several of the lines between them are whole rows. */
function swallowsRows(text: string, delimiter: string, width: number): boolean {
  const lines = text.split("\n").map((line) => line.replaceAll('"', "").split(delimiter));
  const whole = Math.min(width, Math.max(...lines.map((cells) => cells.length)));
  return (
    lines.filter((cells) => cells.length >= whole && cells.some((cell) => looksLikePhone(cell))).length > 1
  );
}
