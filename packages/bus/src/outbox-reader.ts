import type { Topic } from "@textrail/domain";
import { type Loop, type Stoppable, startLoop } from "@textrail/runtime";
import { FULL_BATCH, type Store, waitingTopics } from "@textrail/store";

const POLL_MS = 1000;
/** Shorter, and the small transactions that follow slow every request. Longer, and their bursts do. */
const SPACING_MS = 80;
const IDLE_MS = 60_000;
/** Another process holds the topic, and may finish just before our rows become visible to it. */
const HELD_MS = 20;

/** How many events one turn took, or null when another process has the topic. */
type Drain = () => Promise<number | null>;

/** Runs a drain for each topic whenever the outbox may hold rows for it. */
export class OutboxReader implements Stoppable {
  readonly #store: Store;
  readonly #loops = new Map<Topic, Loop>();
  readonly #poll: Loop;

  constructor(store: Store) {
    this.#store = store;
    store.watch(({ topics }) => this.wake(topics));
    // A wake-up is only a shortcut: this finds the rows of a process that died before it could tell anyone.
    this.#poll = startLoop("outbox poll", store.log, async () => {
      if (this.#loops.size > 0) this.wake(await store.query(waitingTopics, [...this.#loops.keys()]));
      return POLL_MS;
    });
  }

  read(topic: Topic, drain: Drain): Stoppable {
    const step = async (stopping: AbortSignal): Promise<number> => {
      let taken = await drain();
      while (taken !== null && taken >= FULL_BATCH && !stopping.aborted) taken = await drain();
      return taken === null ? HELD_MS : IDLE_MS;
    };
    const loop = startLoop(
      `outbox ${topic}`,
      this.#store.log,
      step,
      topic === "send.critical" ? 0 : SPACING_MS,
    );
    this.#loops.set(topic, loop);
    return {
      stop: () => {
        this.#loops.delete(topic);
        return loop.stop();
      },
    };
  }

  reads(topic: Topic): boolean {
    return this.#loops.has(topic);
  }

  wake(topics: readonly Topic[]): void {
    for (const topic of topics) this.#loops.get(topic)?.wake();
  }

  async stop(): Promise<void> {
    await Promise.all([this.#poll, ...this.#loops.values()].map((loop) => loop.stop()));
  }
}
