import {
  type ClusterFacts,
  inspectKafka,
  type KafkaSettings,
  type TopicFacts,
  USUAL_REPLICAS,
} from "@textrail/bus/inspect";
import { createLogger } from "@textrail/runtime";
import type { Settings } from "@textrail/settings";
import { attempt, error, type Finding, ok, unchecked, warning } from "./findings.ts";

export async function checkKafka(settings: Partial<Settings>): Promise<Finding[]> {
  const { KAFKA_TOPIC_PREFIX, KAFKA_PARTITIONS } = settings;
  if (!("KAFKA_BROKERS" in settings) || !KAFKA_TOPIC_PREFIX || !KAFKA_PARTITIONS)
    return [unchecked("connection", "valid KAFKA_ settings")];
  if (!settings.KAFKA_BROKERS)
    return [ok("bus", "KAFKA_BROKERS is not set, so Postgres carries the events.")];
  const kafka: KafkaSettings = { ...settings, KAFKA_TOPIC_PREFIX, KAFKA_PARTITIONS };
  const remedy = "Check KAFKA_BROKERS, the KAFKA_SSL and KAFKA_SASL settings, and that the brokers are up.";
  return attempt("connection", remedy, async () =>
    judgeCluster(await inspectKafka(kafka, createLogger("silent")), kafka.KAFKA_REPLICATION_FACTOR),
  );
}

export function judgeCluster({ brokers, topics, missingTopics }: ClusterFacts, factor = 1): Finding[] {
  const findings = [ok("connection", `Brokers that are up: ${brokers}.`)];
  if (missingTopics.length > 0) {
    const detail = `Missing: ${missingTopics.join(", ")}.`;
    findings.push(
      factor > brokers
        ? error(
            "topics",
            `${detail} They cannot have ${factor} replicas.`,
            "Lower KAFKA_REPLICATION_FACTOR, or add brokers.",
          )
        : warning("topics", detail, "Start `textrail serve`, which creates them if its Kafka user may."),
    );
  }
  return [...findings, ...topics.map(judgeTopic)];
}

function judgeTopic({ name, partitions }: TopicFacts): Finding {
  const subject = `topic ${name}`;
  const revive = "Bring back the brokers that hold it.";
  if (partitions.some(({ leader }) => leader < 0))
    return error(subject, "A partition has no leader, so its messages wait.", revive);
  if (partitions.some(({ isr, replicas }) => isr.length < replicas.length))
    return warning(subject, "A replica is out of sync.", revive);
  const copies = Math.min(...partitions.map(({ replicas }) => replicas.length));
  if (copies > 1) return ok(subject, `Each partition has ${copies} replicas, all in sync.`);
  const remedy = `Give it ${USUAL_REPLICAS} replicas on as many brokers, with kafka-reassign-partitions.`;
  return warning(subject, "It has one replica, so it stops with its broker.", remedy);
}
