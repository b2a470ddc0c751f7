/**
 * The order in which a transaction takes locks, so that no two wait for each other. A feature's own lock is `outer`
 * if it is taken before the recipient's, and `inner` if after.
 */
const RANKS = ["settings", "outer", "limiter", "contact", "inner", "message", "share", "counter"] as const;

export type LockRank = (typeof RANKS)[number];

export function comesAfter(rank: LockRank, other: LockRank): boolean {
  return RANKS.indexOf(rank) > RANKS.indexOf(other);
}

/** The tests set it. Elsewhere a deadlock is only possible, and is retried, so the work goes on. */
const IS_STRICT = process.env.TEXTRAIL_STRICT_LOCKS === "true";

/** Follows the locks of one transaction. */
export class LockOrder {
  #highest = 0;

  constructor(private readonly isStrict = IS_STRICT) {}

  /** Whether it is too late for a lock of this rank. */
  isPast(rank: LockRank): boolean {
    return RANKS.indexOf(rank) < this.#highest;
  }

  take(rank: LockRank): void {
    if (this.isStrict && this.isPast(rank))
      throw new Error(`A lock of the rank ${rank} is taken after one of the rank ${RANKS[this.#highest]}`);
    this.#highest = Math.max(RANKS.indexOf(rank), this.#highest);
  }
}
