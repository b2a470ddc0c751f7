import { readFileSync } from "node:fs";
import type { ConnectionOptions } from "node:tls";
import { TOPICS, type Topic } from "@textrail/domain";
import { countHandledError, describeError, type Logger, SettingsError, Unavailable } from "@textrail/runtime";
import type { Settings } from "@textrail/settings";
import kafkajs, { type Kafka, type SASLOptions } from "kafkajs";

export type KafkaSettings = Pick<Settings, Extract<keyof Settings, `KAFKA_${string}`>>;

/** Shorter than a transaction may stay idle, since the relay holds one open while it sends. */
const REQUEST_TIMEOUT_MS = 8000;

export function createKafka(settings: KafkaSettings, log: Logger): Kafka {
  return new kafkajs.Kafka({
    clientId: "textrail",
    brokers: settings.KAFKA_BROKERS ?? [],
    ssl: tlsOptions(settings),
    sasl: saslOptions(settings),
    connectionTimeout: 3000,
    requestTimeout: REQUEST_TIMEOUT_MS,
    // Our own loops retry for ever, and log when they do.
    retry: { retries: 3, initialRetryTime: 100, maxRetryTime: 1000 },
    logLevel: kafkajs.logLevel.WARN,
    logCreator: () => (entry) => {
      countHandledError("kafka_client");
      log.debug({ kafka: entry.namespace }, entry.log.message);
    },
  });
}

const REGION_IN_HOST = /\.([a-z]{2}(?:-[a-z]+)+-\d)\.amazonaws\.com/;

export function saslOptions(settings: KafkaSettings): SASLOptions | undefined {
  const mechanism = settings.KAFKA_SASL_MECHANISM;
  const { KAFKA_SASL_USERNAME: username, KAFKA_SASL_PASSWORD: password } = settings;
  if (mechanism !== "aws-msk-iam") return mechanism && ({ mechanism, username, password } as SASLOptions);
  const region =
    settings.KAFKA_AWS_REGION ??
    REGION_IN_HOST.exec(settings.KAFKA_BROKERS?.[0] ?? "")?.[1] ??
    process.env.AWS_REGION;
  if (!region) throw new SettingsError("KAFKA_AWS_REGION is missing; set it to the MSK cluster's region.");
  return {
    mechanism: "oauthbearer",
    // Asked for each connection, and again before a token runs out.
    async oauthBearerProvider() {
      const { generateAuthToken } = (await import("aws-msk-iam-sasl-signer-js")).default;
      return { value: (await generateAuthToken({ region })).token };
    },
  };
}

/** Names Kafka as the cause. Its sockets fail with the same codes as those to Postgres. */
export function blameKafka(error: unknown): never {
  if (error instanceof Unavailable) throw error;
  const { message } = describeError(error);
  // kafkajs takes the refusal of a token for success, and notices only that nothing answers afterwards.
  const cause = /^No brokers in the broker pool/.test(message)
    ? "it hung up after the login, as it does when it refuses one"
    : message;
  throw new Unavailable("kafka_unavailable", `Kafka cannot be used (${cause}).`, error);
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
  return (
    (settings.KAFKA_SSL ??
      Boolean(options.ca || options.cert || settings.KAFKA_SASL_MECHANISM === "aws-msk-iam")) &&
    options
  );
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
      await admin
        .createTopics({ topics, waitForLeaders: false })
        .catch((error: Error & { errors?: Error[] }) => {
          const names = topics.map(({ topic }) => topic).join(", ");
          const cause = describeError(error.errors?.[0] ?? error).message;
          const message = `Kafka lacks topics that Textrail cannot create (${cause}). Create them, and let its user describe, read and write them: ${names}.`;
          throw new Unavailable("kafka_unavailable", message);
        });
    }
    return clusterId;
  } catch (error) {
    return blameKafka(error);
  } finally {
    await admin.disconnect();
  }
}
