/** The area code of a number in the North American plan (+1); null for any other. */
export function areaCode(e164: string): string | null {
  return e164.startsWith("+1") ? e164.slice(2, 5) : null;
}

/** The block of a thousand numbers that this one is in. SMS pumping walks through such blocks. */
export function numberPrefix(e164: string): string {
  return e164.slice(0, -3);
}
