import { expect, onTestFinished, test, vi } from "vitest";
import { kafkaBrokers, startKafka } from "./kafka.ts";
import { createDatabase, startPostgres } from "./postgres.ts";
import { runCli } from "./process.ts";

test.each([
  ["the shared Postgres", createDatabase],
  ["a private Postgres", startPostgres],
  ["the shared Kafka", kafkaBrokers],
  ["a private Kafka", startKafka],
  ["the built command", () => runCli(["--version"])],
])("a unit test is refused %s, and told what to do", async (_name, start) => {
  await expect(start()).rejects.toThrow(/A unit test cannot use .* Name the file \*\.server\.test\.ts/);
});

test("a unit test is refused the brokers in KAFKA_BROKERS too", async () => {
  vi.stubEnv("KAFKA_BROKERS", "127.0.0.1:9092");
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(kafkaBrokers()).rejects.toThrow(/A unit test cannot use Kafka/);
});
