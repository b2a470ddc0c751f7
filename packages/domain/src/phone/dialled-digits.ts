import { plainTyped } from "../text/typed-number.ts";

export interface Refusal {
  readonly ok: false;
  readonly cause: string;
}

const MAX_TYPED_LENGTH = 100;
const PLAIN = /^\+?\d{1,17}$/;
/** Digits in groups, with nothing that the slower rules below would read otherwise. */
const GROUPED = /^\+?\(?\d{1,4}\)?(?:[ .-]\(?\d{3,4}\)?){1,4}$/;
const SCIENTIFIC = /^\+?(\d)(?:[.,](\d+))?e\+?(\d{1,2})$/i;
const SPREADSHEET_NUMBER = /^(\+?\d{7,}|\d{1,3}(?:,\d{3}){2,})(?:[.,]00?)?$/;
const EXTENSION = /\d[\s,;.()-]*(?:ext(?:ension|n)?|x|poste|#|[,;])[\s.:=]*\d{1,6}[#)]?$/i;
const BETWEEN_NUMBERS = /[,;/|&\r\n]|\b(?:or|and|ou|et)\b|(?=\+)/i;
const PUNCTUATED = /^[\s(]*(\+?)[\d\s()[\]./·・-]+$/;

export function refuse(cause: string): Refusal {
  return { ok: false, cause };
}

/** Reduces a number, as people and spreadsheets write it, to its digits and its leading plus. */
export function dialledDigits(typed: string): string | Refusal {
  if (PLAIN.test(typed)) return typed;
  if (GROUPED.test(typed)) return typed.replace(/[^\d+]/g, "");
  if (typed.length > MAX_TYPED_LENGTH) return refuse("The text is too long to be a phone number.");
  const text = unwrap(typed);
  if (text === "") return refuse("The phone number is empty.");

  const scientific = SCIENTIFIC.exec(text);
  if (scientific) return expandScientific(scientific);
  const spreadsheetNumber = SPREADSHEET_NUMBER.exec(text)?.[1];
  if (spreadsheetNumber) return spreadsheetNumber.replaceAll(",", "");

  if (text.split(BETWEEN_NUMBERS).filter((part) => digitsOf(part).length >= 7).length > 1) {
    return refuse("There is more than one phone number here; give one at a time.");
  }
  if (EXTENSION.test(text)) return refuse("The phone number has an extension, which a text cannot reach.");
  const plus = PUNCTUATED.exec(text)?.[1];
  if (plus === undefined) return refuse("The phone number holds letters or symbols that cannot be dialled.");
  return plus + digitsOf(text);
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, "");
}

/** Drops a spreadsheet's quoting and a link's scheme. */
function unwrap(typed: string): string {
  return plainTyped(typed)
    .replace(/^[\s='"‘’“”]+|[\s'"‘’“”]+$/g, "")
    .replace(/^(?:tel|sms):\s*/i, "");
}

function expandScientific([, first = "", rest = "", exponent]: RegExpExecArray): string | Refusal {
  if (rest.length === Number(exponent)) return first + rest;
  return refuse(
    "A spreadsheet has dropped digits by writing the phone number in scientific notation; format the column as text and enter the numbers again.",
  );
}
