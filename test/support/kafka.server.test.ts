import { randomUUID } from "node:crypto";
import { Kafka, logLevel } from "kafkajs";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { canStartKafka, hasKafka, kafkaBrokers, type PrivateKafka, startKafka } from "./kafka.ts";

const client = (config) => new Kafka({ logLevel: logLevel.NOTHING, ...config });

async function connected(role) {
  onTestFinished(() => role.disconnect());
  await role.connect();
  return role;
}

async function produceToNewTopic(kafka, value) {
  const topic = randomUUID();
  const admin = await connected(kafka.admin());
  await admin.createTopics({ topics: [{ topic }], waitForLeaders: false });
  await expect.poll(() => admin.listTopics(), { timeout: 30_000 }).toContain(topic);
  const producer = await connected(kafka.producer({ idempotent: true, maxInFlightRequests: 1 }));
  await producer.send({ topic, messages: [{ value }] });
  return topic;
}

async function consumeFirst(kafka, topic) {
  const consumer = await connected(kafka.consumer({ groupId: randomUUID(), maxWaitTimeInMs: 100 }));
  await consumer.subscribe({ topic, fromBeginning: true });
  return new Promise((resolve) =>
    consumer.run({ eachMessage: ({ message }) => resolve(`${message.value}`) }),
  );
}

describe.skipIf(!hasKafka)("kafkajs on the shared broker", () => {
  test("produces and consumes", async () => {
    const kafka = client({ brokers: await kafkaBrokers() });
    expect(await consumeFirst(kafka, await produceToNewTopic(kafka, "hello"))).toBe("hello");
  });
});

describe.skipIf(!canStartKafka)("a private broker", () => {
  let broker: PrivateKafka;
  beforeAll(async () => {
    broker = await startKafka({ secure: true });
    return broker.stop;
  });

  test.each(["plain", "scram-sha-256", "scram-sha-512"])(
    "checks a %s password over TLS",
    async (mechanism) => {
      const { brokers, ca, username, password } = broker.secure;
      const admin = (password) =>
        client({
          brokers,
          ssl: { ca },
          sasl: { mechanism, username, password },
          retry: { retries: 0 },
        }).admin();
      expect((await (await connected(admin(password))).describeCluster()).brokers).toHaveLength(1);
      await expect(connected(admin("wrong"))).rejects.toThrow(/authentication failed/i);
    },
  );

  test("keeps its records through a SIGKILL", async () => {
    const { brokers } = broker;
    const topic = await produceToNewTopic(client({ brokers }), "kept");
    await broker.kill();
    await expect(connected(client({ brokers, retry: { retries: 0 } }).admin())).rejects.toThrow(
      /ECONNREFUSED/,
    );
    await broker.restart();
    expect(await consumeFirst(client({ brokers }), topic)).toBe("kept");
  });
});
