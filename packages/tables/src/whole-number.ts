type WholeNumber =
  { readonly ok: true; readonly value: number } | { readonly ok: false; readonly cause: string };

/** What a Postgres integer holds. */
const MAXIMUM = 2_147_483_647;

const AMBIGUOUS = /^[1-9]\d{0,2}\.\d{3}$/;
/** The decimal mark is never the one that groups the thousands. */
const GROUPED = /^\+?([1-9]\d{0,2}([,.' ’])(?:\d\d\2)*\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const UNGROUPED = /^\+?(\d+)()(?:[.,](\d*))?$/;
const SCIENTIFIC = /^\d(?:[.,](\d+))?e\+?(\d\d?)$/i;

/** Reads a count as spreadsheets write it: 5, 5.0, 5,0, 1,000 or 1 000. */
export function parseWholeNumber(cell: string): WholeNumber {
  const text = /^\d+$/.test(cell)
    ? cell
    : withoutExponent(
        cell
          .normalize("NFKC")
          .replace(/\p{Cf}/gu, "")
          .trim(),
      );
  if (text === "") return { ok: false, cause: "The number is missing." };
  if (/^[-−]\s*\d/.test(text)) return { ok: false, cause: "The number is negative." };
  if (AMBIGUOUS.test(text)) {
    return {
      ok: false,
      cause: "The point may mark thousands or decimals; write the number with digits alone.",
    };
  }
  const [, whole, , fraction = ""] = GROUPED.exec(text) ?? UNGROUPED.exec(text) ?? [];
  if (whole === undefined)
    return { ok: false, cause: "The cell is not a number; write it with digits alone." };
  if (/[1-9]/.test(fraction)) return { ok: false, cause: "The number is not whole." };
  const value = Number(whole.replace(/\D/g, ""));
  return value > MAXIMUM ? { ok: false, cause: `The number is more than ${MAXIMUM}.` } : { ok: true, value };
}

/** 1.50E+02 is 150, but 1.5E+02 may have been 154, and is left to be refused. */
function withoutExponent(text: string): string {
  const [, rest = "", exponent] = SCIENTIFIC.exec(text) ?? [];
  return rest.length >= Number(exponent) ? String(Number(text.replace(",", "."))) : text;
}
