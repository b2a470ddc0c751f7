import { cellText, isMissing } from "../cells.ts";
import { positionsWhere, words } from "../headings.ts";
import type { SourceRow } from "../source.ts";
import { countriesIn } from "./countries.ts";

export interface CountryColumns {
  /** In groups, the nearest to the phone number first. The first group with a filled cell decides. */
  readonly deciding: readonly (readonly number[])[];
  /** They look like countries, but may not be those of the numbers. */
  readonly lookalikes: readonly number[];
  /** The first rows name more than the home country, so an empty cell cannot be taken for granted. */
  readonly isMixed: boolean;
}

export const NO_COUNTRY_COLUMNS: CountryColumns = { deciding: [], lookalikes: [], isMixed: false };

interface Column {
  /** As `words` gives it. */
  readonly heading: string;
  /** The filled cells of the first rows. */
  readonly cells: readonly string[];
  readonly isBeforePhone: boolean;
}

/** What a column gives the country of, from the surest to the least. */
const SOURCES = ["this phone", "a phone", "the phone's address", "an address"] as const;

const VALUES_TRIED = 20;

/** These are believed whatever the first rows hold. */
const COUNTRY =
  /(?:country|\bpais)(?: ?(?:code|cd|name|iso|alpha|or|region|id|key|prefix|of residence|\d+))*$|\b(?:dial(?:l?ing)?|calling|isd) ?code$/;
/** These need countries below them. CC is Mailchimp's. */
const MAY_BE_COUNTRY = /countr|^cc$|\b(?:cn?try|pais|pays|land|paese|nazione|kraj|ulke)\b|страна|国/;
/** These need calling codes below them: a "phone code" may as well be one that was texted. */
const MAY_BE_DIALLED =
  /\b(?:(?:idd|phone|mobile|tel|intl|international) ?(?:code|prefix|cc)|isd|indicatif|lande[rs]vorwahl|ddi)$/;
/** A country that says little about where a phone is. */
const ELSEWHERE =
  /birth|born|citizen|nationality|origin|passport|destination|issu|emergency|guardian|employer|nacimiento|naissance|\b(?:cross|out of|in|same) country/;
const OF_A_PHONE = /phone|mobile|dial|calling|\b(?:cell|tel|sms|isd)\b/;
/** Tells one address or number of a person from another. */
const WHICH = /\b(?:billing|shipping|mailing|home|work|business|office|other|fax|[1-9])\b/g;
/** Indiana is IN, German is de, and Jordan is someone's name. */
const NEVER = /\b(?:state|province|city|town|county|name|first|last|lang\w*|currency|st)\b/;

export function namesCountry(heading: string): boolean {
  return COUNTRY.test(words(heading)) && !ELSEWHERE.test(words(heading));
}

export function findCountryColumns(
  { names, rows }: { readonly names: readonly string[]; readonly rows: readonly SourceRow[] },
  phone: number,
  region: string,
  given: number | undefined,
): CountryColumns {
  const columns = names.map((name, at) => ({
    heading: at === phone ? "" : words(name),
    cells: at === phone ? [] : rows.map((row) => cellText(row.cells[at])).filter((cell) => !isMissing(cell)),
    isBeforePhone: at === phone - 1,
  }));
  const sources = columns.map((column) => sourceOf(column, words(names[phone] ?? "")));
  const detected = SOURCES.map((source) => positionsWhere(names, (_, at) => sources[at] === source));
  const deciding = given === undefined ? detected.filter((group) => group.length > 0) : [[given]];
  return {
    deciding,
    lookalikes: columns.flatMap((column, at) =>
      given === undefined && !sources[at] && looksLikeCountries(column) ? [at] : [],
    ),
    isMixed: deciding
      .flat()
      .some((at) => columns[at]?.cells.some((cell) => !countriesIn(cell).includes(region))),
  };
}

function sourceOf(column: Column, phoneHeading: string): (typeof SOURCES)[number] | undefined {
  const { heading, isBeforePhone } = column;
  if (ELSEWHERE.test(heading) || holdsIds(column)) return undefined;
  const holdsCodes = holds(column, isCallingCode);
  const isRecognised =
    COUNTRY.test(heading) ||
    (MAY_BE_COUNTRY.test(heading) && holds(column, isCountry)) ||
    (holdsCodes && (MAY_BE_DIALLED.test(heading) || (heading === "cc" && isBeforePhone))) ||
    (isBeforePhone && holds(column, (cell) => cell.startsWith("+") && isCallingCode(cell)));
  if (!isRecognised) return undefined;

  const [which, phones] = [heading, phoneHeading].map((text) => text.match(WHICH)?.join());
  const isDialled = holdsCodes || OF_A_PHONE.test(heading);
  if (isDialled && which === phones) return "this phone";
  if (isDialled && which === undefined) return "a phone";
  return which !== undefined && which === phones ? "the phone's address" : "an address";
}

function looksLikeCountries(column: Column): boolean {
  const { heading, cells, isBeforePhone } = column;
  if (holdsIds(column)) return true;
  // Calling codes repeat, which the rows' own numbers do not.
  if (isBeforePhone && /^(?:code|prefix|\d+)$/.test(heading) && holds(column, isCallingCode))
    return cells.length === 1 || new Set(cells).size < cells.length;
  // Ben and Tom are no codes, since they are not in capitals.
  return !NEVER.test(heading) && holds(column, (cell) => isCountry(cell) && /^[A-Z]+$|^\+|.{4}/.test(cell));
}

/** A database's own numbers for its countries, which would pass for calling codes. */
function holdsIds(column: Column): boolean {
  return /country ?(?:id|key)$/.test(column.heading) && holds(column, (cell) => /^\d+$/.test(cell));
}

/** Of its different values, since one typing mistake should not hide a column. Half of the US states pass for countries. */
function holds({ cells }: Column, test: (cell: string) => boolean): boolean {
  const values = [...new Set(cells)].slice(0, VALUES_TRIED);
  return values.length > 0 && values.filter((cell) => test(cell)).length >= values.length * 0.75;
}

/** By name or by letters. A no is more often an answer than Norway. */
function isCountry(cell: string): boolean {
  return /[\p{L}+]/u.test(cell) && !/^no$/i.test(cell) && countriesIn(cell).length > 0;
}

function isCallingCode(cell: string): boolean {
  return /^\+?\p{Nd}{1,3}$/u.test(cell);
}
