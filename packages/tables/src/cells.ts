/** What a spreadsheet would run as a formula or turn into a number, behind any apostrophes. */
const NOT_KEPT_AS_TEXT = /^'*(?:\s*[=+\-@＝＋－＠]|\d[\d.,]*(?:e[+-]?\d+)?$)/i;
const TEXT_FORMULA = /^="(.*)"$/s;
const BLANK = /^[\s\0\u200b]*$/;
const MISSING = /^(?:[\s\p{P}\p{Cf}]*|n\W?a\.?|none|null|nil|nan|undefined|\\N)$/iu;

const PHONE = /^(?:tel:)?[\s(+]{0,4}(?:\p{Nd}[\s\p{Pd}()./−·]{0,3}){7,17}(?:,00?|(?:x|ext\.?) ?\d+)?$/iu;
const SPREADSHEET_PHONE = /^(?:\d(?:[.,]\d+)?e\+?(?:0?[7-9]|1[0-4])|\d{1,3}(?:,\d{3}){3,4})$/i;
const DATE_OR_DECIMAL =
  /^(?:0000-00-00|(?:19|20)\d\d[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d{1,2}\.\d+|\d+\.\d[1-9])$/;

export function guardAsText(text: string): string {
  return NOT_KEPT_AS_TEXT.test(text) ? `'${text}` : text;
}

/** A cell without its padding, and without the marks that keep it text in a spreadsheet. */
export function cellText(cell = ""): string {
  const text = cell.trim();
  if (text.startsWith("'") && NOT_KEPT_AS_TEXT.test(text)) return text.slice(1);
  return text.startsWith("=") ? (TEXT_FORMULA.exec(text)?.[1]?.replaceAll('""', '"') ?? text) : text;
}

/** A formula's error as Excel, Sheets and LibreOffice write it in any language, or a column too narrow to show. */
const ERROR_VALUE =
  /^(?:#(?:N\/[ADB]|NV|I\/T|Н\/Д|YOK|SAKNAS|GETTING_DATA|[¡¿]?[\p{Lu}\d/_. ]{2,20}[!?]|##+)|Err:\d{3})$/u;

export function isErrorValue(text: string): boolean {
  return ERROR_VALUE.test(text);
}

export function isBlank(cell: string): boolean {
  return BLANK.test(cell);
}

/** Empty, or one of the ways in which programs and people write that. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Loose on purpose: it finds the phone column, and leaves judging each number to the caller. */
export function looksLikePhone(cell = ""): boolean {
  if (cell.length > 100) return false;
  const text = cellText(cell.normalize("NFKC").replace(/\p{Cf}/gu, ""));
  return SPREADSHEET_PHONE.test(text) || (PHONE.test(text) && !DATE_OR_DECIMAL.test(text));
}
