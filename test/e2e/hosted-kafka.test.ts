import { TOPICS } from "@textrail/domain";
import { canStartSecureKafka, startKafka } from "@textrail/test/kafka";
import { freePort } from "@textrail/test/ports";
import { SERVICES, startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import kafkajs from "kafkajs";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";

const { AclOperationTypes, AclPermissionTypes, AclResourceTypes, Kafka, logLevel, ResourcePatternTypes } =
  kafkajs;

async function start(brokers, env = {}) {
  const stack = await startStack({
    processes: [SERVICES],
    env: { KAFKA_BROKERS: brokers.join(","), KAFKA_PARTITIONS: "1", ...env },
  });
  onTestFinished(() => stack.stop());
  return stack;
}

const kafkaTrouble = ({ tenants }) =>
  until(async () =>
    (await tenants.acme.get("/v1/overview")).troubles.find(({ code }) => code === "kafka_unavailable"),
  );

test("a broker that refuses connections is named as Kafka, not as Postgres", async () => {
  const stack = await start([`127.0.0.1:${await freePort()}`]);
  await stack.tenants.acme.send();
  expect((await kafkaTrouble(stack)).message).toMatch(/^Kafka cannot be used.*ECONNREFUSED/);
  expect(stack.logs()).not.toMatch(/Postgres (is not|cannot)/);
});

describe.runIf(canStartSecureKafka())("a broker that checks who calls", () => {
  let broker;
  beforeAll(async () => {
    broker = await startKafka({ secure: true });
    return broker.stop;
  });

  test.each(["plain", "scram-sha-256", "scram-sha-512"])(
    "checks a %s password over TLS",
    async (mechanism) => {
      const { brokers, ca, username, password } = broker.secure;
      async function describeCluster(password) {
        const sasl = { mechanism, username, password };
        const admin = new Kafka({
          brokers,
          ssl: { ca },
          sasl,
          retry: { retries: 0 },
          logLevel: logLevel.NOTHING,
        }).admin();
        onTestFinished(() => admin.disconnect());
        await admin.connect();
        return admin.describeCluster();
      }
      expect((await describeCluster(password)).brokers).toHaveLength(1);
      await expect(describeCluster("wrong")).rejects.toThrow(/authentication failed/i);
    },
  );

  test("a client certificate with the documented rights is enough, once the topics that it names exist", async () => {
    const { brokers, principal, cert, key } = broker.secure.byCertificate;
    const admin = new Kafka({ brokers: broker.brokers, logLevel: logLevel.NOTHING }).admin();
    onTestFinished(() => admin.disconnect());
    const allow = (resourceType, operation) => ({
      resourceType,
      operation,
      principal,
      resourceName: "textrail",
      resourcePatternType: ResourcePatternTypes.PREFIXED,
      host: "*",
      permissionType: AclPermissionTypes.ALLOW,
    });
    const [{ TOPIC, GROUP }, { READ, WRITE }] = [AclResourceTypes, AclOperationTypes];
    await admin.createAcls({ acl: [allow(TOPIC, READ), allow(TOPIC, WRITE), allow(GROUP, READ)] });

    const stack = await start(brokers, {
      KAFKA_SSL_CA_FILE: broker.secure.caFile,
      KAFKA_SSL_CERT_FILE: cert,
      KAFKA_SSL_KEY_FILE: key,
    });
    const message = await stack.tenants.acme.send();
    const topics = TOPICS.map((topic) => `textrail.${topic}`);
    expect((await kafkaTrouble(stack)).message).toContain(topics.join(", "));

    await admin.createTopics({ topics: topics.map((topic) => ({ topic })) });
    await stack.tenants.acme.waitFor(message, "delivered");
    expect((await stack.cli(["doctor"])).stdout).toMatch(/^kafka\n( +(ok|warning| ) .*\n)+\n/m);
  }, 120_000);

  // Only Amazon's brokers can check such a token. This one takes it over TLS, and refuses it.
  test("an MSK IAM token is offered, and its refusal is explained", async () => {
    const stack = await start(broker.secure.brokers, {
      KAFKA_SSL_CA_FILE: broker.secure.caFile,
      KAFKA_SASL_MECHANISM: "aws-msk-iam",
      KAFKA_AWS_REGION: "eu-west-1",
      AWS_ACCESS_KEY_ID: "AKIDEXAMPLE",
      AWS_SECRET_ACCESS_KEY: "secret",
      AWS_EC2_METADATA_DISABLED: "true",
    });
    expect((await kafkaTrouble(stack)).message).toMatch(/hung up after the login/);
  });
});
