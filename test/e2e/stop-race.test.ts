import { messageEvents } from "@textrail/test/log";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";

const SEED = Number(process.env.SEED ?? 4);
const BACKLOG = 40;

test(`no attempt starts after a STOP is acknowledged, while three workers drain two providers (seed ${SEED})`, async () => {
  // The providers' own block lists are off, so that nothing but Textrail stands between a text and the person.
  const open = { handlesKeywords: false };
  const narrow = { max_in_flight: 2 };
  const stack = await startStack({
    processes: [["api"], ["ingester", "sender"], ["sender"], ["sender"]],
    tenants: {
      acme: {
        simulated: { tw: open, tx: open },
        accounts: { tw: narrow, tx: narrow },
        senders: [
          { account: "tw", from: TWILIO_NUMBER, rate: 200 },
          { account: "tx", from: TELNYX_NUMBER, rate: 200 },
        ],
      },
    },
  });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  const plans = fc.sample(
    fc.record({ after: fc.nat(BACKLOG / 2), via: fc.constantFrom("tw", "tx"), latencyMs: fc.nat(30) }),
    { seed: SEED, numRuns: 60 },
  );
  const attemptsTo = async (ids) =>
    (await messageEvents(stack.sql, { type: "message.sending", of: ids })).length;

  const runs = [];
  for (const { after, via, latencyMs } of plans) {
    const to = newPhone();
    stack.simulator.setBehaviour(() => ({ latencyMs }));
    const some = (count) =>
      Array.from({ length: count }, (_, index) => ({
        to,
        body: "Hi",
        from: index % 2 ? TWILIO_NUMBER : TELNYX_NUMBER,
      }));
    const backlog = await acme.sendMany(some(BACKLOG));
    await until(() => stack.simulator.textsTo(to).length >= after, { everyMs: 1 });
    // More are accepted as the STOP commits: these miss both the check on arrival and the sweep of the backlog.
    const [racing, stop] = await Promise.all([acme.sendMany(some(10)), acme.receive(to, "STOP", { via })]);
    const ids = [...backlog, ...racing].map(({ id }) => id);
    runs.push({ to, ids, status: stop.status, begun: await attemptsTo(ids) });
  }

  await until(async () => {
    const { delivered, suppressed } = await acme.counts();
    return delivered + suppressed === plans.length * (BACKLOG + 10);
  });
  for (const { to, ids, status, begun } of runs) {
    expect([status, await attemptsTo(ids), stack.simulator.textsTo(to).length]).toEqual([200, begun, begun]);
  }
  const stops = await stack.sql`
    select id, at from messages join events on stream = contact_id where type = 'consent.opted_out'`;
  const stoppedAt = new Map(stops.map(({ id, at }) => [id, at.getTime()]));
  const starts = await messageEvents(stack.sql, { type: "message.sending" });
  const late = starts.filter(({ stream, at }) => !(at <= stoppedAt.get(stream)));
  expect(late).toHaveLength(0);
  expect(runs.filter(({ begun }) => begun > 0 && begun < BACKLOG).length).toBeGreaterThan(20);
}, 120_000);
