import type { VNode } from "preact";
import type { Search } from "../../lib/message-search.ts";
import { MessagesLink } from "../../ui/messages-link.tsx";
import { type Bands, bandSearch, quantile, quantileIndex } from "./bands.ts";

/** A time to delivery, which leads to the messages of its band. */
export function Quantile({ bands, share, within }: { bands: Bands; share: number; within: Search }): VNode {
  const index = quantileIndex(bands, share);
  return (
    <MessagesLink to={{ ...within, ...bandSearch(bands, index) }} amount={bands[index]?.messages ?? 0}>
      {quantile(bands, share)}
    </MessagesLink>
  );
}
