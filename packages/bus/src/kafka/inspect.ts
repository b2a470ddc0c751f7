import { TOPICS } from "@textrail/domain";
import type { Logger } from "@textrail/runtime";
import { createKafka, type KafkaSettings, topicName } from "./client.ts";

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
