import { randomInt } from "node:crypto";
import type { Instant } from "@textrail/domain";
import { encodeTime, monotonicFactory } from "ulid";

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
