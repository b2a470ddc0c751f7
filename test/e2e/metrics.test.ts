import { once } from "node:events";
import { createServer } from "node:net";
import { scrape, sumOf } from "@textrail/test/metrics";
import { startPostgres } from "@textrail/test/postgres";
import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

const sender = (name, rate) => ({ senders: [{ name, account: "tw", from: TWILIO_NUMBER, rate }] });

describe.each(BUSES)("metrics on the %s bus", (bus) => {
  let stack;
  let acme;

  beforeAll(async () => {
    stack = await startStack({
      bus,
      tenants: ({ simulator }) => ({
        acme: sender("fast", 1000),
        counted: sender("counted", 1000),
        failing: {
          ...sender("failing", 1000),
          delivery: { unknown_after_seconds: 0.2 },
          fallback: { email: { url: `smtp://127.0.0.1:${simulator.smtpPort}`, from: "texts@example.com" } },
        },
        slow: sender("slow", 0.001),
      }),
    });
    ({ acme } = stack.tenants);
  });
  afterEach(() => stack.simulator.setBehaviour(null));
  afterAll(() => stack?.stop());

  const scrapeAll = () => Promise.all(stack.processes.map((each) => scrape(stack, each)));
  /** Counters add up over the processes. */
  async function total(name, labels) {
    const samples = (await scrapeAll()).flatMap((each) => each.samples);
    return sumOf(samples, `textrail_${name}`, labels);
  }
  /** Gives a function that tells how far a counter has risen since now, for those that no label ties to one test. */
  async function rise(name, labels) {
    const before = (await total(name, labels)) ?? 0;
    return async () => (await total(name, labels)) - before;
  }
  /** Any process tells the gauges. */
  const gauge = async (name, labels) =>
    sumOf((await scrape(stack, stack.running("api")[0])).samples, `textrail_${name}`, labels);

  test("every process wants the operator's key", async () => {
    for (const { url } of stack.processes) {
      for (const headers of [{}, { authorization: `Bearer ${acme.key}` }, { authorization: "Bearer x" }]) {
        expect((await fetch(`${url}/metrics`, { headers })).status).toBe(401);
      }
    }
  });

  test("a delivered text is counted once, at each step", async () => {
    const rises = [
      await rise("queue_wait_seconds_count", { priority: "critical" }),
      await rise("delivery_duration_seconds_count", { priority: "critical" }),
      await rise("http_request_duration_seconds_count", { route: "/v1/messages" }),
    ];
    await stack.tenants.counted.sendAndWait({ priority: "critical" });
    expect(await Promise.all(rises.map((risen) => risen()))).toEqual([1, 1, 1]);
    for (const status of ["queued", "sending", "delivered"]) {
      expect(await total("messages_total", { tenant: "counted", status })).toBe(1);
    }
    expect(await total("attempts_total", { account: "counted-tw" })).toBe(1);
    expect(await total("provider_request_duration_seconds_count", { account: "counted-tw" })).toBe(1);
    expect(await total("provider_webhooks_total", { account: "counted-tw" })).toBeGreaterThan(0);
    expect(await gauge("messages", { tenant: "counted", status: "delivered" })).toBe(1);
  });

  test("a refusal is counted by its class, with its fallback, and a lost reply as unknown", async () => {
    const { failing } = stack.tenants;
    const allErrors = await rise("provider_errors_total");
    stack.simulator.setBehaviour(() => ({ refuse: { status: 400, code: 21614 } }));
    await failing.sendAndWait({ fallback: [{ channel: "email", to: "pat@example.com" }] }, "failed");
    stack.simulator.setBehaviour(() => ({ fault: "reset", accept: false }));
    await failing.sendAndWait({}, "unknown");
    expect(await total("provider_errors_total", { account: "failing-tw", class: "landline" })).toBe(1);
    expect(await allErrors()).toBe(1);
    expect(await total("unknown_outcomes_total", { account: "failing-tw" })).toBe(1);
    expect(await gauge("unknown_messages", { tenant: "failing" })).toBe(1);
    await until(async () => (await total("held_messages_total", { account: "failing-tw" })) === 1);
    await until(
      async () => (await total("fallback_steps_total", { channel: "email", outcome: "succeeded" })) === 1,
    );
  });

  test("a bad signature is counted, and a receipt for no message waits as a job", async () => {
    expect(await total("bad_signatures_total", { account: "acme-tw" })).toBe(0);
    const url = `${stack.publicUrl}/webhooks/acme-tw`;
    await fetch(url, { method: "POST", body: new URLSearchParams({ MessageSid: "SM1" }) });
    expect(await total("bad_signatures_total", { account: "acme-tw" })).toBe(1);

    const [text] = stack.simulator.textsTo((await acme.sendAndWait()).to);
    const stranger = { ...text, id: `SM${"0".repeat(32)}`, to: newPhone() };
    await stack.simulator.postReceipt(stranger, { status: "delivered", url });
    expect(await gauge("jobs", { queue: "orphan_receipts" })).toBe(1);
  });

  test("a backlog has an age, and a text scheduled for later has none", async () => {
    const { slow } = stack.tenants;
    await slow.sendAndWait();
    await slow.send({ priority: "bulk", send_at: new Date(Date.now() + 3_600_000).toISOString() });
    await slow.send();
    await until(async () => (await gauge("backlog_age_seconds", { sender: "slow", priority: "normal" })) > 0);
    expect(await gauge("backlog_age_seconds", { priority: "bulk" })).toBe(0);
    expect(await gauge("messages", { tenant: "slow", status: "queued" })).toBe(2);
  });

  test("dead letters and failed webhooks are counted", async () => {
    expect(await gauge("dead_letters")).toBe(0);
    await stack.sql`insert into dead_letters (id, topic, error) values ('dlq_1', 'fallback', 'unreadable')`;
    await stack.sql`
      insert into webhook_failures (id, tenant, endpoint, event_id, event, tries, last_error, failed_at)
      values ('whf_1', 'slow', 'crm', 'evt_1', '{}', 9, 'HTTP 500', now())`;
    expect(await gauge("dead_letters")).toBe(1);
    expect(await gauge("webhook_failures", { tenant: "slow" })).toBe(1);
    expect(await gauge("webhook_failures", { tenant: "acme" })).toBe(0);
  });

  test("no label holds a number or an id, whatever was asked for", async () => {
    const message = await acme.sendAndWait();
    await acme.contact(message.to);
    await acme.request("GET", `/no/such/${message.id}`);
    for (const { samples } of await scrapeAll()) {
      const values = samples.flatMap(({ labels }) => Object.values(labels));
      expect(values.filter((value) => /\d{7}|msg_|such/.test(value))).toEqual([]);
    }
  });

  test.runIf(bus === "kafka")("Kafka lag shows while the sender is down, and then clears", async () => {
    const [worker] = stack.running("sender");
    await acme.sendAndWait();
    await until(async () => (await gauge("kafka_lag", { topic: "send.normal" })) === 0);
    await worker.run.stop();
    await Promise.all([acme.send(), acme.send()]);
    await until(async () => (await gauge("kafka_lag", { topic: "send.normal" })) === 2);
    const committed = await gauge("kafka_committed_offset", { topic: "send.normal" });
    await worker.start();
    await until(async () => (await gauge("kafka_lag", { topic: "send.normal" })) === 0);
    expect(await gauge("kafka_committed_offset", { topic: "send.normal" })).toBe(committed + 2);
  });
});

