import { SECOND } from "@textrail/domain";
import type { Logger } from "../log.ts";
import type { Instruments } from "./instruments.ts";

/** The state of the whole installation, which every process reports: help, then labels. */
const GAUGES = {
  trouble: ["1 for each trouble that the console shows.", "tenant", "code", "subject", "severity"],
  messages: ["Messages accepted in the last 24 hours, by present status.", "tenant", "status", "priority"],
  backlog_age_seconds: ["How long the first message in a sender's line has been due.", "sender", "priority"],
  outbox_age_seconds: ["The age of the oldest event that has not left the outbox.", "topic"],
  account_breaker_open: ["1 while the account's breaker is open.", "account"],
  account_gives_receipts: ["0 if the account's settings say that it gives no receipts.", "account"],
  sender_breaker_open: ["1 while the sender's breaker is open.", "sender"],
  sender_paused: ["1 while an operator has the sender paused.", "sender"],
  unknown_messages: ["Messages whose outcome is unknown now.", "tenant"],
  dead_letters: ["Events and jobs that kept failing."],
  webhook_failures: ["Webhooks to callers that were given up on.", "tenant"],
  jobs: ["Waiting jobs, due or not.", "queue"],
  job_age_seconds: ["How long the first unclaimed job has been due.", "queue"],
  kafka_lag: ["Records that the topic's workers have not handled.", "topic"],
  kafka_committed_offset: ["The workers' offsets, summed over the topic's partitions.", "topic"],
} as const;

export interface Reading {
  readonly gauge: keyof typeof GAUGES;
  readonly labels: Readonly<Record<string, string>>;
  readonly value: number;
}

/** By name, what a scrape asks. */
export type GaugeSources = Readonly<Record<string, () => Promise<Reading[]>>>;

const PATIENCE_MS = 3 * SECOND;

/** Returns the function that reads the sources. One that fails or is slow loses its gauges, and is marked down. */
export function gaugeReader(
  instruments: Instruments,
  sources: GaugeSources,
  log: Logger,
): () => Promise<void> {
  const gauges = new Map(
    Object.entries(GAUGES).map(([name, [help, ...labels]]) => [
      name,
      instruments.gauge<string>(name, help, labels),
    ]),
  );
  const up = instruments.gauge("source_up", "1 if this scrape could read the source.", ["source"]);
  const unanswered = new Map<string, Promise<Reading[] | null>>();

  /** Scrapes share a question that is still open, so that they do not pile up on a source that hangs. */
  function ask(source: string, read: () => Promise<Reading[]>): Promise<Reading[] | null> {
    const answer =
      unanswered.get(source) ??
      read()
        .catch((error: unknown) => {
          log.warn({ source, err: error }, "gauges not read");
          return null;
        })
        .finally(() => unanswered.delete(source));
    unanswered.set(source, answer);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS, null);
      void answer.then(resolve).then(() => clearTimeout(timer));
    });
  }

  return async () => {
    const answers = await Promise.all(
      Object.entries(sources).map(async ([source, read]) => ({ source, readings: await ask(source, read) })),
    );
    // Removed, where `reset` would leave a gauge without labels at a false zero.
    for (const gauge of gauges.values()) {
      gauge.reset();
      gauge.remove({});
    }
    for (const { source, readings } of answers) {
      up.set({ source }, readings ? 1 : 0);
      for (const { gauge, labels, value } of readings ?? []) gauges.get(gauge)?.set(labels, value);
    }
  };
}
