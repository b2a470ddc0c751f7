import { enforce, type TableLimits } from "../limits.ts";

/** Gathers the text of one cell or shared string: its value or its runs, without formula or phonetic guide. */
export class CellText {
  readonly #limits: TableLimits;
  #text = "";
  #inValue = false;
  #inGuide = false;

  constructor(limits: TableLimits) {
    this.#limits = limits;
  }

  open(name: string): void {
    if (name === "rPh") this.#inGuide = true;
    this.#inValue = (name === "v" || name === "t") && !this.#inGuide;
  }

  add(text: string): void {
    if (!this.#inValue) return;
    this.#text += text;
    enforce(this.#limits, "lineCharacters", this.#text.length);
  }

  close(name: string): void {
    if (name === "rPh") this.#inGuide = false;
    this.#inValue = false;
  }

  /** Excel writes the characters that XML forbids as _x000D_. */
  take(): string {
    const text = this.#text;
    this.#text = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
  }
}
