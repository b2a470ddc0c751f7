import { setTimeout as sleep } from "node:timers/promises";
import type { PublicEvent } from "@textrail/domain";
import { type Stoppable, startLoop, Unavailable } from "@textrail/runtime";
import type { Store } from "@textrail/store";
import type { EachBatchPayload, Kafka, KafkaMessage } from "kafkajs";
import type { Subscription } from "../bus.ts";
import { bury, deliver } from "../deliver.ts";
import { ensureTopics, type KafkaSettings, topicName } from "./client.ts";

/** How long a dead worker's partitions lie idle. */
const SESSION_TIMEOUT_MS = 6000;
const HEARTBEAT_MS = 1000;
const MAX_BYTES_PER_PARTITION = 256 * 1024;
const OUTAGE_RETRY_MS = 500;

/** One consumer group to a topic. A consumer that crashes, for whatever cause, is replaced by a new one. */
export function startConsumer(
  store: Store,
  kafka: Kafka,
  settings: KafkaSettings,
  subscription: Subscription,
): Stoppable {
  const topic = topicName(settings, subscription.topic);
  return startLoop(`consumer ${subscription.topic}`, store.log, async (stopping) => {
    await ensureTopics(kafka, settings);
    const consumer = kafka.consumer({
      groupId: consumerGroup(topic),
      sessionTimeout: SESSION_TIMEOUT_MS,
      rebalanceTimeout: SESSION_TIMEOUT_MS,
      heartbeatInterval: HEARTBEAT_MS,
      maxWaitTimeInMs: HEARTBEAT_MS,
      maxBytesPerPartition: MAX_BYTES_PER_PARTITION,
      allowAutoTopicCreation: false,
      retry: { retries: 5, initialRetryTime: 100, maxRetryTime: 1000, restartOnFailure: async () => false },
    });
    let end = (_error?: Error): void => {};
    const ended = new Promise<Error | undefined>((resolve) => {
      end = resolve;
    });
    const onStop = (): void => end();
    stopping.addEventListener("abort", onStop);
    consumer.on(consumer.events.CRASH, ({ payload }) => end(payload.error));
    try {
      await consumer.connect();
      await consumer.subscribe({ topic, fromBeginning: true });
      await consumer.run({
        eachBatchAutoResolve: false,
        eachBatch: (payload) => consume(store, subscription, payload),
      });
      const crash = stopping.aborted ? undefined : await ended;
      if (crash) throw crash;
      return 0;
    } finally {
      stopping.removeEventListener("abort", onStop);
      await consumer.disconnect().catch(() => {});
    }
  });
}

export function consumerGroup(topic: string): string {
  return `${topic}.workers`;
}

/** The offset moves only after the commit, and waits out a Postgres outage. */
async function consume(store: Store, subscription: Subscription, payload: EachBatchPayload): Promise<void> {
  const { batch, heartbeat, isRunning, isStale, resolveOffset } = payload;
  // kafkajs sends no heartbeats of its own while a handler runs.
  const beating = setInterval(() => heartbeat().catch(() => {}), HEARTBEAT_MS);
  const events = batch.messages.map(readEvent);
  try {
    while (isRunning() && !isStale()) {
      try {
        await deliver(
          store,
          subscription,
          events.filter((event) => event !== null),
        );
        for (const record of batch.messages.filter((_, index) => !events[index])) {
          await bury(
            store,
            subscription,
            null,
            new Error(`Partition ${batch.partition}, offset ${record.offset}, is no event`),
          );
        }
        return resolveOffset(batch.lastOffset());
      } catch (error) {
        if (!(error instanceof Unavailable)) throw error;
        await sleep(OUTAGE_RETRY_MS);
      }
    }
  } finally {
    clearInterval(beating);
  }
}

function readEvent({ value }: KafkaMessage): PublicEvent | null {
  try {
    const event = JSON.parse(String(value)) as PublicEvent;
    const isName = (part: unknown): boolean => typeof part === "string" && /^[\w.-]{1,200}$/.test(part);
    return [event.id, event.type, event.tenant, event.stream].every(isName) ? event : null;
  } catch {
    return null;
  }
}
