import { randomInt } from "node:crypto";
import type { Instant } from "@textrail/domain";
import { encodeTime, monotonicFactory, uuidToULID } from "ulid";

/** Makes prefixed ids that sort by time, and within one millisecond in the order that they were made. */
export function idFactory(): (prefix: string, now: Instant) => string {
  // The library would ask the system for each random byte apart.
  const next = monotonicFactory(() => randomInt(256) / 256);
  return (prefix, now) => `${prefix}_${next(now)}`;
}

const LATEST_ID_TIME = 2 ** 48 - 1;

/** Sorts after every id made before `instant`, and before all others. */
export function idBoundary(prefix: string, instant: Instant): string {
  return `${prefix}_${encodeTime(Math.min(LATEST_ID_TIME, Math.max(0, Math.floor(instant))))}`;
}

const DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const DIGIT_VALUES = Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));
const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const ULID = /^[0-7][0-9A-HJKMNP-TV-Z]{25}$/;

/**
 * The 128 bits that an id spells out, as a `uuid` column takes them. Null for what is no such id.
 * The library's conversion is ten times slower, and takes lower case too, which would give a message two names.
 */
export function bitsOfId(prefix: string, id: string): string | null {
  const digits = id.slice(prefix.length + 1);
  if (!id.startsWith(`${prefix}_`) || !ULID.test(digits)) return null;
  let hex = "";
  // 26 digits of 5 bits begin with two that are always zero.
  for (let index = 0, bits = 0, count = -2; index < digits.length; index++) {
    bits = (bits << 5) | (DIGIT_VALUES[digits.charCodeAt(index)] ?? 0);
    count += 5;
    if (count < 8) continue;
    count -= 8;
    hex += HEX_PAIRS[(bits >> count) & 255];
  }
  return hex;
}

export function idOfBits(prefix: string, uuid: string): string {
  return `${prefix}_${uuidToULID(uuid)}`;
}