test("with no OPERATOR_KEY, no key opens the metrics", async ({ onTestFinished }) => {
  const stack = await startStack({ env: { OPERATOR_KEY: undefined } });
  onTestFinished(() => stack.stop());
  await expect(scrape(stack, stack.processes[0])).rejects.toThrow(/401.*Set OPERATOR_KEY/);
});

test("with Kafka silent and then Postgres dead, a scrape answers and says so", async ({ onTestFinished }) => {
  const silent = createServer((socket) => socket.resume().on("error", () => {})).listen(0, "127.0.0.1");
  await once(silent, "listening");
  const database = await startPostgres();
  const stack = await startStack({
    databaseUrl: database.url,
    env: { KAFKA_BROKERS: `127.0.0.1:${silent.address().port}` },
  });
  onTestFinished(async () => {
    await stack.stop();
    await database.stop();
    silent.close();
  });
  const read = async () => {
    const { samples } = await scrape(stack, stack.processes[0]);
    return (name, labels) => sumOf(samples, `textrail_${name}`, labels);
  };

  await stack.tenants.acme.send({ in_order: true });
  const withoutKafka = await read();
  expect(withoutKafka("source_up", { source: "kafka" })).toBe(0);
  expect(withoutKafka("source_up", { source: "postgres" })).toBe(1);
  expect(withoutKafka("outbox_age_seconds", { topic: "send.normal" })).toBeGreaterThan(0);
  expect(withoutKafka("outbox_age_seconds", { topic: "send.bulk" })).toBe(0);

  await database.kill();
  const withNeither = await read();
  expect(["postgres", "rollups", "kafka"].map((source) => withNeither("source_up", { source }))).toEqual([
    0, 0, 0,
  ]);
  expect(withNeither("trouble", { code: "postgres_unavailable" })).toBe(1);
  expect(withNeither("outbox_age_seconds")).toBeUndefined();
  expect(withNeither("dead_letters")).toBeUndefined();
  expect(withNeither("messages_total", { status: "queued" })).toBe(1);
});
