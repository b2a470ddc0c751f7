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
import { freePort } from "@textrail/test/ports";
import { startReceiver } from "@textrail/test/receiver";
import { startSqs } from "@textrail/test/sqs";
import { startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const SILENT = { receipts: [], outcome: { status: "sent" } };
let stack, simulator, tenants, sqs, flakySqs, hungSqs, person, fifoJobs, flakyJobs;
let isFlakyOpen = false;

/** Stands before the queue. It fails some entries of a batch once, and others for good, with HTTP 200. */
function failingSome() {
  const seen = new Set();
  return async ({ headers, body }) => {
    if (!isFlakyOpen) return { status: 503 };
    const { Entries, QueueUrl } = JSON.parse(body);
    const Failed = Entries.flatMap(({ Id, MessageBody }) => {
      const text = JSON.parse(MessageBody).message.body;
      const isFirstTry = !seen.has(Id) && seen.add(Id);
      if (text === "never") return { Id, SenderFault: true, Code: "InvalidMessageContents" };
      return text === "later" && isFirstTry ? { Id, SenderFault: false, Code: "InternalError" } : [];
    });
    const kept = Entries.filter(({ Id }) => !Failed.some((failed) => failed.Id === Id));
    const forward = {
      method: "POST",
      headers: { "content-type": headers["content-type"], "x-amz-target": headers["x-amz-target"] },
      body: JSON.stringify({ QueueUrl, Entries: kept }),
    };
    const reply = kept.length > 0 ? await (await fetch(sqs.endpoint, forward)).json() : { Successful: [] };
    return { body: JSON.stringify({ ...reply, Failed }) };
  };
}

beforeAll(async () => {
  [sqs, flakySqs, hungSqs] = await Promise.all([
    startSqs(),
    startReceiver(failingSome()),
    startReceiver(() => null),
  ]);
  const [fifo, flaky] = [await sqs.createQueue("push.fifo"), await sqs.createQueue("flaky")];
  [fifoJobs, flakyJobs] = [watchQueue(sqs, fifo), watchQueue(sqs, flaky)];
  const deadSmtp = { url: `smtp://127.0.0.1:${await freePort()}`, from: "alerts@example.com" };
  stack = await startStack({
    env: sqs.env,
    tenants: ({ simulator }) => ({
      acme: {
        ...fallbackTenant("acme", simulator, {
          sqs: { queue_url: fifo },
          voice: { unknown_after_seconds: 8 },
        }),
        delivery: { unknown_after_seconds: 0.5 },
      },
      strict: {
        ...fallbackTenant("strict", simulator, {
          after_opt_out: true,
          voice: { require_acknowledgement: true },
        }),
        limits: { daily_per_recipient: 2 },
      },
      flaky: { fallback: { default: [SQS], sqs: { queue_url: flaky, endpoint: flakySqs.url } } },
      hung: fallbackTenant("hung", simulator, {
        sqs: { queue_url: flaky, endpoint: hungSqs.url, timeout_seconds: 60 },
      }),
      hasty: fallbackTenant("hasty", simulator, { email: deadSmtp, retry_seconds: 1 }),
    }),
  });
  ({ simulator, tenants } = stack);
  person = populate(simulator);
});
afterAll(() => Promise.all([stack?.stop(), sqs?.stop(), flakySqs?.stop(), hungSqs?.stop()]));

const triggerOf = async (tenant, message) =>
  (await tenant.history(message)).find(({ type }) => type === "fallback.started")?.data.trigger;

describe.concurrent("what starts and stops a chain", () => {
  test.each([
    [{ fallback: [VOICE] }, "fallback_not_configured", "fallback.0.channel", "flaky"],
    [{ fallback: [SQS, emailTo("+1")] }, "fallback_not_configured", "fallback.1.channel", "flaky"],
    [{ fallback_after_seconds: 5 }, "fallback_not_configured", "fallback_after_seconds", "acme"],
    [
      { fallback: [{ ...VOICE, connect_to: "+442079460123" }] },
      "country_not_allowed",
      "fallback.0.connect_to",
      "acme",
    ],
  ])("%j is a 422", async (fields, code, field, name) => {
    const answer = await tenants[name].request("POST", "/v1/messages", {
      to: person(),
      body: "Hi",
      ...fields,
    });
    expect(answer).toMatchObject({ status: 422, body: { code, field } });
  });

  test("fallback_after_seconds starts it, and a late delivered stops the steps that have not begun", async () => {
    const { acme } = tenants;
    const to = person({ text: SILENT, call: { ringMs: 60_000 } });
    const message = await acme.send({ to, fallback: [VOICE, emailTo(to)], fallback_after_seconds: 1 });
    await until(() => simulator.callsTo(to).length > 0);
    await simulator.postReceipt(simulator.textsTo(to)[0], { status: "delivered" });
    expect(steps(await acme.waitFor(message, hasEnded))).toEqual([
      "failed outcome_unknown",
      "skipped delivered",
    ]);
    expect([await triggerOf(acme, message), simulator.mailsTo(emailTo(to).to)]).toEqual(["timeout", []]);
  });

  test("on_unknown: fallback starts it", async () => {
    const to = person({ text: { fault: "reset", accept: false } });
    const message = await tenants.acme.sendAndWait(
      { to, fallback: [emailTo(to)], on_unknown: "fallback" },
      hasEnded,
    );
    expect([message.status, ...steps(message)]).toEqual(["unknown", "succeeded"]);
    expect(await triggerOf(tenants.acme, message)).toBe("unknown");
  });

  test("a number that is known to be a landline goes straight to its chain", async () => {
    const to = person({ text: { outcome: { status: "undelivered", code: 30006 } } });
    await tenants.acme.sendAndWait({ to }, "undelivered");
    const message = await tenants.acme.sendAndWait({ to, fallback: [VOICE] }, hasEnded);
    expect([message.reason.code, ...steps(message)]).toEqual(["unreachable", "succeeded"]);
  });

  test.each([
    ["a cancel", "canceled", (acme, { id }) => acme.post(`/v1/messages/${id}/cancel`)],
    ["a STOP", "opted_out", (acme, { to }) => acme.receive(to, "STOP")],
    [
      "a STOP and a START",
      "opted_out",
      (acme, { to }) => acme.receive(to, "STOP").then(() => acme.receive(to, "START")),
    ],
    [
      "an erasure",
      "erased",
      (acme, { to }) => acme.request("DELETE", `/v1/contacts/${encodeURIComponent(to)}`),
    ],
  ])("%s during a call stops the steps after it", async (_, cause, act) => {
    const to = person({ call: { ringMs: 60_000 } });
    const message = await tenants.acme.send({ to, fallback: [VOICE, emailTo(to)] });
    await until(() => simulator.callsTo(to).length > 0);
    await act(tenants.acme, message);
    expect(steps(await tenants.acme.waitFor(message, hasEnded))[1]).toBe(`skipped ${cause}`);
    expect(simulator.mailsTo(emailTo(to).to)).toEqual([]);
  });

  test.each([
    ["acme", "skipped opted_out", 0],
    ["strict", "succeeded", 1],
  ])("after an opt-out there is no call, and the e-mail of %s is %s", async (name, mailStep, mails) => {
    const to = person();
    await tenants[name].receive(to, "STOP");
    const message = await tenants[name].sendAndWait({ to, fallback: [VOICE, emailTo(to)] }, hasEnded);
    expect(steps(message)).toEqual(["skipped opted_out", mailStep]);
    expect([simulator.callsTo(to).length, simulator.mailsTo(emailTo(to).to).length]).toEqual([0, mails]);
  });
});

describe.concurrent("calls", () => {
  test("one that nobody acknowledges gives way, and counts toward the daily limit", async () => {
    const to = person();
    const message = await tenants.strict.sendAndWait({ to, fallback: [VOICE, VOICE, emailTo(to)] }, hasEnded);
    expect(steps(message)).toEqual(["failed not_acknowledged", "skipped daily_limit", "succeeded"]);
    expect(await tenants.strict.contact(to)).toMatchObject({ sent_today: 2 });
  });

  test("one that is never heard of says so, and no other follows it", async () => {
    let requests = 0;
    const to = person({ call: () => ++requests && { fault: "500", accept: false } });
    const message = await tenants.acme.sendAndWait({ to, fallback: [VOICE, VOICE, emailTo(to)] }, hasEnded);
    expect(steps(message)).toEqual(["failed outcome_unknown", "skipped earlier_call_unknown", "succeeded"]);
    expect(requests).toBe(1);
  });

  test("one that the provider turns away with a 429 is placed later", async () => {
    let requests = 0;
    const to = person({ call: () => ++requests === 1 && { refuse: { status: 429, code: 20429 } } });
    expect(steps(await tenants.acme.sendAndWait({ to, fallback: [VOICE] }, hasEnded))).toEqual(["succeeded"]);
    expect([requests, simulator.callsTo(to).length]).toEqual([2, 1]);
    expect(await tenants.acme.contact(to)).toMatchObject({ sent_today: 2 });
  });
});

describe.concurrent("queues and mail servers", () => {
  test("a FIFO queue takes jobs, however large they are together", async () => {
    const metadata = Object.fromEntries(
      Array.from({ length: 50 }, (_, index) => [index, "\u0001".repeat(500)]),
    );
    const sent = await Promise.all(
      Array.from({ length: 10 }, () => tenants.acme.send({ to: person(), metadata, fallback: [SQS] })),
    );
    for (const message of sent) {
      expect(steps(await tenants.acme.waitFor(message, hasEnded))).toEqual(["succeeded"]);
      expect(await fifoJobs(message)).toMatchObject([{ message: { metadata } }]);
    }
  });

  test("an outage loses nothing, and of a batch only what failed is sent again", async () => {
    const { flaky } = tenants;
    const bodies = Array.from({ length: 24 }, (_, index) => ["now", "later", "never"][index % 3]);
    const sent = await flaky.sendMany(bodies.map((body) => ({ to: person(), body })));
    for (const message of sent)
      await flaky.waitFor(message, (now) => steps(now)[0] === "running unavailable");
    isFlakyOpen = true;
    for (const message of sent) {
      const ended = await flaky.waitFor(message, hasEnded);
      expect([...steps(ended), (await flakyJobs(message)).length]).toEqual(
        message.body === "never" ? ["failed rejected", 0] : ["succeeded", 1],
      );
    }
    const batches = flakySqs.requests.map(({ body }) => JSON.parse(body).Entries);
    expect(Math.max(...batches.map((batch) => batch.length))).toBeGreaterThan(1);
    expect(new Set(batches.flat().map(({ MessageBody }) => JSON.parse(MessageBody).id)).size).toBe(24);
  });

  test("a queue that hangs holds up no other channel, and no other tenant", async () => {
    const { hung, acme } = tenants;
    const stuck = await hung.send({ to: person(), fallback: [SQS] });
    await until(() => hungSqs.requests.length > 0);
    const to = person();
    await Promise.all([
      hung.sendAndWait({ to, fallback: [emailTo(to)] }, hasEnded),
      acme.sendAndWait({ to: person(), fallback: [SQS] }, hasEnded),
    ]);
    // Its first request has not even timed out yet.
    expect(steps(await hung.get(`/v1/messages/${stuck.id}`))).toEqual(["running"]);
  });

  test("a mail that is refused for now is sent again, under the same id", async () => {
    let tries = 0;
    const to = person({ mail: () => (++tries === 1 ? { refuse: 451 } : undefined) });
    const message = await tenants.acme.sendAndWait({ to, fallback: [emailTo(to)] }, hasEnded);
    expect([tries, ...steps(message)]).toEqual([2, "succeeded"]);
    expect(simulator.mailsTo(emailTo(to).to)[0].raw).toContain(`<fbk_${message.id}_1@example.com>`);
  });

  test("a subject that looks like an encoded word arrives as it was written", async () => {
    const to = person();
    const step = emailTo(to, "=?utf-8?Q?Hello?=");
    await tenants.acme.sendAndWait({ to, fallback: [step] }, hasEnded);
    expect(simulator.mailsTo(step.to)).toMatchObject([{ subject: step.subject }]);
  });

  test("a dead mail server gives way to the next step after retry_seconds", async () => {
    const to = person();
    const message = await tenants.hasty.sendAndWait({ to, fallback: [emailTo(to), VOICE] }, hasEnded);
    expect(steps(message)).toEqual(["failed unavailable", "succeeded"]);
  });
});
