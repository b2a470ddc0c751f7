import { type Instant, MINUTE, SECOND } from "./time.ts";

/** Time enough for a change of settings to reach every process. */
export const ROLLOUT_MS = 10 * MINUTE;
const RETRY_MS = 5 * SECOND;

/**
 * For work that needs something which this process's settings lack, and a newer process's may have.
 * Says when to offer it again, or null once it has waited for longer than a rollout takes.
 */
export function duringRollout(waitingSince: Instant, now: Instant): Instant | null {
  return now - waitingSince < ROLLOUT_MS ? now + RETRY_MS : null;
}
