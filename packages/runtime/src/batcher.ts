import { isOutage, Stalled, Unavailable } from "./errors.ts";
import { countHandledError } from "./handled-errors.ts";
import { afterSpacing } from "./spacing.ts";

interface BatcherOptions<Item, Result> {
  /** Handles all of the items or none, and returns their results in order. */
  readonly flush: (items: Item[]) => Promise<(Result | Promise<Result>)[]>;
  readonly maxBatch: number;
  /** Past this many waiting items, `add` refuses. */
  readonly maxWaiting: number;
  /** The least time between the starts of two batches. A lone item does not wait; a stream of them gathers. */
  readonly spacingMs: number;
}

interface Entry<Item, Result> {
  readonly item: Item;
  resolve(result: Result | Promise<Result>): void;
  reject(error: unknown): void;
}

/** A batch that waits on a lock must not hold up all that follow it. */
const MAX_FLUSHES = 4;
const OVERTAKE_AFTER_MS = 100;
/** When this many in a row stall alone, the rest are refused: their callers would wait for a timeout each. */
const MAX_STALLS = 2;

/** Group commit: items that arrive together share one flush, and a bad one fails alone. */
export class Batcher<Item, Result> {
  readonly #options: BatcherOptions<Item, Result>;
  readonly #waiting: Entry<Item, Result>[] = [];
  #flushing = 0;
  #lastStart = Number.NEGATIVE_INFINITY;
  #cancelTimer: (() => void) | null = null;

  constructor(options: BatcherOptions<Item, Result>) {
    this.#options = options;
  }

  add(item: Item): Promise<Result> {
    if (this.#waiting.length >= this.#options.maxWaiting) {
      return Promise.reject(new Unavailable("overloaded", "Too many requests are waiting for the database."));
    }
    return new Promise((resolve, reject) => {
      this.#waiting.push({ item, resolve, reject });
      if (!this.#cancelTimer || this.#waiting.length === this.#options.maxBatch) this.#plan();
    });
  }

  #plan(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = null;
    if (this.#waiting.length === 0 || this.#flushing >= MAX_FLUSHES) return;
    const { maxBatch, spacingMs } = this.#options;
    const start = (): void => this.#start();
    if (this.#flushing === 0) {
      this.#cancelTimer = afterSpacing(
        this.#lastStart,
        this.#waiting.length >= maxBatch ? 0 : spacingMs,
        start,
      );
      return;
    }
    const timer = setTimeout(start, Math.max(0, this.#lastStart + OVERTAKE_AFTER_MS - performance.now()));
    this.#cancelTimer = () => clearTimeout(timer);
  }

  #start(): void {
    this.#flushing += 1;
    this.#lastStart = performance.now();
    void this.#settle(this.#waiting.splice(0, this.#options.maxBatch)).then(() => {
      this.#flushing -= 1;
      this.#plan();
    });
    this.#plan();
  }

  #settle(batch: Entry<Item, Result>[]): Promise<void> {
    let stalls = 0;
    const flush = async (entries: Entry<Item, Result>[]): Promise<void> => {
      const results = await this.#options.flush(entries.map((entry) => entry.item));
      stalls = 0;
      for (const [index, entry] of entries.entries()) entry.resolve(results[index] as Result);
    };
    const fail = (entry: Entry<Item, Result>, error: unknown): void => {
      entry.reject(error);
      if (error instanceof Stalled && ++stalls === MAX_STALLS)
        throw new Unavailable("overloaded", "The database is too slow to take this now.", error);
    };
    return isolating(batch, flush, fail).catch((error: unknown) => {
      for (const entry of batch) entry.reject(error);
    });
  }
}

/** Handles the items together, halving on failure until each bad one stands alone. An outage is thrown on. */
export async function isolating<Item>(
  items: Item[],
  handle: (items: Item[]) => Promise<void>,
  onBad: (item: Item, error: unknown) => Promise<void> | void,
): Promise<void> {
  try {
    await handle(items);
  } catch (error) {
    if (isOutage(error)) throw error;
    if (items.length <= 1) return items[0] === undefined ? undefined : onBad(items[0], error);
    countHandledError("batch_split");
    const half = Math.ceil(items.length / 2);
    await isolating(items.slice(0, half), handle, onBad);
    await isolating(items.slice(half), handle, onBad);
  }
}

const STALLED_TRIES = 3;

/** For an item that has no later turn. A stall may be another's doing, so it gets a few tries. */
export async function despiteStalls<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Stalled) || tries === STALLED_TRIES) throw error;
    }
  }
}
