import { setFlagsFromString } from "node:v8";
import type { Logger } from "@textrail/runtime";

type Step = () => Promise<unknown>;

/** Runs `work`, and then undoes what it started, last thing first, whether or not it failed. */
export async function withCleanup<Result>(
  work: (defer: (step: Step) => void) => Promise<Result>,
): Promise<Result> {
  const steps: Step[] = [];
  try {
    return await work((step) => steps.unshift(step));
  } finally {
    for (const step of steps) await step();
  }
}

export type Defer = (step: Step) => void;

/** Longer than a provider call with the default timeout. What is cut short after it becomes `unknown`. */
const DRAIN_MS = 25_000;

export interface Lifetime {
  readonly defer: Defer;
  /** A start-up that is waiting throws its reason. */
  readonly stopping: AbortSignal;
}

/** Runs what `start` starts until SIGTERM or SIGINT, then drains it. */
export async function runUntilSignal(
  log: Logger,
  start: (lifetime: Lifetime) => Promise<void>,
): Promise<void> {
  // On a large machine V8 lets the heap grow to four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=120");
  // After one burst, V8 would take a request's objects to be long-lived, and leave them all to full collections.
  setFlagsFromString("--no-allocation-site-pretenuring");
  process.removeAllListeners("warning").on("warning", (warning) => log.debug({ err: warning }, "warning"));
  process.on("uncaughtException", (error) => {
    // Node's own report would print whatever a library has hung on the error.
    log.fatal({ err: error }, "crashed");
    process.exit(1);
  });
  const stopping = new AbortController();
  const signalled = new Promise<string>((resolve) => {
    // Not `once`: under npm, one Ctrl-C arrives twice.
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, resolve);
  }).then((signal) => {
    log.info({ signal }, "draining");
    stopping.abort();
    setTimeout(() => {
      log.error("the drain took too long");
      process.exit(1);
    }, DRAIN_MS).unref();
  });
  await withCleanup(async (defer) => {
    await start({ defer, stopping: stopping.signal });
    await signalled;
  }).catch((error) => {
    if (error !== stopping.signal.reason) throw error;
  });
  log.info("stopped");
}
