import { readFileSync } from "node:fs";
import type { ConnectionOptions } from "node:tls";
import { TOPICS, type Topic } from "@textrail/domain";
import { type Logger, type Settings, SettingsError } from "@textrail/runtime";
import kafkajs, { type Kafka, type SASLOptions } from "kafkajs";

export type KafkaSettings = Pick<Settings, Extract<keyof Settings, `KAFKA_${string}`>>;

/** Shorter than a transaction may stay idle, since the relay holds one open while it sends. */
const REQUEST_TIMEOUT_MS = 8000;

export function createKafka(settings: KafkaSettings, log: Logger): Kafka {
  const {
    KAFKA_SASL_MECHANISM: mechanism,
    KAFKA_SASL_USERNAME: username,
    KAFKA_SASL_PASSWORD: password,
  } = settings;
  return new kafkajs.Kafka({
    clientId: "textrail",
    brokers: settings.KAFKA_BROKERS ?? [],
    ssl: tlsOptions(settings),
    sasl: mechanism && ({ mechanism, username, password } as SASLOptions),
    connectionTimeout: 3000,
    requestTimeout: REQUEST_TIMEOUT_MS,
    // Our own loops retry for ever, and log when they do.
    retry: { retries: 3, initialRetryTime: 100, maxRetryTime: 1000 },
    logLevel: kafkajs.logLevel.WARN,
    logCreator: () => (entry) => log.debug({ kafka: entry.namespace }, entry.log.message),
  });
}

function tlsOptions(settings: KafkaSettings): ConnectionOptions | false {
  const read = (name: `KAFKA_SSL_${"CA" | "CERT" | "KEY"}_FILE`): Buffer | undefined => {
    const path = settings[name];
    try {
      return path === undefined ? undefined : readFileSync(path);
    } catch {
      throw new SettingsError(`${name} names ${path}, which cannot be read; check the path.`);
    }
  };
  const options = {
    ca: read("KAFKA_SSL_CA_FILE"),
    cert: read("KAFKA_SSL_CERT_FILE"),
    key: read("KAFKA_SSL_KEY_FILE"),
  };
  return (settings.KAFKA_SSL ?? Boolean(options.ca || options.cert)) && options;
}

export function topicName(settings: KafkaSettings, topic: Topic): string {
  return `${settings.KAFKA_TOPIC_PREFIX}.${topic}`;
}

/** A cluster, as the relay and the consumers use it. */
export interface Cluster {
  readonly kafka: Kafka;
  readonly settings: KafkaSettings;
  /** Call it before each new connection. */
  prepare(): Promise<unknown>;
}

export const USUAL_REPLICAS = 3;

/** Creates the topics that are missing, after `onMissing`. Returns the cluster's id. */
export async function ensureTopics(
  kafka: Kafka,
  settings: KafkaSettings,
  onMissing: () => Promise<void>,
): Promise<string> {
  const admin = kafka.admin();
  try {
    await admin.connect();
    const [{ brokers, clusterId }, existing] = [await admin.describeCluster(), await admin.listTopics()];
    const topics = TOPICS.map((topic) => topicName(settings, topic))
      .filter((topic) => !existing.includes(topic))
      .map((topic) => ({
        topic,
        numPartitions: settings.KAFKA_PARTITIONS,
        replicationFactor: settings.KAFKA_REPLICATION_FACTOR ?? Math.min(USUAL_REPLICAS, brokers.length),
      }));
    if (topics.length > 0) {
      await onMissing();
      await admin.createTopics({ topics, waitForLeaders: false });
    }
    return clusterId;
  } finally {
    await admin.disconnect();
  }
}
