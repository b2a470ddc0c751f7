import { randomBytes } from "node:crypto";
import { createLogger } from "@textrail/runtime";
import { Store } from "@textrail/store";
import { canStartSecureKafka, hasKafka, kafkaBrokers, startKafka } from "@textrail/test/kafka";
import { createDatabase } from "@textrail/test/postgres";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { startBus } from "./index.ts";
import { createKafka, saslOptions } from "./kafka/client.ts";

const log = createLogger("silent");

/** Two processes' worth of stores and buses on one database. */
async function openPair(kafka) {
  const database = await createDatabase();
  const settings = {
    ENCRYPTION_KEY: [randomBytes(32)],
    DATABASE_POOL_SIZE: 10,
    features: [],
    tenants: new Map(),
    KAFKA_TOPIC_PREFIX: `test-${randomBytes(6).toString("hex")}`,
    KAFKA_PARTITIONS: 2,
    ...kafka,
  };
  const stores = await Promise.all([1, 2].map(() => Store.open(database.url, settings, log)));
  const buses = await Promise.all(stores.map((store) => startBus(store, settings)));
  const event = (stream, seq) => ({
    stream,
    seq,
    tenant: "acme",
    at: Date.now(),
    type: "test.happened",
    data: { dueAt: 0 },
  });
  return {
    settings,
    store: stores[0],
    event,
    publish: (topic, stream, seq = 1) =>
      stores[0].transact(async (tx) => tx.publish(topic, event(stream, seq))),
    /** Subscribes from the process that does not publish, unless told otherwise. */
    collect(topic, { check = async (_event) => {}, process = 1, into = [], since } = {}) {
      const subscription = buses[process].subscribe({
        topic,
        since,
        async handle(_tx, events) {
          for (const each of events) await check(each);
          into.push(...events);
        },
      });
      onTestFinished(() => subscription.stop());
      return into;
    },
    async close() {
      await Promise.all(buses.map((bus) => bus.stop()));
      await Promise.all(stores.map((store) => store.close()));
      await database.drop();
    },
  };
}

describe.each(hasKafka ? ["postgres", "kafka"] : ["postgres"])("the %s bus", (kind) => {
  let pair;
  beforeAll(async () => {
    pair = await openPair(kind === "kafka" && { KAFKA_BROKERS: await kafkaBrokers() });
  });
  afterAll(() => pair?.close());
  const has = (events, stream) => events.some((event) => event.stream === stream);

  test("keeps what is published before anyone subscribes, and drops what was rolled back", async () => {
    const rolledBack = pair.store.transact(async (tx) => {
      tx.publish("events", pair.event("never", 1));
      tx.write(tx.sql`select 1 / 0`);
    });
    await expect(rolledBack).rejects.toThrow("division by zero");
    await pair.publish("events", "early");
    const events = pair.collect("events");
    await until(() => has(events, "early"));
    expect(events).toMatchObject([
      { id: "evt_early_1", sequence: 1, version: 1, data: { due_at: "1970-01-01T00:00:00.000Z" } },
    ]);
  });

  test("does not skip a transaction that commits after a later one", async () => {
    const events = pair.collect("send.critical");
    const late = pair.store.transact(async (tx) => {
      tx.publish("send.critical", pair.event("late", 1));
      await tx.sql`insert into outbox (topic, size, events) values ('send.critical', 1, ${tx.sql.json([{ id: "e", type: "t", tenant: "acme", stream: "first" }])})`;
      await pair.publish("send.critical", "overtaking");
      await until(() => has(events, "overtaking"), { timeoutMs: 9000 });
    });
    await late;
    await until(() => has(events, "first") && has(events, "late"));
  });

  test("gives each stream's events in order to subscribers that share a topic", async () => {
    const events = pair.collect("send.normal");
    pair.collect("send.normal", { process: 0, into: events });
    const streams = ["a", "b", "c", "d"];
    await Promise.all(
      streams.map(async (stream) => {
        for (let seq = 1; seq <= 50; seq++) await pair.publish("send.normal", stream, seq);
      }),
    );
    await until(() => new Set(events.map(({ id }) => id)).size === 200);
    for (const stream of streams) {
      const firstSeen = new Set(
        events.filter((event) => event.stream === stream).map(({ sequence }) => sequence),
      );
      expect([...firstSeen]).toEqual(Array.from({ length: 50 }, (_, index) => index + 1));
    }
  });

  test("makes a dead letter of an event that cannot be handled, and carries on", async () => {
    await pair.store.transact(async (tx) => {
      for (const seq of [1, 2, 3]) tx.publish("send.bulk", pair.event("mixed", seq));
    });
    const events = pair.collect("send.bulk", {
      check: async ({ sequence }) => sequence === 2 && Promise.reject(new TypeError("poison")),
    });
    await until(() => events.some(({ sequence }) => sequence === 3));
    expect(events.map(({ sequence }) => sequence)).toEqual([1, 3]);
    const letters = await pair.store.query(
      (sql) => sql`select topic, tenant, error, event from dead_letters where topic = 'send.bulk'`,
    );
    expect([...letters]).toMatchObject([
      { topic: "send.bulk", tenant: "acme", error: "poison", event: { id: "evt_mixed_2" } },
    ]);
  });

  test("gives an event that times out a few tries, and holds up no other for it", async () => {
    await pair.store.transact(async (tx) => {
      for (const seq of [1, 2, 3]) tx.publish("send.critical", pair.event("slow", seq));
    });
    let passing = 4;
    const timeout = Object.assign(new Error("statement timeout"), { code: "57014" });
    const events = pair.collect("send.critical", {
      check: async ({ stream, sequence }) =>
        stream === "slow" && (sequence === 2 || (sequence === 1 && passing-- > 0)) && Promise.reject(timeout),
    });
    const handled = () => events.flatMap(({ stream, sequence }) => (stream === "slow" ? sequence : []));
    await until(() => handled().includes(3));
    expect(handled()).toEqual([1, 3]);
    const letters = await pair.store.query(
      (sql) => sql`delete from dead_letters where topic = 'send.critical' returning event->>'id' as id`,
    );
    expect([...letters]).toEqual([{ id: "evt_slow_2" }]);
  });

  test("offers an event again when Postgres failed under its handler", async () => {
    let failures = 2;
    const outage = Object.assign(new Error("terminating connection"), { code: "57P01" });
    const events = pair.collect("fallback", { check: async () => failures-- > 0 && Promise.reject(outage) });
    await pair.publish("fallback", "patient");
    await until(() => has(events, "patient"));
    expect(
      await pair.store.query((sql) => sql`select from dead_letters where topic = 'fallback'`),
    ).toHaveLength(0);
  });

  test.runIf(kind === "kafka")("makes a dead letter of a record that is no event", async () => {
    const producer = createKafka(pair.settings, log).producer();
    await producer.connect();
    await producer.send({
      topic: `${pair.settings.KAFKA_TOPIC_PREFIX}.events`,
      messages: [{ key: "after", value: "{broken" }],
    });
    await producer.disconnect();
    await pair.publish("events", "after");
    const events = pair.collect("events");
    await until(() => has(events, "after"));
    await until(
      async () =>
        (await pair.store.query((sql) => sql`select from dead_letters where event is null`)).length === 1,
    );
  });
});

