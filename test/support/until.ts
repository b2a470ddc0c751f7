import { setTimeout as sleep } from "node:timers/promises";

/** Resolves to the first truthy result of `check`. A check that throws, as a failed `expect` does, is tried again. */
export async function until(check, { timeoutMs = 40_000, everyMs = 40 } = {}) {
  const giveUpAt = Date.now() + timeoutMs;
  for (;;) {
    let failure = new Error(`Still not true after ${timeoutMs} ms: ${check}`);
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      failure = error;
    }
    if (Date.now() > giveUpAt) throw failure;
    await sleep(everyMs);
  }
}
