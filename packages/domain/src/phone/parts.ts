import { spellingsOf } from "./spellings.ts";

/** The area code of a number in the North American plan (+1); null for any other. */
export function areaCode(e164: string): string | null {
  return e164.startsWith("+1") ? e164.slice(2, 5) : null;
}

/** The block of a thousand numbers that this one is in. SMS pumping walks through such blocks. */
export function numberPrefix(e164: string): string {
  return spellingsOf(e164)[0].slice(0, -3);
}

/** Of North America. */
export function isTollFree(e164: string): boolean {
  return /^\+18(00|33|44|55|66|77|88)\d{7}$/.test(e164);
}

/** Each country with the territories whose numbers it dials as its own. The rest of +1 is other countries'. */
const FAMILIES: readonly (readonly string[])[] = [
  ["US", "PR", "VI", "GU", "AS", "MP"],
  ["GB", "GG", "JE", "IM"],
  ["FR", "GP", "MQ", "GF", "RE", "YT", "BL", "MF", "PM"],
  ["AU", "CC", "CX"],
  ["NO", "SJ"],
  ["FI", "AX"],
];

export function withTerritories(region: string): readonly string[] {
  return FAMILIES.find((family) => family.includes(region)) ?? [region];
}

/** Where a tenant may text if it does not say. */
export function defaultCountries(region: string): string[] {
  return region === "US" ? [...withTerritories(region), "CA"] : [...withTerritories(region)];
}
