const WINDOW_MS = 500;
const BUSY_SHARE = 0.97;
const STRETCH = 3;

let latest = performance.eventLoopUtilization();
let isSaturated = false;

/**
 * The time to leave between two batches. It is longer while the event loop hardly rests: callers are then kept
 * waiting anyway, and larger batches cost less.
 */
export function underLoad(spacingMs: number): number {
  const { idle, active, utilization } = performance.eventLoopUtilization(latest);
  if (idle + active >= WINDOW_MS) {
    latest = performance.eventLoopUtilization();
    isSaturated = utilization > BUSY_SHARE;
  }
  return isSaturated ? spacingMs * STRETCH : spacingMs;
}
