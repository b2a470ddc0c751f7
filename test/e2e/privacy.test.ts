import { randomBytes } from "node:crypto";
import { Keyring } from "@textrail/runtime";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { messageEvents } from "@textrail/test/log";
import { scrape } from "@textrail/test/metrics";
import { startReceiver } from "@textrail/test/receiver";
import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { Kafka, logLevel } from "kafkajs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const SECRET = "Zanzibar-4417";
const SECONDS = 1 / 86_400;
const bus = BUSES.at(-1);
const path = (phone, rest = "") => `/v1/contacts/${encodeURIComponent(phone)}${rest}`;

let stack;
let acme;
let receiver;

beforeAll(async () => {
  receiver = await startReceiver();
  stack = await startStack({
    bus,
    env: { LOG_LEVEL: "debug" },
    tenants: {
      acme: {
        senders: [
          { account: "tw", from: TWILIO_NUMBER, rate: 1000 },
          { account: "tx", from: TELNYX_NUMBER, rate: 1000, tier: 2 },
        ],
        delivery: { unknown_after_seconds: 0.5, poll_after_seconds: 1 },
        keywords: { commands: ["ACK"] },
        limits: { prefix_per_hour: 1000 },
      },
      coded: {
        verifications: { digits: 10 },
        fallback: { voice: { account: "coded-tw", from: TWILIO_NUMBER } },
        webhooks: [{ url: receiver.url, secret: receiver.secret }],
      },
      forgetful: {
        retention: { content_days: 2 * SECONDS, history_days: 5 * SECONDS },
        fallback: { voice: { account: "forgetful-tw", from: TWILIO_NUMBER } },
      },
    },
  });
  acme = stack.tenants.acme;
});
afterAll(() => Promise.all([stack?.stop(), receiver?.stop()]));

async function everyTable() {
  const tables = await stack.sql`select tablename from pg_tables where schemaname = 'public'`;
  const rows = await Promise.all(
    tables.map(({ tablename }) => stack.sql`select * from ${stack.sql(tablename)}`),
  );
  return JSON.stringify(rows, (_key, value) =>
    value?.type === "Buffer" ? Buffer.from(value.data).toString("latin1") : value,
  );
}

async function everyTopic() {
  await until(async () => (await stack.sql`select from outbox`).length === 0);
  const kafka = new Kafka({ brokers: stack.env.KAFKA_BROKERS.split(","), logLevel: logLevel.NOTHING });
  const [admin, consumer] = [
    kafka.admin(),
    kafka.consumer({ groupId: randomBytes(8).toString("hex"), maxWaitTimeInMs: 100 }),
  ];
  onTestFinished(() => Promise.all([admin.disconnect(), consumer.disconnect()]));
  const topics = (await admin.listTopics()).filter((topic) => topic.startsWith(stack.env.KAFKA_TOPIC_PREFIX));
  const partitions = (await Promise.all(topics.map((topic) => admin.fetchTopicOffsets(topic)))).flat();
  const records = [];
  await consumer.subscribe({ topics, fromBeginning: true });
  await consumer.run({
    eachMessage: async ({ message }) =>
      void records.push(`${message.key} ${message.value} ${JSON.stringify(message.headers)}`),
  });
  await until(() => records.length >= partitions.reduce((sum, { high }) => sum + Number(high), 0));
  return records.join("\n");
}

