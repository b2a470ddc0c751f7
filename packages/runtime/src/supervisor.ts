import { isDeepStrictEqual } from "node:util";
import type { Stoppable } from "./loop.ts";

export interface WantedWorker {
  readonly name: string;
  /** What it was started with. When that changes, it is replaced. */
  readonly settings?: unknown;
  start(): Stoppable;
}

/** Keeps running the workers that `wanted` lists for the source's latest value. One that stops finishes its work. */
export function supervise<Value>(
  source: { current(): Value; onChange(listener: (value: Value) => void): () => void },
  wanted: (value: Value) => WantedWorker[],
): Stoppable {
  const running = new Map<string, { readonly settings: unknown; readonly worker: Stoppable }>();
  let stopped: Promise<unknown> = Promise.resolve();

  function match(workers: readonly WantedWorker[]): void {
    const byName = new Map(workers.map((each) => [each.name, each]));
    for (const [name, { settings, worker }] of running) {
      if (byName.has(name) && isDeepStrictEqual(byName.get(name)?.settings, settings)) continue;
      running.delete(name);
      stopped = Promise.all([stopped, worker.stop()]).then(() => {});
    }
    for (const { name, settings, start } of byName.values())
      if (!running.has(name)) running.set(name, { settings, worker: start() });
  }

  match(wanted(source.current()));
  const unsubscribe = source.onChange((value) => match(wanted(value)));
  return {
    async stop() {
      unsubscribe();
      match([]);
      await stopped;
    },
  };
}
