import { parsePhone } from "./parse-phone.ts";

/** Shorter ones are short codes. */
const BARE_DIGITS = /^\d{7,15}$/;

/**
 * The numbers that an address with no plus may be, the international reading first. An SMSC drops the plus and a
 * handset may drop the country code, so 4794567890 is a mobile in Norway or in Arkansas.
 */
export function readingsOf(address: string, defaultRegion: string): string[] {
  if (!BARE_DIGITS.test(address)) return [];
  const readings = [`+${address}`, address].map((typed) => parsePhone(typed, defaultRegion));
  return [...new Set(readings.flatMap((reading) => (reading.ok ? reading.phone.e164 : [])))];
}
