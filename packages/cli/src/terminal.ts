/** What a terminal acts on or hides: controls, line separators, and marks that turn the text's direction. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** One line that shows the text, and cannot move the cursor, retitle the window or pass for another line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === "\n" ? "\\n" : escaped(character)));
}

export function printLines(lines: readonly string[], print = console.log): void {
  print(lines.map(printable).join("\n"));
}

/** JSON leaves some controls as they are. Escaped, they parse to the same value. */
export function printJson(value: unknown): void {
  const lines = JSON.stringify(value, null, 2).split("\n");
  console.log(lines.map((line) => line.replace(UNPRINTABLE, escaped)).join("\n"));
}

/** Rows as lines, with every column but the last padded to one width. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => (column < row.length - 1 ? cell.padEnd(width(column)) : cell))
      .join("  ")
      .trimEnd(),
  );
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export type Field = [label: string, value: string | null];

/** A title over its fields. Those with no value are left out. */
export function card(title: string, fields: readonly Field[]): string[] {
  return [title, ...indent(columns(fields.flatMap(([label, value]) => (value ? [[label, value]] : []))))];
}

export function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", title, ...lines] : [];
}

export function print(data: object, lines: readonly string[], { json }: { readonly json?: boolean }): void {
  if (json) printJson(data);
  else printLines(lines);
}
