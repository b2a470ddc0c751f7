import { setTimeout as sleep } from "node:timers/promises";
import type { PublicEvent } from "@textrail/domain";
import {
  Batcher,
  countHandledError,
  currentTime,
  type Stoppable,
  startLoop,
  Unavailable,
} from "@textrail/runtime";
import type { Store } from "@textrail/store";
import type { Batch, EachBatchPayload, Kafka, KafkaMessage } from "kafkajs";
import { deliver, type Subscription, toDeadLetter } from "../bus.ts";
import { blameKafka, type Cluster, topicName } from "./client.ts";

/** How long a dead worker's partitions lie idle. */
const SESSION_TIMEOUT_MS = 6000;
const HEARTBEAT_MS = 2000;
const MAX_BYTES_PER_PARTITION = 128 * 1024;
const PARTITIONS_AT_ONCE = 6;
const OUTAGE_RETRY_MS = 500;
/** A record's time may come from another clock than its event's. */
const CLOCK_MARGIN_MS = 60_000;

/** One consumer group to a topic. A consumer that crashes, for whatever cause, is replaced by a new one. */
export function startConsumer(
  store: Store,
  { kafka, settings, prepare }: Cluster,
  subscription: Subscription,
): Stoppable {
  const topic = topicName(settings, subscription.topic);
  // One fetch brings a batch for each partition, and they share a transaction.
  const batches = new Batcher<Batch, void>({
    flush: (each) => deliverBatches(store, subscription, each),
    maxBatch: PARTITIONS_AT_ONCE,
    maxWaiting: 2 * PARTITIONS_AT_ONCE,
    spacingMs: 0,
  });
  return startLoop(`consumer ${subscription.topic}`, store.log, async (stopping, recovered) => {
    await prepare();
    const consumer = kafka.consumer({
      groupId: consumerGroup(topic),
      sessionTimeout: SESSION_TIMEOUT_MS,
      rebalanceTimeout: SESSION_TIMEOUT_MS,
      // The least time between two. At the full interval, kafkajs would skip every other one.
      heartbeatInterval: HEARTBEAT_MS / 2,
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
    consumer.on(consumer.events.GROUP_JOIN, recovered);
    consumer.on(consumer.events.CRASH, ({ payload }) => end(payload.error));
    try {
      await consumer.connect();
      await consumer.subscribe({ topic, fromBeginning: true });
      await consumer.run({
        eachBatchAutoResolve: false,
        partitionsConsumedConcurrently: PARTITIONS_AT_ONCE,
        async eachBatch(payload) {
          const offset = await firstWanted(kafka, subscription, payload.batch);
          if (offset) consumer.seek({ topic, partition: payload.batch.partition, offset });
          else await consume(payload, (batch) => batches.add(batch));
        },
      });
      const crash = stopping.aborted ? undefined : await ended;
      if (crash) throw crash;
      return 0;
    } catch (error) {
      return blameKafka(error);
    } finally {
      stopping.removeEventListener("abort", onStop);
      await consumer.disconnect().catch(() => countHandledError("kafka_client"));
    }
  });
}

export function consumerGroup(topic: string): string {
  return `${topic}.workers`;
}

/** Where to go on from, if the whole batch is from before the subscriber's time. */
async function firstWanted(kafka: Kafka, { since }: Subscription, batch: Batch): Promise<string | undefined> {
  const newest = Math.max(...batch.messages.map(({ timestamp }) => Number(timestamp)));
  if (!since || newest > currentTime() - CLOCK_MARGIN_MS) return undefined;
  const admin = kafka.admin();
  try {
    const from = (await since()) - CLOCK_MARGIN_MS;
    if (newest >= from) return undefined;
    await admin.connect();
    const offsets = await admin.fetchTopicOffsetsByTimestamp(batch.topic, from);
    const { offset = "0" } = offsets.find(({ partition }) => partition === batch.partition) ?? {};
    return BigInt(offset) > BigInt(batch.lastOffset()) ? offset : undefined;
  } catch {
    // Reading it all is only slower.
    countHandledError("kafka_client");
    return undefined;
  } finally {
    await admin.disconnect();
  }
}

/** The offset moves only after the commit, and waits out a Postgres outage. */
async function consume(payload: EachBatchPayload, handle: (batch: Batch) => Promise<void>): Promise<void> {
  const { batch, heartbeat, isRunning, isStale, resolveOffset } = payload;
  // kafkajs sends no heartbeats of its own while a handler runs.
  const beating = setInterval(() => heartbeat().catch(() => countHandledError("kafka_client")), HEARTBEAT_MS);
  try {
    while (isRunning() && !isStale()) {
      try {
        await handle(batch);
        return resolveOffset(batch.lastOffset());
      } catch (error) {
        if (!(error instanceof Unavailable)) throw error;
        countHandledError("step_failed");
        await sleep(OUTAGE_RETRY_MS);
      }
    }
  } finally {
    clearInterval(beating);
  }
}

async function deliverBatches(store: Store, subscription: Subscription, batches: Batch[]): Promise<never[]> {
  const records = batches.flatMap(({ partition, messages }) =>
    messages.map((message) => ({ partition, offset: message.offset, event: readEvent(message) })),
  );
  await deliver(
    store,
    subscription,
    records.flatMap(({ event }) => event ?? []),
  );
  for (const { partition, offset } of records.filter(({ event }) => !event)) {
    await toDeadLetter(
      store,
      subscription,
      null,
      new Error(`Partition ${partition}, offset ${offset}, is no event`),
    );
  }
  return [];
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
