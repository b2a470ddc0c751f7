import type { Logger } from "./log.ts";

/** Errors that are retried or passed over. None stops the work, and a rise in any is worth knowing of. */
export const HANDLED_ERRORS = [
  "deadlock",
  "lock_wait",
  "step_failed",
  "batch_split",
  "outcome_retried",
  "observation_dropped",
  "arrival_time_unknown",
  "call_not_steered",
  "number_not_looked_up",
  "lease_not_renewed",
  "cleanup_failed",
  "kafka_client",
  "settings_not_read",
] as const;
type HandledError = (typeof HANDLED_ERRORS)[number];

const counts = new Map<HandledError, number>(HANDLED_ERRORS.map((kind) => [kind, 0]));

export const handledErrorCounts: ReadonlyMap<HandledError, number> = counts;

export function countHandledError(kind: HandledError): number {
  const count = (counts.get(kind) ?? 0) + 1;
  counts.set(kind, count);
  return count;
}

/** Counts it, and logs the 1st, 2nd, 4th, 8th and so on: an outage must not flood the log. */
export function noteHandledError(log: Logger, kind: HandledError, error: unknown): void {
  const count = countHandledError(kind);
  if (Number.isInteger(Math.log2(count))) log.warn({ kind, count, err: error }, "setback");
}
