import { canStartKafka, startKafka } from "@textrail/test/kafka";
import { startPostgres } from "@textrail/test/postgres";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { Kafka, logLevel } from "kafkajs";
import { expect, onTestFinished, test } from "vitest";

test("with Postgres down the answer is 503, and the service carries on by itself afterwards", async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.stop());
  const stack = await startStack({ databaseUrl: postgres.url });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  stack.simulator.setBehaviour(() => ({ latencyMs: 1000, receipts: [] }));
  const inFlight = await acme.sendAndWait({}, "sending");
  await until(() => acme.texts().length === 1);
  stack.simulator.setBehaviour(null);

  await postgres.kill();
  const message = { to: newPhone(), body: "Hi" };
  const answers = await Promise.all([
    acme.request("POST", "/v1/messages", message),
    acme.request("POST", "/v1/messages/batch", { messages: [message] }),
    acme.request("GET", "/v1/messages"),
    acme.request("GET", "/readyz"),
    acme.receive(message.to, "stop please"),
    acme.request("GET", "/healthz"),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([503, 503, 503, 503, 503, 200]);
  expect([answers[0].body.code, answers[0].headers.get("retry-after")]).toEqual([
    "database_unavailable",
    "1",
  ]);

  await postgres.restart();
  await acme.waitFor(await until(() => acme.send()), "delivered");
  await acme.waitFor(inFlight, "submitted");
  expect(acme.texts()).toHaveLength(2);
});

test.runIf(canStartKafka)(
  "with Kafka down the answer is still 202, and the text goes out when it is back",
  async () => {
    const kafka = await startKafka();
    onTestFinished(() => kafka.stop());
    const stack = await startStack({
      bus: "kafka",
      brokers: kafka.brokers,
      processes: [["api", "ingester"], ["sender"]],
    });
    onTestFinished(() => stack.stop());
    const { acme } = stack.tenants;
    await acme.sendAndWait();

    await kafka.kill();
    const during = await acme.send();
    await stack.processes[0].restart();
    const afterRestart = await acme.send();
    expect(acme.texts()).toHaveLength(1);

    await kafka.restart();
    await acme.waitFor(during, "delivered");
    await acme.waitFor(afterRestart, "delivered");
    expect(acme.texts()).toHaveLength(3);
  },
  150_000,
);

async function leaveKafka({ env, processes }) {
  delete env.KAFKA_BROKERS;
  await processes[0].restart();
}

async function deleteTopic({ env }) {
  const admin = new Kafka({ brokers: env.KAFKA_BROKERS.split(","), logLevel: logLevel.NOTHING }).admin();
  onTestFinished(() => admin.disconnect());
  const topic = `${env.KAFKA_TOPIC_PREFIX}.send.normal`;
  await admin.deleteTopics({ topics: [topic] });
  await until(async () => !(await admin.listTopics()).includes(topic));
}

test.runIf(canStartKafka).each([
  ["the bus is changed", leaveKafka],
  ["its topic is deleted", deleteTopic],
])("work that only Kafka held is not lost when %s", async (_case, lose) => {
  const stack = await startStack({ bus: "kafka", processes: [["api", "ingester"], ["sender"]] });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  await acme.sendAndWait();
  await stack.processes[1].run.stop();
  const message = await acme.send();
  await until(async () => (await stack.sql`select from outbox`).length === 0);

  await lose(stack);
  await stack.processes[1].start();
  expect((await acme.waitFor(message, "delivered")).attempts).toHaveLength(1);
});
