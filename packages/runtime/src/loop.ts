import { type Backoff, backoffMs, type ProcessReport } from "@textrail/domain";
import { countHandledError } from "./handled-errors.ts";
import type { Logger } from "./log.ts";
import { afterSpacing } from "./spacing.ts";

export interface Stoppable {
  stop(): Promise<void>;
}

export interface Service extends Stoppable {
  /** Its part of what its process reports. */
  report?(): Partial<ProcessReport>;
}

export interface Loop extends Stoppable {
  /** Runs the next step now. A wake during a step is not lost. */
  wake(): void;
}

interface FailingLoop {
  readonly name: string;
  /** By `performance.now()`. */
  readonly since: number;
  readonly error: unknown;
}

const failing = new Map<AbortController, FailingLoop>();

/** The loops of this process whose last step threw. */
export function failingLoops(): FailingLoop[] {
  return [...failing.values()];
}

/** For a step that is needed again only when it is woken. The longest wait that a timer takes. */
export const FOREVER_MS = 2 ** 31 - 1;

const ERROR_BACKOFF: Backoff = { firstMs: 200, capMs: 2000 };

/**
 * Repeats `step`, which says how many milliseconds may pass before it is needed again.
 * A step that throws is logged and tried again, so a service outlives its dependencies' outages.
 * One that runs for long calls `recovered` once it is under way.
 * Steps start at least `spacingMs` apart, however often it is woken, so that under load they are fewer and larger.
 */
export function startLoop(
  name: string,
  log: Logger,
  step: (stopping: AbortSignal, recovered: () => void) => Promise<number>,
  spacingMs = 0,
): Loop {
  const stopping = new AbortController();
  let woken = false;
  let failures = 0;
  let isUnderWay = false;
  let interrupt = (): void => {};

  const pause = (ms: number): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      interrupt = () => {
        clearTimeout(timer);
        resolve();
      };
    });

  function recovered(): void {
    if (failures > 0) log.info({ loop: name, failures }, "recovered");
    failures = 0;
    isUnderWay = true;
    failing.delete(stopping);
  }

  async function run(): Promise<void> {
    while (!stopping.signal.aborted) {
      woken = false;
      isUnderWay = false;
      const startedAt = performance.now();
      let waitMs: number;
      try {
        waitMs = await step(stopping.signal, recovered);
        recovered();
      } catch (error) {
        failures += 1;
        countHandledError("step_failed");
        const since = failing.get(stopping)?.since ?? (isUnderWay ? performance.now() : startedAt);
        failing.set(stopping, { name, since, error });
        // The 1st, 2nd, 4th, 8th and so on: an outage must not flood the log.
        if (Number.isInteger(Math.log2(failures)))
          log.error({ loop: name, failures, err: error }, "step failed");
        waitMs = backoffMs(ERROR_BACKOFF, failures, Math.random());
        woken = false;
      }
      if (waitMs > 0 && !woken && !stopping.signal.aborted) await pause(waitMs);
      if (spacingMs > 0) await new Promise<void>((resolve) => afterSpacing(startedAt, spacingMs, resolve));
    }
  }

  const finished = Promise.resolve()
    .then(run)
    .finally(() => failing.delete(stopping));
  return {
    wake() {
      woken = true;
      if (failures === 0) interrupt();
    },
    stop() {
      stopping.abort();
      interrupt();
      return finished;
    },
  };
}

export function together(parts: readonly Stoppable[]): Stoppable {
  return { stop: async () => void (await Promise.all(parts.map((part) => part.stop()))) };
}