test("no code is in any answer, webhook, log, topic, table or metric, and none is left sealed", async () => {
  const { coded } = stack.tenants;
  const [approved, called, guessed, failed] = [newPhone(), newPhone(), newPhone(), MAGIC_NUMBERS.filtered];
  const answers = [];
  const post = async (route, body) =>
    answers[answers.push((await coded.request("POST", `/v1/verifications${route}`, body)).body) - 1];
  stack.simulator.setCallBehaviour(() => ({ digits: [] }));
  const started = [];
  for (const [to, channel] of [[approved], [approved], [called, "voice"], [guessed], [failed]]) {
    started.push(await post("", { to, channel }));
    await coded.waitFor({ id: started.at(-1).message }, ({ status }) => /delivered/.test(status));
  }
  const said = [
    ...coded.texts().map(({ to, body }) => [to, body]),
    ...stack.simulator.calls.map(({ to, spoken }) => [to, spoken[0].replaceAll(", ", "")]),
  ];
  const codes = new Map(said.map(([to, words]) => [to, /\d{10}/.exec(words)[0]]));
  expect(codes.size).toBe(4);
  for (const to of [approved, called, failed]) await post("/check", { to, code: codes.get(to) });
  for (let guess = 0; guess < 6; guess++) await post("/check", { to: guessed, code: codes.get(approved) });
  await post("/check", { to: guessed, code: codes.get(guessed), stray: true });
  for (const { id, message } of started)
    answers.push(await coded.get(`/v1/verifications/${id}`), await coded.history({ id: message }));
  await until(() => receiver.events().some(({ type }) => type === "verification.max_attempts_reached"));

  const places = {
    answers: [JSON.stringify([answers, await coded.get("/v1/messages")]), "approved"],
    webhooks: [JSON.stringify(receiver.requests), "message.delivered"],
    logs: [stack.logs(), "listening"],
    tables: [await everyTable(), "verification.approved"],
    metrics: [
      (await Promise.all(stack.processes.map((each) => scrape(stack, each)))).map(({ text }) => text).join(),
      'type="verification.approved"} 3',
    ],
    ...(bus === "kafka" && { topics: [await everyTopic(), "verification.approved"] }),
  };
  const codesIn = (text) => [...codes.values()].filter((code) => text.includes(code));
  for (const [place, [text, proof]] of Object.entries(places))
    expect([text.includes(proof), codesIn(text)], place).toEqual([true, []]);

  const keyring = new Keyring([Buffer.from(stack.env.ENCRYPTION_KEY, "base64")]);
  await until(async () => {
    const opened = (await stack.sql`select id, sealed from contents`)
      .map(({ id, sealed }) => keyring.open(id, sealed))
      .join();
    return opened.includes(approved) && codesIn(opened).length === 0;
  });
});

test("after a run with failures, no number, text or credential is in the logs, the topics, the tables or the metrics", async () => {
  const people = [
    newPhone(),
    newPhone(),
    ...["landline", "invalid", "optedOut", "lostReply", "mmsRefused"].map((name) => MAGIC_NUMBERS[name]),
  ];
  const content = {
    body: SECRET,
    metadata: { note: SECRET },
    media_urls: [`https://example.com/${SECRET}.png`],
  };
  const messages = await acme.sendMany(
    people.flatMap((to) =>
      [TWILIO_NUMBER, TELNYX_NUMBER].map((from) => ({
        ...content,
        to,
        from,
        idempotency_key: `${to} ${from}`,
      })),
    ),
  );
  for (const message of messages)
    await acme.waitFor(message, ({ status }) => /delivered|failed|suppressed/.test(status));
  await acme.receive(people[0], `ACK ${SECRET}`);
  await acme.receive(people[1], "please stop texting me", { via: "tx" });
  await acme.put(path(people[0], "/consent"), { consent: "opted_in", evidence: { ip: SECRET } });
  await acme.request("POST", "/v1/messages", `{"to": "${people[0]}", "body": "${SECRET}`);
  await fetch(`${stack.publicUrl}/webhooks/acme-tw`, {
    method: "POST",
    body: new URLSearchParams({ From: people[0], Body: SECRET }),
  });
  stack.simulator.addAccount({ ...acme.tw, authToken: "changed" });
  await acme.sendAndWait({ to: people[0], body: SECRET });
  stack.simulator.addAccount(acme.tw);

  const places = {
    logs: [stack.logs(), "breaker opened"],
    tables: [await everyTable(), "message.attempt_failed"],
    metrics: [
      (await Promise.all(stack.processes.map((each) => scrape(stack, each)))).map(({ text }) => text).join(),
      "textrail_",
    ],
    ...(bus === "kafka" && { topics: [await everyTopic(), "consent.opted_out"] }),
  };
  const basic = Buffer.from(`${acme.tw.accountSid}:${acme.tw.authToken}`).toString("base64");
  const numbers = [...people, TWILIO_NUMBER, TELNYX_NUMBER].map((phone) => phone.slice(2));
  const secrets = [
    ...numbers,
    SECRET,
    acme.key,
    acme.tw.authToken,
    basic,
    acme.tx.apiKey,
    stack.env.ENCRYPTION_KEY,
    stack.env.OPERATOR_KEY,
  ];
  for (const [place, [text, landmark]] of Object.entries(places)) {
    expect(text, place).toContain(landmark);
    expect(
      secrets.filter((secret) => text.includes(secret)),
      place,
    ).toEqual([]);
  }
});

