import type { Overview } from "@textrail/client";
import { duration, NOTHING } from "../../lib/format.ts";

type Bands = Overview["time_to_delivery"];

export function bandName(bands: Bands, index: number): string {
  const bound = bands[index]?.within_seconds;
  return bound ? `≤ ${duration(bound)}` : `> ${duration(bands[index - 1]?.within_seconds ?? 0)}`;
}

/** The band that this share of deliveries falls within. */
export function quantile(bands: Bands, share: number): string {
  let left = share * bands.reduce((sum, band) => sum + band.messages, 0);
  if (left === 0) return NOTHING;
  const index = bands.findIndex((band) => {
    left -= band.messages;
    return left <= 0;
  });
  return bandName(bands, index);
}
