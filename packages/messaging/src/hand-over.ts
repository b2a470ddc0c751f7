import type { Transaction } from "@textrail/store";

/** The sender in this process. Where there is none, every message goes by the bus. */
export interface LocalSender {
  /** Queues a transaction's new messages in its own commit. Those that it cannot take at once go by the bus. */
  handOver(tx: Transaction): Promise<void>;
  /** Has it look for due messages now. */
  wake(): void;
}

/** A transaction's work, followed by the hand-over of the messages that it has accepted. */
export function handingOver<Args extends unknown[], Result>(
  { localSender }: { readonly localSender: LocalSender | null },
  work: (tx: Transaction, ...args: Args) => Promise<Result>,
): typeof work {
  return async (tx, ...args) => {
    const result = await work(tx, ...args);
    await localSender?.handOver(tx);
    return result;
  };
}
