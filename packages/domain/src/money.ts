/** An amount in millionths, because a segment costs a fraction of a cent and sums must be exact. */
export interface Money {
  readonly micros: number;
  readonly currency: string;
}

export function toMicros(amount: number): number {
  return Math.round(amount * 1e6);
}

/** A decimal with at least two places and no needless zeros: "0.00", "0.0083". */
export function formatMicros(micros: number): string {
  return (micros / 1e6).toFixed(6).replace(/0{1,4}$/, "");
}
