import { plainTyped } from "../text/typed-number.ts";
import { type ParsedPhone, parsePhone } from "./parse-phone.ts";

/** Only with its plus is it a number: `messenger:4155550131` is a user id, and might be taken for a stranger's. */
const ON_CHANNEL = /^\s*[a-z][\w.-]{0,30}:\s*(\+\d[\d ().-]{5,25})(?:@\S{1,255})?\s*$/i;

/** The number in an address, whether a person typed it or a provider put a channel before it, as in `rcs:+1…`. */
export function parseAddress(address: string, defaultRegion: string): ParsedPhone {
  return parsePhone(ON_CHANNEL.exec(plainTyped(address))?.[1] ?? address, defaultRegion);
}
