import { setTimeout as sleep } from "node:timers/promises";

/** Whether the condition came true in time. The jitter keeps contenders for a lock out of step. */
export async function waitUntil(condition: () => boolean, timeoutMs: number): Promise<boolean> {
  const deadline = performance.now() + timeoutMs;
  while (!condition()) {
    if (performance.now() > deadline) return false;
    await sleep(10 + Math.random() * 30);
  }
  return true;
}
