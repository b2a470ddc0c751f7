const MAX_STRETCH = 1.5;
const WINDOW_MS = 500;
const BUSY_SHARE = 0.95;

/**
 * Calls `start` once `spacingMs` have passed since the last batch began, and returns a way to cancel that.
 * A saturated process waits on until it runs out of other work, up to half as long again: its callers are kept
 * waiting anyway, and a larger batch costs less.
 */
export function afterSpacing(lastStart: number, spacingMs: number, start: () => void): () => void {
  const latest = lastStart + spacingMs * (isSaturated() ? MAX_STRETCH : 1);
  const hasTime = (): boolean => latest - performance.now() >= 1;
  if (!hasTime()) {
    const immediate = setImmediate(start);
    return () => clearImmediate(immediate);
  }
  const waitForRest = (): void => {
    const { idleTime } = performance.nodeTiming;
    if (hasTime())
      timer = setTimeout(() => (performance.nodeTiming.idleTime > idleTime ? start() : waitForRest()), 1);
    else start();
  };
  let timer = setTimeout(waitForRest, Math.max(0, lastStart + spacingMs - performance.now()));
  return () => clearTimeout(timer);
}

let lastWindow = performance.eventLoopUtilization();
let wasSaturated = false;

/** Whether the event loop hardly rested in the last window. It keeps no timer. */
function isSaturated(): boolean {
  const { idle, active, utilization } = performance.eventLoopUtilization(lastWindow);
  if (idle + active >= WINDOW_MS) {
    lastWindow = performance.eventLoopUtilization();
    wasSaturated = utilization > BUSY_SHARE;
  }
  return wasSaturated;
}
