import { TOPICS, type Topic } from "@textrail/domain";
import type { Logger } from "@textrail/runtime";
import type { Reading } from "@textrail/runtime/metrics";
import type { Admin, Kafka } from "kafkajs";
import { createKafka, type KafkaSettings, topicName } from "./client.ts";
import { consumerGroup } from "./consumer.ts";

export { type KafkaSettings, USUAL_REPLICAS } from "./client.ts";

export interface TopicFacts {
  readonly name: string;
  readonly partitions: readonly { leader: number; replicas: number[]; isr: number[] }[];
}

export interface ClusterFacts {
  readonly brokers: number;
  readonly topics: readonly TopicFacts[];
  readonly missingTopics: readonly string[];
}

/** Describes only topics that exist, since asking about another can create it. */
export async function inspectKafka(settings: KafkaSettings, log: Logger): Promise<ClusterFacts> {
  const admin = createKafka(settings, log).admin({ retry: { retries: 0 } });
  try {
    await admin.connect();
    const [{ brokers }, existing] = [await admin.describeCluster(), await admin.listTopics()];
    const wanted = TOPICS.map((topic) => topicName(settings, topic));
    const present = wanted.filter((name) => existing.includes(name));
    const topics = present.length > 0 ? (await admin.fetchTopicMetadata({ topics: present })).topics : [];
    return {
      brokers: brokers.length,
      topics,
      missingTopics: wanted.filter((name) => !present.includes(name)),
    };
  } finally {
    await admin.disconnect();
  }
}

/** Asks the brokers rather than our consumers, so that the lag of a service that is down shows too. */
export async function readLag(
  kafka: Kafka,
  settings: KafkaSettings,
  topics: readonly Topic[],
): Promise<Reading[]> {
  const admin = kafka.admin({ retry: { retries: 0 } });
  try {
    await admin.connect();
    const readings: Reading[] = [];
    for (const topic of topics) {
      const { lag, committed } = await progress(admin, topicName(settings, topic));
      readings.push(
        { gauge: "kafka_lag", labels: { topic }, value: lag },
        { gauge: "kafka_committed_offset", labels: { topic }, value: committed },
      );
    }
    return readings;
  } finally {
    await admin.disconnect();
  }
}

async function progress(admin: Admin, topic: string): Promise<{ lag: number; committed: number }> {
  const [group] = await admin.fetchOffsets({ groupId: consumerGroup(topic), topics: [topic] });
  const offsets = new Map(group?.partitions.map(({ partition, offset }) => [partition, Number(offset)]));
  let lag = 0;
  let committed = 0;
  for (const { partition, low, high } of await admin.fetchTopicOffsets(topic)) {
    // A group that has committed nothing is at -1, and will start from the oldest record.
    const position = Math.max(offsets.get(partition) ?? 0, Number(low));
    lag += Math.max(0, Number(high) - position);
    committed += position;
  }
  return { lag, committed };
}
