import type { Money } from "../money.ts";
import { MINUTE } from "../time.ts";

/** Calls are charged for each minute that has begun. */
export function priceOfTalk(minutePrice: Money, ms: number): Money {
  return { ...minutePrice, micros: minutePrice.micros * Math.max(1, Math.ceil(ms / MINUTE)) };
}
