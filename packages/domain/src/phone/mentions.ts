import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import { plainDigits } from "../text/digits.ts";
import { spellingsOf } from "./spellings.ts";

/** Says whether digits, with their plus if they had one, are a form of a number that is looked for. */
export type IsWanted = (form: string) => boolean;

/** In the GSM alphabet, and no longer than a number, so that a text that waits needs no more segments. */
export const ERASED = "(erased)";

/** Fewer digits are too often something else, such as a code. */
const MIN_DIGITS = 7;
const MAX_DIGITS = 18;
const RUN = /[+＋]?\(?\p{Nd}+(?:[\p{Zs}\p{Pd}\p{Cf}./()]{1,3}\p{Nd}+)*/gu;

/** The ways that people write a number, without their punctuation. */
export function formsOf(e164: string): string[] {
  const code = parsePhoneNumberFromString(e164)?.countryCallingCode ?? "";
  const forms = spellingsOf(e164).flatMap((spelling) => {
    const [whole, national] = [spelling.slice(1), spelling.slice(1 + code.length)];
    // Each has a trunk prefix of 0, but for Russia's 8 and Hungary's 06.
    const trunk = { 7: "8", 36: "06" }[code as string] ?? "0";
    return [spelling, whole, `00${whole}`, `011${whole}`, `+${code}0${national}`, national, trunk + national];
  });
  return [...new Set(forms)];
}

/** Puts {@link ERASED} in the place of each wanted number. */
export function withoutNumber(text: string, isWanted: IsWanted): string {
  return text.replace(RUN, (run) => (run.length < MIN_DIGITS ? run : withoutNumberInRun(run, isWanted)));
}

/** A run may be several numbers, or a number beside a date, so each stretch of its groups is tried. */
function withoutNumberInRun(run: string, isWanted: IsWanted): string {
  const groups = [...run.matchAll(/\p{Nd}+/gu)];
  const hasPlus = /^[+＋]/.test(run);
  let [result, copied, passed] = ["", 0, 0];
  for (const [first, { 0: opening, index: start }] of groups.entries()) {
    // What follows another country's code is that country's number.
    const isForeign = hasPlus && first > 0 && passed <= 4;
    passed += opening.length;
    if (isForeign || start < copied) continue;
    let form = hasPlus && first === 0 ? "+" : "";
    for (const { 0: digits, index } of groups.slice(first, first + MAX_DIGITS)) {
      form += plainDigits(digits);
      if (form.length > MAX_DIGITS) break;
      if (form.length < MIN_DIGITS || !isWanted(form)) continue;
      result += run.slice(copied, first === 0 ? 0 : start - Number(run[start - 1] === "(")) + ERASED;
      copied = index + digits.length;
      break;
    }
  }
  return result + run.slice(copied);
}

export function holdsNumber(text: string, isWanted: IsWanted): boolean {
  return withoutNumber(text, isWanted) !== text;
}

/** A JSON value with no wanted number in any text or key. */
export function redact<Value>(value: Value, isWanted: IsWanted): Value {
  if (typeof value === "string") return withoutNumber(value, isWanted) as Value;
  if (Array.isArray(value)) return value.map((item) => redact(item, isWanted)) as Value;
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map((entry) => redact(entry, isWanted))) as Value;
}

/** Where settings hold a wanted number, as in `lists.on-call.members.1`. The paths themselves hold none. */
export function pathsHolding(value: unknown, isWanted: IsWanted, path = ""): string[] {
  if (typeof value === "string") return holdsNumber(value, isWanted) ? [path] : [];
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    holdsNumber(key, isWanted) ? [path] : pathsHolding(inner, isWanted, path ? `${path}.${key}` : key),
  );
}
