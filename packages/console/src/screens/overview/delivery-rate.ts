import type { Overview } from "@textrail/client";
import { percent } from "../../lib/format.ts";

type Figures = Pick<Overview["totals"], "delivery_rate" | "counts" | "unknown">;

/** Each unknown text has either arrived or not, so while there are any the rate is a range. */
export function deliveryRate({
  delivery_rate: rate,
  counts: { delivered, failed },
  unknown,
}: Figures): string {
  if (rate === null || !unknown) return percent(rate);
  const bound = (arrived: number): string => percent(arrived / (delivered + failed + unknown));
  const [least, most] = [bound(delivered), bound(delivered + unknown)];
  return least === most ? least : `${least}–${most}`;
}