test.runIf(hasKafka)(
  "a subscriber on Kafka passes over what is from before its time, and misses nothing after",
  async () => {
    const pair = await openPair({ KAFKA_BROKERS: await kafkaBrokers(), KAFKA_PARTITIONS: 1 });
    onTestFinished(() => pair.close());
    await pair.publish("fallback", "ready");
    const ready = pair.collect("fallback");
    await until(() => ready[0]);
    const hoursAgo = (hours) => Date.now() - hours * 3_600_000;
    const producer = createKafka(pair.settings, log).producer();
    await producer.connect();
    for (const [stream, hours] of [...Array(20).fill(["old", 3]), ["wanted", 1]]) {
      const value = JSON.stringify({ id: "e", type: "t", tenant: "acme", stream, padding: "x".repeat(1000) });
      const messages = Array(100).fill({ value, timestamp: String(hoursAgo(hours)) });
      await producer.send({ topic: `${pair.settings.KAFKA_TOPIC_PREFIX}.events`, messages });
    }
    await producer.disconnect();
    await pair.publish("events", "new");

    const events = pair.collect("events", { since: async () => hoursAgo(2) });
    await until(() => events.at(-1)?.stream === "new");
    expect(events.map(({ stream }) => stream)).toEqual([...Array(100).fill("wanted"), "new"]);
  },
);

test.runIf(canStartSecureKafka())(
  "Kafka is reached over TLS with SASL",
  async () => {
    const broker = await startKafka({ secure: true });
    onTestFinished(() => broker.stop());
    const { brokers, caFile, username, password } = broker.secure;
    const pair = await openPair({
      KAFKA_BROKERS: brokers,
      KAFKA_SSL_CA_FILE: caFile,
      KAFKA_SASL_MECHANISM: "scram-sha-512",
      KAFKA_SASL_USERNAME: username,
      KAFKA_SASL_PASSWORD: password,
    });
    onTestFinished(() => pair.close());
    const events = pair.collect("events");
    await pair.publish("events", "secret");
    expect(await until(() => events[0])).toMatchObject({ stream: "secret" });
  },
  120_000,
);

test("an MSK IAM token is a request to connect, signed for the region in the broker's name", async () => {
  vi.stubEnv("AWS_ACCESS_KEY_ID", "AKIDEXAMPLE");
  vi.stubEnv("AWS_SECRET_ACCESS_KEY", "secret");
  onTestFinished(() => vi.unstubAllEnvs());
  const { oauthBearerProvider } = saslOptions({
    KAFKA_SASL_MECHANISM: "aws-msk-iam",
    KAFKA_BROKERS: ["b-1.texts.abc123.c2.kafka.eu-west-1.amazonaws.com:9098"],
  });
  const request = new URL(Buffer.from((await oauthBearerProvider()).value, "base64url").toString());
  expect(Object.fromEntries(request.searchParams)).toMatchObject({
    Action: "kafka-cluster:Connect",
    "X-Amz-Credential": expect.stringMatching(/^AKIDEXAMPLE\/\d+\/eu-west-1\/kafka-cluster\//),
  });
});