test("erasure takes a person's content and number, and leaves their opt-out and a log that replays", async () => {
  const sent = await acme.sendAndWait({ body: SECRET });
  const bystander = await acme.sendAndWait();
  await acme.receive(sent.to, "STOP");
  const [{ contact_id }] = await stack.sql`select contact_id from messages where id = ${sent.id}`;
  expect((await acme.request("DELETE", path(sent.to))).body).toMatchObject({ consent: "opted_out" });

  expect(await acme.get(`/v1/messages/${sent.id}`)).toMatchObject({
    status: "delivered",
    to: null,
    body: null,
  });
  expect((await acme.get(`/v1/inbound?from=${encodeURIComponent(sent.to)}`)).data).toMatchObject([
    { from: null, body: null },
  ]);
  expect((await acme.get(path(sent.to, "/events"))).data).toMatchObject([
    { evidence: null },
    { type: "contact.erased" },
  ]);
  expect(await stack.sql`select from contents where id like ${`${contact_id}%`}`).toHaveLength(0);
  expect((await acme.get(`/v1/messages/${bystander.id}`)).body).toBe("Hello");
  expect((await acme.send({ to: sent.to })).status).toBe("suppressed");
  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
});

test("erasure ends what was waiting for the person", async () => {
  const waiting = await acme.send({ send_at: new Date(Date.now() + 3_600_000).toISOString() });
  await acme.request("DELETE", path(waiting.to));
  expect((await acme.get(`/v1/messages/${waiting.id}`)).reason.code).toBe("erased");
});

test("retention takes content and then history, but not consent, and not from a message that still waits", async () => {
  const { forgetful } = stack.tenants;
  const waiting = await forgetful.send({ send_at: new Date(Date.now() + 3_600_000).toISOString() });
  const timer = { fallback: [{ channel: "voice" }], fallback_after_seconds: 3600 };
  const unconfirmed = await forgetful.sendAndWait(
    { to: MAGIC_NUMBERS.neverConfirmed, ...timer },
    "submitted",
  );
  const sent = await forgetful.sendAndWait();
  await forgetful.receive(sent.to, "STOP");
  await until(async () => (await stack.sql`select from contents where id = ${sent.id}`).length === 0);
  await until(async () => (await forgetful.request("GET", `/v1/messages/${sent.id}`)).status === 404);
  await until(async () => (await forgetful.get("/v1/inbound")).data.length === 0);
  expect(await messageEvents(stack.sql, { of: [sent.id] })).toHaveLength(0);
  for (const { id } of [waiting, unconfirmed])
    expect((await forgetful.get(`/v1/messages/${id}`)).body).toBe("Hello");
  expect((await forgetful.contact(sent.to)).consent).toBe("opted_out");
  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
});

test("the encryption key can be rotated, and cannot be dropped too early", async () => {
  const own = await startStack();
  onTestFinished(() => own.stop());
  const { acme } = own.tenants;
  const [only] = own.processes;
  const sent = await acme.sendAndWait({ body: SECRET });
  await acme.receive(sent.to, "STOP");
  await only.run.stop();
  const [older, newer] = [own.env.ENCRYPTION_KEY, randomBytes(32).toString("base64")];
  expect(await own.cli(["serve"], { ENCRYPTION_KEY: newer })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("rotate-key"),
  });
  expect((await own.cli(["rotate-key"], { ENCRYPTION_KEY: `${newer},${older}` })).code).toBe(0);

  own.env.ENCRYPTION_KEY = newer;
  await only.start();
  expect((await acme.get(`/v1/messages/${sent.id}`)).body).toBe(SECRET);
  expect((await acme.contact(sent.to)).consent).toBe("opted_out");
});
