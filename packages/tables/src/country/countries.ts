import { words } from "../headings.ts";
import { ISO_CODES } from "./iso-codes.ts";

/** Besides these, each country's name is known in its own language. */
const LANGUAGES = ["en", "es", "fr", "de", "pt", "it", "nl"];

/** Official, former and everyday names that `Intl` does not give. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  AE: "UAE",
  BN: "Brunei Darussalam",
  CD: "Democratic Republic of the Congo|Congo, The Democratic Republic of the|Congo, Democratic Republic of the|DR Congo|DRC",
  CG: "Republic of the Congo",
  CI: "Ivory Coast",
  CV: "Cabo Verde",
  CZ: "Czech Republic",
  GB: "Great Britain|Britain|England|Scotland|Wales|Northern Ireland|United Kingdom of Great Britain and Northern Ireland",
  IE: "Republic of Ireland",
  KP: "Korea, Democratic People's Republic of",
  KR: "Korea, Republic of|Republic of Korea|Korea, South",
  LA: "Lao People's Democratic Republic",
  MK: "Macedonia",
  MO: "Macau",
  NL: "Holland",
  RU: "Russian Federation",
  SA: "KSA",
  SY: "Syrian Arab Republic",
  SZ: "Swaziland",
  TR: "Turkey",
  US: "United States of America|America|EEUU|EUA",
  VG: "Virgin Islands, British",
  VI: "Virgin Islands, U.S.",
};

/** In the North American plan it may be written with an area code, as in 1-876. */
const CALLING_CODE = /^(?:\+ ?|00|011)?(?:(1)[\p{Pd} (]+\d{3}\)?|(\p{Nd}{1,3}))(?:[.,]0+)?$/u;
const CALLING_CODE_WITHIN = /\+ ?(?:(1)\d{3}|(\p{Nd}{1,3}))(?!\p{Nd})/u;
const LONGEST_CELL = 100;

let byName: ReadonlyMap<string, readonly string[]> | undefined;

/** The countries that a cell may stand for, each as two letters or as a calling code with its plus. */
export function countriesIn(cell: string): readonly string[] {
  if (cell.length > LONGEST_CELL) return [];
  const text = cell
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .trim();
  if (/^\d{3}$/.test(text) && !text.startsWith("00")) return [...ofIsoNumber(text), `+${text}`];
  const [, northAmerican, code = northAmerican] =
    CALLING_CODE.exec(text) ?? CALLING_CODE_WITHIN.exec(text) ?? [];
  if (code !== undefined) return [`+${code}`];
  byName ??= indexNames();
  const whole = byName.get(keyOf(text));
  if (whole) return whole;
  // Such as "United States (US)", "IN - India" or "Iran, Islamic Republic of".
  return [...new Set(text.split(/[(),/]| \p{Pd} /u).flatMap((part) => byName?.get(keyOf(part)) ?? []))];
}

function ofIsoNumber(digits: string): string[] {
  const { region = "" } = new Intl.Locale(`und-${digits}`);
  return /^[A-Z]{2}$/.test(region) && region !== "ZZ" ? [region] : [];
}

function keyOf(name: string): string {
  return words(name.replaceAll("&", " and "))
    .replace(/\bthe\b/g, "")
    .replace(/\bsaint\b/g, "st")
    .replaceAll(" ", "");
}

function indexNames(): Map<string, string[]> {
  const namer = (language: string, style: "long" | "short" = "long"): Intl.DisplayNames =>
    new Intl.DisplayNames(language, { type: "region", style });
  const namers = [namer("en", "short"), ...LANGUAGES.map((language) => namer(language))];
  const index = new Map<string, string[]>();
  for (const [region, longCode] of ISO_CODES) {
    const own = namer(new Intl.Locale("und", { region }).maximize().language);
    const names = [...namers, own].map((each) => each.of(region) ?? region);
    for (const key of new Set(
      [region, longCode, ...names, ...(OTHER_NAMES[region]?.split("|") ?? [])].map(keyOf),
    ))
      index.set(key, [...(index.get(key) ?? []), region]);
  }
  return index;
}
