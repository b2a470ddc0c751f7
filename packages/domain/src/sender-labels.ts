// Events name a sender by its id alone. Its number is kept here, so that old messages show it after it changes or goes.
import { type SenderPolicy, senderLabel } from "./policy.ts";
import type { Instant } from "./time.ts";

export interface SenderLabel {
  readonly id: string;
  readonly label: string;
  readonly since: Instant;
}

const MAX_LABELS_KEPT = 5000;

/** Returns `managed` itself when it knows them all. */
export function withSenderLabels<Managed extends { readonly senderLabels?: readonly SenderLabel[] }>(
  managed: Managed,
  senders: readonly SenderPolicy[],
  now: Instant,
): Managed {
  const { senderLabels: known = [] } = managed;
  const latest = new Map(known.map(({ id, label }) => [id, label]));
  const fresh = senders
    .map((sender) => ({ id: sender.id, label: senderLabel(sender), since: now }))
    .filter(({ id, label }) => latest.get(id) !== label);
  return fresh.length === 0
    ? managed
    : { ...managed, senderLabels: [...known, ...fresh].slice(-MAX_LABELS_KEPT) };
}

/** `labels` are one sender's, oldest first. The first also stands for the time before any were kept. */
export function labelAt(labels: readonly SenderLabel[], at: Instant): string | undefined {
  return (labels.findLast(({ since }) => since <= at) ?? labels[0])?.label;
}
