/** In order: a message's status only ever moves to the right. */
export const STATUSES = [
  "queued",
  "sending",
  "unknown",
  "submitted",
  "sent",
  "suppressed",
  "canceled",
  "expired",
  "failed",
  "undelivered",
  "delivered",
] as const;

export type Status = (typeof STATUSES)[number];

export function outranks(status: Status, other: Status): boolean {
  return STATUSES.indexOf(status) > STATUSES.indexOf(other);
}

export function furthest<S extends Status>(first: S, second: S): S {
  return outranks(second, first) ? second : first;
}

/** No attempt will start any more, though a late receipt may still move the status on. */
export function isFinal(status: Status): boolean {
  return outranks(status, "sent");
}
