import { plainDigits } from "./digits.ts";

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
/** Between digits, Japanese and Arabic keyboards give their own long strokes for a dash. */
const DASH = /[\p{Dash}⁃]|(?<=\d ?)[ーـ](?= ?\d)/gu;
/** The 0 of "+44 (0)20" is not dialled, so such a number cannot just be closed up. */
const GROUPED_DIGITS = /^(?!.*\(0\))\(?\+?[\d\s()-]+$/s;

/** What a person typed or pasted, with ASCII digits, dashes and spaces, and without direction marks. */
export function plainTyped(typed: string): string {
  return plainDigits(typed.normalize("NFKC").replace(INVISIBLE, "")).replace(DASH, "-");
}

/** Closes up digits that are written in groups, and keeps their plus. Anything else is returned as it came. */
export function ungrouped(typed: string): string {
  const plain = plainTyped(typed).trim();
  return GROUPED_DIGITS.test(plain) && /\d/.test(plain) ? plain.replace(/[^\d+]/g, "") : typed;
}

/** A one-time code without what came along with it, such as the full stop after it in our text. */
export function bareCode(typed: string): string {
  return plainTyped(typed).replace(/[^\p{L}\p{N}]/gu, "");
}
