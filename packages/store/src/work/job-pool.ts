import { DAY, SECOND } from "@textrail/domain";
import { type Loop, startLoop, together } from "@textrail/runtime";
import type { Store } from "../store.ts";
import { type JobWorker, startJobWorker } from "./job-worker.ts";
import { firstDueJobs } from "./jobs.ts";

/** Only a dead process's jobs wait for this: a live one wakes its own pool. */
const POLL_MS = 2 * SECOND;

/**
 * Workers that cannot hold each other up, and that share one poll, so that an idle one costs nothing.
 * Wake the pool after scheduling a job for it.
 */
export function startJobPool<Payload = null>(
  store: Store,
  name: string,
  workers: readonly JobWorker<Payload>[],
): Loop {
  const onIdle = (): number => {
    watcher.wake();
    return DAY;
  };
  const started = workers.map((worker) => ({ worker, loop: startJobWorker(store, worker, onIdle) }));
  const loops = new Map(started.flatMap(({ worker, loop }) => worker.queues.map((queue) => [queue, loop])));
  const watcher = startLoop(name, store.log, async () => {
    if (loops.size === 0) return DAY;
    const due = await store.query((sql) => firstDueJobs(sql, [...loops.keys()]));
    let waitMs = POLL_MS;
    for (const { queue, dueAt } of due) {
      const leftMs = dueAt.getTime() - Date.now();
      if (leftMs > 0) waitMs = Math.min(waitMs, leftMs);
      else loops.get(queue)?.wake();
    }
    return waitMs;
  });
  return { wake: watcher.wake, stop: together([watcher, ...started.map(({ loop }) => loop)]).stop };
}
