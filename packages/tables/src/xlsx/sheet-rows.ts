import { isErrorValue } from "../cells.ts";
import { enforce, type TableLimits } from "../limits.ts";
import { damaged, type XmlHandler } from "./archive.ts";
import { CellText } from "./cell-text.ts";
import { type CellFormat, GENERAL, plainNumber, serialOf } from "./number-format.ts";

interface SharedString {
  readonly index: number;
  readonly show: CellFormat["text"];
}

/** A hole in `cells` is an empty cell. */
interface SheetRow {
  readonly line: number;
  readonly cells: (string | SharedString | undefined)[];
  readonly isHidden: boolean;
  numbers?: Record<number, string>;
}

/** Collects rows from a sheet's XML. Rows and cells may leave out their position, and then follow the last. */
export class SheetRows implements XmlHandler {
  /** The last row, if the sheet declares it. */
  declaredLines: number | null = null;
  highestString = -1;
  readonly #formats: readonly CellFormat[];
  readonly #limits: TableLimits;
  readonly #text: CellText;
  #finished: SheetRow[] = [];
  #row: SheetRow = { line: 0, cells: [], isHidden: false };
  #cell: Record<string, string> = {};
  #column = -1;
  #rowCharacters = 0;

  constructor(formats: readonly CellFormat[], limits: TableLimits) {
    this.#formats = formats;
    this.#limits = limits;
    this.#text = new CellText(limits);
  }

  open(name: string, attributes: Record<string, string>): void {
    if (name === "c") {
      this.#cell = attributes;
      this.#column = attributes.r ? columnOf(attributes.r) : this.#column + 1;
    } else if (name === "row") {
      const line = Number(attributes.r ?? this.#row.line + 1);
      if (!(Number.isInteger(line) && line > this.#row.line)) throw damaged("its rows are out of order");
      // A filter hides rows in the same way.
      const isHidden = /^(?:1|true)$/.test(attributes.hidden ?? "") || Number(attributes.ht ?? 1) === 0;
      this.#row = { line, cells: [], isHidden };
      this.#column = -1;
      this.#rowCharacters = 0;
    } else if (name === "dimension") {
      this.declaredLines = Number(/:[A-Z]{1,3}(\d+)$/.exec(attributes.ref ?? "")?.[1]) || null;
    } else this.#text.open(name);
  }

  text(text: string): void {
    this.#text.add(text);
  }

  close(name: string): void {
    if (name === "c") this.#closeCell(this.#text.take());
    else if (name === "row") this.#finished.push(this.#row);
    else this.#text.close(name);
  }

  take(): SheetRow[] {
    const rows = this.#finished;
    this.#finished = [];
    return rows;
  }

  #closeCell(stored: string): void {
    if (stored === "") return;
    this.#rowCharacters += stored.length;
    enforce(this.#limits, "columns", this.#column + 1);
    enforce(this.#limits, "lineCharacters", this.#rowCharacters);
    this.#row.cells[this.#column] = this.#valueOf(stored);
  }

  #valueOf(stored: string): string | SharedString {
    const { t: type = "n", s: style = 0 } = this.#cell;
    const format = this.#formats[Number(style)] ?? GENERAL;
    if (type === "n") return this.#numberOf(stored, format);
    if (type === "d") return format === GENERAL ? stored : format.number(serialOf(stored));
    if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
    if (type === "e") return isErrorValue(stored) ? stored : "#VALUE!";
    if (type !== "s") return format.text?.(stored) ?? stored;
    if (!/^\d+$/.test(stored)) throw damaged("a cell points to text that is missing");
    this.highestString = Math.max(this.highestString, Number(stored));
    return { index: Number(stored), show: format.text };
  }

  #numberOf(stored: string, format: CellFormat): string {
    const [shown, plain] = [format.number(stored), plainNumber(stored)];
    if (shown !== plain) this.#row.numbers = { ...this.#row.numbers, [this.#column]: plain };
    return shown;
  }
}

/** "AB12" is column 27, counted from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  if (column === 0) throw damaged("a cell has no column");
  return column - 1;
}
