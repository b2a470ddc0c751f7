const PHONE_WORD =
  /\b(?:(?:tele|cell|mobile)?phones?(?:number|num|no|nr)?|mobiles?(?:number|no)?|mob|cell(?:ular)?|tel|msisdn|e ?164|sms|portable|cellulaire|telefono?|telefone|telefoon|(?:telefon|handy|mobil|ruf)nummer|handy|mobil|movil|celular)\b/;
const VAGUE_PHONE =
  /^(?:(?:to|contact|recipient|destination|subscriber)s?(?: (?:number|no))?|numbers?|numeros?|nummer|num)$/;
const LIMIT_WORD = /\b(?:(?:daily)?limits?|limite|max|maximum|cap|quota|allowance|threshold|per day)\b/;
const LONGEST_HEADING = 100;

/** Lower-case words, so that "Mobile_Number", "mobileNumber" and "mobile number" are one heading. */
export function words(heading: string): string {
  return heading
    .slice(0, LONGEST_HEADING)
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/([a-z]{2})(?=[A-Z][a-z]|\d)/g, "$1 ")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

export function namesPhone(heading: string): boolean {
  return PHONE_WORD.test(words(heading));
}

/** "To" or "Number" may head the phone numbers, but only the cells below can tell. */
export function mayNamePhone(heading: string): boolean {
  return namesPhone(heading) || VAGUE_PHONE.test(words(heading));
}

export function namesLimit(heading: string): boolean {
  return LIMIT_WORD.test(words(heading));
}

const LOG_ONLY =
  /^(?:direction|(?:message |sms |account )?sid|(?:error|err) ?codes?|errors|(?:num )?segments|parts|api version|mdr id)$/;
const LOG_TOO =
  /^(?:body|text|message(?: body| text| id)?|content|(?:message |delivery )?status|price|cost|from|to|date sent|sent date)$/;

/** A provider's log of everyone who was texted, or who wrote. */
export function headsMessageLog(headings: readonly string[]): boolean {
  const names = headings.map(words);
  const [sure, likely] = [LOG_ONLY, LOG_TOO].map(
    (pattern) => names.filter((name) => pattern.test(name)).length,
  );
  return (sure ?? 0) > 0 ? (sure ?? 0) + (likely ?? 0) >= 2 : (likely ?? 0) >= 3;
}

/** The positions of a name: where it is spelt exactly, or else where only case, accents and spacing differ. */
export function positionsOf(name: string, headings: readonly string[]): number[] {
  const exact = positionsWhere(headings, (heading) => heading.trim() === name);
  const loose = words(name).replaceAll(" ", "");
  if (exact.length > 0 || loose === "") return exact;
  return positionsWhere(headings, (heading) => words(heading).replaceAll(" ", "") === loose);
}

export function positionsWhere(
  cells: readonly string[],
  test: (cell: string, at: number) => boolean,
): number[] {
  return cells.flatMap((cell, at) => (test(cell, at) ? [at] : []));
}

/** The start of a cell, for a message. Long runs of digits are masked, since they may be someone's number. */
export function excerptOf(cell: string): string {
  return cell
    .slice(0, LONGEST_HEADING)
    .replace(/\p{Nd}(?:[^\p{L}\p{Nd}]{0,3}\p{Nd}){6,}/gu, "…")
    .slice(0, 40)
    .toWellFormed();
}

export function quoteNames(names: readonly string[]): string {
  const shown = names.slice(0, 20).map((name) => JSON.stringify(excerptOf(name)));
  return shown.join(", ") + (names.length > shown.length ? " and more" : "");
}
