import type { Topic } from "@textrail/domain";
import { type Store, takeFromOutbox } from "@textrail/store";
import kafkajs, { type Kafka, type Producer } from "kafkajs";
import { ensureTopics, type KafkaSettings, topicName } from "./client.ts";

/** Even all on one partition, these stay under a broker's default limit of 1 MB. */
const RECORDS_PER_SEND = 750;

/** Moves the outbox to Kafka. A row is deleted only once every replica in sync has its events. */
export class Relay {
  readonly #store: Store;
  readonly #kafka: Kafka;
  readonly #settings: KafkaSettings;
  #producer: Promise<Producer> | null = null;

  constructor(store: Store, kafka: Kafka, settings: KafkaSettings) {
    this.#store = store;
    this.#kafka = kafka;
    this.#settings = settings;
  }

  async drain(topic: Topic): Promise<number | null> {
    this.#producer ??= this.#connect();
    const connecting = this.#producer;
    try {
      const producer = await connecting;
      return await this.#store.transact(async (tx) => {
        const events = await takeFromOutbox(tx.sql, topic);
        const messages = (events ?? []).map((event) => ({ key: event.stream, value: JSON.stringify(event) }));
        for (let start = 0; start < messages.length; start += RECORDS_PER_SEND) {
          const some = messages.slice(start, start + RECORDS_PER_SEND);
          await producer.send({ topic: topicName(this.#settings, topic), acks: -1, messages: some });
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
    await connecting?.then((producer) => producer.disconnect()).catch(() => {});
  }

  async #connect(): Promise<Producer> {
    await ensureTopics(this.#kafka, this.#settings);
    const producer = this.#kafka.producer({
      allowAutoTopicCreation: false,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    });
    await producer.connect();
    return producer;
  }
}
