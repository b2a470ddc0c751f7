import {
  emailTo,
  fallbackTenant,
  hasEnded,
  populate,
  SQS,
  steps,
  VOICE,
  watchQueue,
} from "@textrail/test/fallback";
import { startReceiver } from "@textrail/test/receiver";
import { startSqs } from "@textrail/test/sqs";
import { BUSES, startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

describe.each(BUSES)("fallback and webhooks on the %s bus", (bus) => {
  let stack, simulator, acme, sqs, receiver, person, jobsFor;

  beforeAll(async () => {
    [sqs, receiver] = await Promise.all([startSqs(), startReceiver()]);
    const queue_url = await sqs.createQueue("push");
    jobsFor = watchQueue(sqs, queue_url);
    stack = await startStack({
      bus,
      env: sqs.env,
      tenants({ simulator }) {
        const withEverything = (name, voice) => ({
          ...fallbackTenant(name, simulator, { default: [SQS], sqs: { queue_url }, voice }),
          webhooks: [{ url: receiver.url, secret: receiver.secret }],
        });
        return {
          acme: withEverything("acme"),
          victim: withEverything("victim", { unknown_after_seconds: 5 }),
          telco: fallbackTenant("telco", simulator, { via: "tx" }),
        };
      },
    });
    ({ simulator } = stack);
    ({ acme } = stack.tenants);
    person = populate(simulator);
  });
  afterAll(async () => {
    try {
      if (stack) await expectLogToReplayAndHoldNothingPersonal();
    } finally {
      await Promise.all([stack?.stop(), sqs?.stop(), receiver?.stop()]);
    }
  });

  async function expectLogToReplayAndHoldNothingPersonal() {
    expect(await stack.cli(["replay", "--check"])).toMatchObject({ code: 0 });
    const rows =
      await stack.sql`select data::text from events union all select event from message_events union all select messages::text from messages`;
    expect(JSON.stringify(rows) + stack.logs()).not.toMatch(/\+1212|example\.com|code is|p(@|%40)ss/);
    expect(stack.logs()).not.toContain('"level":"error"');
  }

  const types = async (message) => (await acme.history(message)).map((event) => event.type);
  const chainTypes = async (message) => (await types(message)).filter((type) => type.startsWith("fallback."));

  test.concurrent("a failed text becomes one SQS job, however often its failure is reported", async () => {
    const to = person();
    const message = await acme.sendAndWait(
      { to, body: "Disk full \uffff\u0007", metadata: { id: "7" } },
      hasEnded,
    );
    const [text] = simulator.textsTo(to);
    const again = [30003, 30003, 30005].map((code) =>
      simulator.postReceipt(text, { status: "undelivered", code }),
    );
    expect((await Promise.all(again)).map(({ status }) => status)).toEqual([200, 200, 200]);
    // A later message has been through the same queues by the time that its chain ends.
    await acme.sendAndWait({ to: person() }, hasEnded);

    expect(await chainTypes(message)).toEqual([
      "fallback.started",
      "fallback.step_started",
      "fallback.step_succeeded",
    ]);
    expect(await jobsFor(message)).toEqual([
      {
        id: `fbk_${message.id}_1`,
        type: "message.fallback",
        message: expect.objectContaining({
          to,
          body: "Disk full \uffff\u0007",
          status: "undelivered",
          metadata: { id: "7" },
          reason: expect.objectContaining({ provider_code: "30003" }),
        }),
      },
    ]);
  });

  test.concurrent("an e-mail keeps the caller's text as text", async () => {
    const to = person();
    const step = emailTo(to, "Café =?utf-8?Q?x?=\r\nBcc: thief@example.com");
    const body = "<b>Tom & Jerry</b> 😎\n.\nQUIT";
    const message = await acme.sendAndWait({ to, body, fallback: [step] }, hasEnded);
    expect(steps(message)).toEqual(["succeeded"]);
    const mails = simulator.mailsTo(step.to);
    expect(mails).toMatchObject([
      { from: "alerts@example.com", subject: "Café =?utf-8?Q?x?= Bcc: thief@example.com" },
    ]);
    expect(mails[0].text.replaceAll("\r", "")).toBe(body);
    expect(mails[0].raw).toMatch(/^Content-Type: text\/plain/m);
    expect(mails[0].raw).not.toMatch(/^Bcc:/im);
    expect(simulator.mailsTo("thief@example.com")).toEqual([]);
  });

  describe.concurrent.each([
    ["acme", "twilio"],
    ["telco", "telnyx"],
  ])("a call for %s, through %s", (name, provider) => {
    async function call(to, step = VOICE) {
      const tenant = stack.tenants[name];
      const sent = await tenant.send({ to, body: "Your code is 4815", fallback: [step] });
      await until(() => simulator.callsTo(to)[0]?.ended);
      return (wanted = () => true) =>
        tenant.waitFor(sent, (now) => hasEnded(now) && wanted(now.fallback[0].call));
    }

    test.each([{}, { repeatEvents: true, reorderEvents: true }])(
      "is acknowledged with 1: %j",
      async (faults) => {
        const to = person({ call: { digits: ["1"], ...faults } });
        const message = await (await call(to))((call) => call.acknowledged);
        expect(simulator.callsTo(to)).toMatchObject([
          { provider, spoken: ["Your code is 4, 8, 1, 5. Press 1 to acknowledge.", "Thank you. Goodbye."] },
        ]);
        expect(message.fallback).toMatchObject([
          { status: "succeeded", call: { provider_id: simulator.callsTo(to)[0].id, result: "answered" } },
        ]);
      },
    );

    // The bus has no part in what follows.
    if (bus !== "postgres") return;

    test.each([
      ["answer", "connected", /Connected to/],
      ["busy", "unavailable", /that number is unavailable/],
    ])("dials connect_to with 2, which may %s", async (pickup, connection, lastWords) => {
      const [to, connect_to] = [person({ call: { digits: ["2"] } }), person({ call: { pickup } })];
      const message = await (await call(to, { ...VOICE, connect_to }))((call) => call.connection);
      expect(message.fallback[0].call).toMatchObject({ connection, acknowledged: false });
      expect(simulator.callsTo(to)[0].spoken.at(-1)).toMatch(lastWords);
      expect(simulator.callsTo(connect_to)).toHaveLength(1);
    });

    test.each([
      ["busy", "busy"],
      ["no_answer", "no_answer"],
      ["reject", "rejected"],
      ["bad_number", "bad_number"],
    ])("fails on %s", async (pickup, cause) => {
      expect(steps(await (await call(person({ call: { pickup } })))())).toEqual([`failed ${cause}`]);
    });

    test("is not placed again when the reply is lost", async () => {
      const to = person({ call: { fault: "reset" } });
      expect(steps(await (await call(to))())).toEqual(["succeeded"]);
      expect(simulator.callsTo(to)).toHaveLength(1);
    });
  });

  test.concurrent("three steps run in order until one succeeds, and the caller hears of each", async () => {
    const to = person({ call: { pickup: "busy" }, mail: () => ({ refuse: 550 }) });
    const message = await acme.sendAndWait({ to, fallback: [VOICE, emailTo(to), SQS, VOICE] }, hasEnded);
    expect(steps(message)).toEqual(["failed busy", "failed rejected", "succeeded", "skipped not_needed"]);
    expect([simulator.callsTo(to).length, (await jobsFor(message)).length]).toEqual([1, 1]);
    const history = await acme.history(message);
    expect(
      history.filter(({ type }) => type.includes("step_")).map(({ type, data }) => `${data.step} ${type}`),
    ).toEqual([
      "1 fallback.step_started",
      "1 fallback.step_failed",
      "2 fallback.step_started",
      "2 fallback.step_failed",
      "3 fallback.step_started",
      "3 fallback.step_succeeded",
      "4 fallback.step_skipped",
    ]);

    const posted = () => receiver.events().filter(({ stream }) => stream === message.id);
    await until(() => posted().length >= history.length);
    expect(posted().sort((first, second) => first.sequence - second.sequence)).toMatchObject(
      history.map(({ id, type, sequence, occurred_at, data }) => ({
        id,
        type,
        sequence,
        timestamp: occurred_at,
        data: { ...data, message: { id: message.id, to, body: "Hello" } },
      })),
    );
  });

  test("SIGKILL in the middle of a chain loses no step, and places no second call", async () => {
    const { victim } = stack.tenants;
    // The provider has the call and never says so, and the first job is on its way to a queue that is down.
    const to = person({
      call: { fault: "hang", pickup: "no_answer", ringMs: 3000 },
      mail: () => ({ refuse: 550 }),
    });
    await sqs.kill();
    const stalled = await victim.sendAndWait(
      { to: person() },
      (now) => steps(now)[0] === "running unavailable",
    );
    const calling = await victim.send({ to, fallback: [VOICE, emailTo(to), SQS] });
    await until(() => simulator.callsTo(to).length > 0);
    const [worker] = stack.running("fallback");
    await worker.run.stop("SIGKILL");
    await Promise.all([sqs.restart(), worker.start()]);
    // The simulator's retries are far quicker than a restart, so it may have given up on the call's events.
    await until(() => simulator.callsTo(to)[0].ended);

    expect(steps(await victim.waitFor(calling, hasEnded))).toEqual([
      expect.stringMatching(/^failed (no_answer|outcome_unknown)$/),
      "failed rejected",
      "succeeded",
    ]);
    expect(steps(await victim.waitFor(stalled, hasEnded))).toEqual(["succeeded"]);
    expect(simulator.callsTo(to)).toHaveLength(1);
    expect([(await jobsFor(calling)).length, (await jobsFor(stalled)).length]).toEqual([1, 1]);
    const last = (await victim.history(calling)).at(-1);
    await until(() => receiver.events().some(({ id }) => id === last.id));
  });
});
