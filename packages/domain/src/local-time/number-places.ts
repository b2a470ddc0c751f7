import { areaCode } from "../phone/parts.ts";

import places from "./number-places.json" with { type: "json" };

const ZONES = invert(places.prefixesByZones);
const REGIONS = invert(places.areaCodesByRegions);
const LONGEST_PREFIX = Math.max(...Array.from(ZONES.keys(), (prefix) => prefix.length));
const KNOWN_REGIONS = new Set([...REGIONS.values()].flat());

/** Every zone that the number may lie in. UTC stands in for a number that belongs to no country. */
export function zonesOfNumber(e164: string): readonly string[] {
  for (let length = areaCode(e164) ? 4 : LONGEST_PREFIX; length > 0; length--) {
    const zones = ZONES.get(e164.slice(1, 1 + length));
    if (zones) return zones;
  }
  return ["UTC"];
}

/** The US state or Canadian provinces, such as "US-FL", that the number's area code serves. */
export function statesOfNumber(e164: string): readonly string[] {
  return REGIONS.get(areaCode(e164) ?? "") ?? [];
}

export function isState(key: string): boolean {
  return KNOWN_REGIONS.has(key);
}

function invert(groups: Readonly<Record<string, string>>): Map<string, readonly string[]> {
  return new Map(
    Object.entries(groups).flatMap(([names, prefixes]) => {
      const values = names.split(" ");
      return prefixes.split(" ").map((prefix) => [prefix, values] as const);
    }),
  );
}
