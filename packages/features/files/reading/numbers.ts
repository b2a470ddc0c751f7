import { parsePhone, plainTyped } from "@textrail/domain";
import type { CountryCell, Doubt, Whereabouts } from "@textrail/tables";

export type PlacedNumber =
  | { readonly ok: true; readonly phone: string; readonly doubt?: Doubt }
  | { readonly ok: false; readonly cause: string };

const REMEDY = "Write the number with + and its country code, or set country_column.";

/**
 * Reads a number that has no plus by its row's country. It never falls back to the default region, where the same
 * digits would be a stranger's.
 */
export function placeNumber(typed: string, { stated, hints }: Whereabouts, region: string): PlacedNumber {
  if (/[+＋]/.test(typed) || !/\p{Nd}/u.test(typed)) return { ok: true, phone: typed };
  const countries = [...new Set(stated.flatMap((cell) => cell.countries))];
  if (countries.length === 1 && countries[0] === region) return { ok: true, phone: typed };
  const [atHome] = readingsIn(region, typed, region);
  const [first] = stated;
  if (!first) {
    const hint = hints.find((each) => atHome && !agreesWith(each, typed, atHome, region));
    return hint ? { ok: true, phone: typed, doubt: doubtOfHint(hint, region) } : { ok: true, phone: typed };
  }
  if (countries.length === 0) return { ok: false, cause: `${first.title} names no known country. ${REMEDY}` };

  const [phone, other] = new Set(countries.flatMap((country) => readingsIn(country, typed, region)));
  const foreign = stated.find((cell) => cell.countries.some((country) => country !== region)) ?? first;
  if (phone === undefined) {
    const cause = `${foreign.title} gives the country ${countries.join(" or ")}, which has no such number. ${REMEDY}`;
    return { ok: false, cause };
  }
  if (other !== undefined)
    return {
      ok: false,
      cause: `The row's country may be ${countries.join(" or ")}, and the number fits several. ${REMEDY}`,
    };
  // An address abroad does not prove that the phone is from there, as a calling code does.
  if (atHome === undefined || atHome === phone || countries.every((country) => country.startsWith("+")))
    return { ok: true, phone };
  const detail = `gives another country for numbers that also exist in ${region}. They are read as foreign; country_column=none reads them as ${region} numbers.`;
  return { ok: true, phone, doubt: doubtOf(foreign, detail) };
}

/** `country` is two letters, or a calling code. The number may begin with that code, or with an exit code. */
function readingsIn(country: string, typed: string, region: string): string[] {
  const parse = (text: string, where: string): { e164: string; country: string }[] => {
    const parsed = parsePhone(text, where);
    return parsed.ok ? [parsed.phone] : [];
  };
  const isCode = country.startsWith("+");
  const local = isCode ? parse(country + typed, region) : parse(typed, country);
  if (local[0] && (!isCode || country === region)) return [local[0].e164];
  const prefixed = [...parse(`+${typed}`, region), ...parse(typed, region)].filter((phone) =>
    isCode ? phone.e164.startsWith(plainTyped(country)) : phone.country === country,
  );
  return [...local, ...prefixed].map((phone) => phone.e164);
}

function agreesWith({ countries }: CountryCell, typed: string, atHome: string, region: string): boolean {
  return countries.some((country) => readingsIn(country, typed, region).includes(atHome));
}

function doubtOfHint(hint: CountryCell, region: string): Doubt {
  const why =
    hint.cell === ""
      ? "is empty, though other rows have a country"
      : "looks like a country, but may not be the phone's, and is not used";
  return doubtOf(hint, `${why}. These rows are read as ${region} numbers. ${REMEDY}`);
}

function doubtOf({ column, title, cell }: CountryCell, detail: string): Doubt {
  return { code: "country_unclear", column, detail: `${title} ${detail}`, cell };
}
