import { HOUR, TOPICS, type Topic } from "@textrail/domain";
import { countHandledError, startLoop } from "@textrail/runtime";
import { beginRequeue, requeueIfMoved, type Store, takeFromOutbox } from "@textrail/store";
import kafkajs, { type Producer } from "kafkajs";
import type { Bus } from "../bus.ts";
import { OutboxReader } from "../outbox-reader.ts";
import {
  blameKafka,
  type Cluster,
  createKafka,
  ensureTopics,
  type KafkaSettings,
  topicName,
} from "./client.ts";
import { startConsumer } from "./consumer.ts";
import { readLag } from "./inspect.ts";

/** Starts whether or not Kafka is up: until it is, events wait in the outbox. */
export function startKafkaBus(store: Store, settings: KafkaSettings): Bus {
  const kafka = createKafka(settings, store.log);
  // Whatever a missing topic held is lost, and a wiped broker may well come back with the same cluster id.
  const prepare = (): Promise<string> =>
    ensureTopics(kafka, settings, async () => {
      await store.query(beginRequeue);
      setUp.wake();
    });
  const cluster = { kafka, settings, prepare };
  const relay = new Relay(store, cluster);
  const reader = new OutboxReader(store);
  for (const topic of TOPICS) reader.read(topic, () => relay.drain(topic));
  const setUp = startLoop("bus set-up", store.log, async (stopping) => {
    await requeueIfMoved(store, `kafka ${await prepare()} ${settings.KAFKA_TOPIC_PREFIX}`, stopping);
    return HOUR;
  });
  store.monitor.onNewServer(setUp.wake);

  // Without webhooks, no service of ours need read the public topic.
  const worked = (): Topic[] =>
    TOPICS.filter(
      (topic) => topic !== "events" || [...store.tenants.values()].some(({ webhooks }) => webhooks[0]),
    );

  return {
    gaugeSources: { kafka: () => readLag(kafka, settings, worked()) },
    subscribe: (subscription) => startConsumer(store, cluster, subscription),
    async stop() {
      await Promise.all([setUp.stop(), reader.stop()]);
      await relay.close();
    },
  };
}

/** Even all on one partition, these stay under a broker's default limit of 1 MB. */
const RECORDS_PER_SEND = 750;

/** Moves the outbox to Kafka. A row is deleted only once every replica in sync has its events. */
class Relay {
  readonly #store: Store;
  readonly #cluster: Cluster;
  #producer: Promise<Producer> | null = null;

  constructor(store: Store, cluster: Cluster) {
    this.#store = store;
    this.#cluster = cluster;
  }

  async drain(topic: Topic): Promise<number | null> {
    this.#producer ??= this.#connect();
    const connecting = this.#producer;
    try {
      const producer = await connecting;
      return await this.#store.transact(async (tx) => {
        const events = await takeFromOutbox(tx.sql, topic);
        const timestamp = String(Math.floor(tx.now));
        const messages = (events ?? []).map((event) => ({
          key: event.stream,
          value: JSON.stringify(event),
          timestamp,
        }));
        for (let start = 0; start < messages.length; start += RECORDS_PER_SEND) {
          const some = messages.slice(start, start + RECORDS_PER_SEND);
          await producer
            .send({ topic: topicName(this.#cluster.settings, topic), acks: -1, messages: some })
            .catch(blameKafka);
        }
        return events?.length ?? null;
      });
    } catch (error) {
      // A new producer starts from the seed brokers again, which an old one may never do.
      if (this.#producer === connecting) void this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    const connecting = this.#producer;
    this.#producer = null;
    await connecting
      ?.then((producer) => producer.disconnect())
      .catch(() => countHandledError("kafka_client"));
  }

  async #connect(): Promise<Producer> {
    await this.#cluster.prepare();
    const producer = this.#cluster.kafka.producer({
      allowAutoTopicCreation: false,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    });
    await producer.connect().catch(blameKafka);
    return producer;
  }
}
