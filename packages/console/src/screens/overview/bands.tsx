import type { Overview } from "@textrail/client";
import type { VNode } from "preact";
import { duration, NOTHING } from "../../lib/format.ts";
import type { Search } from "../../lib/message-search.ts";
import { MessagesLink } from "../../ui/messages-link.tsx";

type Bands = Overview["time_to_delivery"];

export function bandName(bands: Bands, index: number): string {
  const bound = bands[index]?.within_seconds;
  return bound ? `≤ ${duration(bound)}` : `> ${duration(bands[index - 1]?.within_seconds ?? 0)}`;
}

export function bandSearch(bands: Bands, index: number): Search {
  return { delivery_band: String(bands[index]?.within_seconds ?? "longer") };
}

/** The band that this share of deliveries falls within, with a link to its messages. */
export function Quantile({ bands, share, within }: { bands: Bands; share: number; within: Search }): VNode {
  let left = share * bands.reduce((sum, band) => sum + band.messages, 0);
  const index = bands.findIndex((band) => {
    left -= band.messages;
    return left <= 0;
  });
  const amount = bands[index]?.messages ?? 0;
  return (
    <MessagesLink to={{ ...within, ...bandSearch(bands, index) }} amount={amount}>
      {amount > 0 ? bandName(bands, index) : NOTHING}
    </MessagesLink>
  );
}
