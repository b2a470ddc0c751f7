import { plainDigits } from "../text/digits.ts";

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\0]/gu;
/** Pictures such as ™ and ℹ would otherwise decompose into letters and join the word beside them. */
const PICTURE = /\p{Extended_Pictographic}/gu;

/** English only: a French apostrophe parts two words. */
const CONTRACTION = /(?<=n)['’‘ʼ`´](?=t\b)|(?<=\b(?:i|we|y))['’‘ʼ`´](?=(?:m|d|ve|ll|re|all)\b)/gi;

export function visibleText(text: string): string {
  return text.replace(INVISIBLE, "");
}

/**
 * Lower-case words without accents, parted by single spaces, with " | " wherever punctuation ends a clause.
 * "Don't" becomes "dont", and "m'écrire" becomes "m ecrire".
 */
export function plainClauses(text: string): string {
  return plainDigits(visibleText(text))
    .replace(CONTRACTION, "")
    .replace(/(?<=\b(?:my|this|wrong|mi|este|mon|ce) )#/gi, "number")
    .replace(/\s?=\s?/g, " to ")
    .replace(PICTURE, "|")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .split(/[.,;:!?|\n\r()。—–]| - /)
    .map((clause) => clause.replace(/[^\p{L}\p{N}]+|ʼ/gu, " ").trim())
    .filter((clause) => clause !== "")
    .join(" | ");
}

/** The letters and digits alone, so that "Opt-Out", "opt out" and "O.P.T.O.U.T" are one keyword. */
export function squash(clauses: string): string {
  return clauses.replace(/[ |]/g, "");
}
