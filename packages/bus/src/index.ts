import type { Store } from "@textrail/store";
import type { Bus } from "./bus.ts";
import type { KafkaSettings } from "./kafka/client.ts";
import { startPostgresBus } from "./postgres-bus.ts";

export type { Bus } from "./bus.ts";

/** Kafka when there are brokers, and Postgres when there are none. kafkajs is loaded only if it is used. */
export async function startBus(store: Store, settings: KafkaSettings): Promise<Bus> {
  if (!settings.KAFKA_BROKERS) return startPostgresBus(store);
  const { startKafkaBus } = await import("./kafka/kafka-bus.ts");
  return startKafkaBus(store, settings);
}
