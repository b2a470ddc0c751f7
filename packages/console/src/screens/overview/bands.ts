import type { Overview } from "@textrail/client";
import { duration, NOTHING } from "../../lib/format.ts";

import type { Search } from "../../lib/message-search.ts";

export type Bands = Overview["time_to_delivery"];

export function bandName(bands: Bands, index: number): string {
  const bound = bands[index]?.within_seconds;
  return bound ? `≤ ${duration(bound)}` : `> ${duration(bands[index - 1]?.within_seconds ?? 0)}`;
}

export function bandSearch(bands: Bands, index: number): Search {
  return { delivery_band: String(bands[index]?.within_seconds ?? "longer") as Search["delivery_band"] };
}

/** The place of the band that this share of deliveries falls within, or -1 if there are none. */
export function quantileIndex(bands: Bands, share: number): number {
  let left = share * bands.reduce((sum, band) => sum + band.messages, 0);
  if (left === 0) return -1;
  return bands.findIndex((band) => {
    left -= band.messages;
    return left <= 0;
  });
}

export function quantile(bands: Bands, share: number): string {
  const index = quantileIndex(bands, share);
  return index < 0 ? NOTHING : bandName(bands, index);
}
