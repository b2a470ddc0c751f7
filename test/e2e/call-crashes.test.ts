// Brings a call to each step of each flow, holds them all there, and kills the ingester that is steering them.
import { AGENT, callTenant, NUMBERS, recordOf } from "@textrail/test/calls";
import { startProxy } from "@textrail/test/proxy";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, test } from "vitest";

const BARRED = "+447400123456";
const BUSY = "The line is busy.";

/** Each names the leg whose command is held, and whether the provider had obeyed it by the kill. */
const STEPS = [true, false].flatMap((obeyed) =>
  [
    { flow: "gate", leg: "callee", action: "dial", result: obeyed ? "answered" : "unknown" },
    { flow: "gate", leg: "callee", action: "bridge", result: "answered" },
    { flow: "gate", leg: "callee", action: "hangup", result: "canceled", callee: { ringMs: 600_000 } },
    { flow: "forward", leg: "callee", action: "dial", result: obeyed ? "answered" : "unknown" },
    { flow: "forward", leg: "caller", action: "answer", result: "answered" },
    { flow: "forward", leg: "callee", action: "bridge", result: "answered" },
    { flow: "reject", leg: "caller", action: "reject", result: "rejected" },
    ...["answer", "speak", "hangup"].flatMap((action) => [
      { flow: "refusal", leg: "caller", action, result: "announced" },
      { flow: "gate", leg: "caller", action, result: "busy", callee: { pickup: "busy" } },
    ]),
  ].map((step) => ({ ...step, obeyed, person: newPhone(), desk: newPhone() })),
);

const TWILIO = { person: newPhone(), desk: newPhone() };

let stack;
let proxy;
let acme;
const dials = new Map();

beforeAll(async () => {
  proxy = await startProxy(0);
  const inbound = [...STEPS, TWILIO].map(({ flow, person, desk }) => ({
    callers: [person],
    ...(flow === "reject" ? { reject: true } : { forward: desk, missed_text: "We missed you." }),
  }));
  stack = await startStack({
    env: { PUBLIC_URL: `http://127.0.0.1:${proxy.port}` },
    processes: [["ingester"], ["api"], ["ingester"]],
    tenants: { acme: callTenant("acme", { calls: { inbound } }) },
  });
  ({ acme } = stack.tenants);
  const { simulator } = stack;
  const [doomed, , heir] = stack.processes;
  heir.run.signal("SIGSTOP");
  proxy.moveTo(Number(new URL(doomed.url).port));

  let isKilled = false;
  const hold = (step, leg, action) => {
    if (isKilled || step.leg !== leg || step.action !== action) return undefined;
    step.isHeld = true;
    return { fault: "hang", accept: step.obeyed };
  };
  // So that the kill finds each call at its step, and no webhook takes it further.
  const behaviourOf = (step, leg) => ({
    command: (action) => hold(step, leg, action),
    deliveries: () => (step.isHeld && !isKilled ? [step.action === "dial" ? 4000 : 600_000] : [0]),
  });
  simulator.setCallBehaviour(({ to }) => {
    dials.set(to, (dials.get(to) ?? 0) + 1);
    const step = STEPS.find(({ person, desk }) => to === person || to === desk);
    return step
      ? { ...behaviourOf(step, "callee"), ...step.callee, ...hold(step, "callee", "dial") }
      : { talkMs: 600_000 };
  });

  for (const step of STEPS) {
    const { flow, person } = step;
    const call = { account: acme.tx, behaviour: behaviourOf(step, "caller") };
    step.call = ["gate", "refusal"].includes(flow)
      ? simulator.park({ ...call, from: AGENT, to: flow === "gate" ? person : BARRED })
      : simulator.ring({ ...call, from: person, to: NUMBERS.tx });
    if (step.result === "canceled")
      void until(() => simulator.callsTo(person)[0]).then(() => simulator.hangUp(step.call));
  }
  TWILIO.call = simulator.ring({
    account: acme.tw,
    from: TWILIO.person,
    to: NUMBERS.tw,
    behaviour: { deliveries: () => (isKilled ? [] : [0]) },
  });
  await until(() => STEPS.every(({ isHeld }) => isHeld) && TWILIO.call.bridgedWith);

  await doomed.run.stop("SIGKILL");
  isKilled = true;
  await simulator.hangUp(TWILIO.call);
  proxy.moveTo(Number(new URL(heir.url).port));
  heir.run.signal("SIGCONT");
});

afterAll(async () => {
  await stack?.stop();
  proxy?.close();
});

test.each(STEPS)("killed at the $leg's $action (obeyed: $obeyed), a $flow ends as $result", async (step) => {
  const { flow, action, obeyed, person, desk, result, call } = step;
  const record = await recordOf(acme, call);
  const legs = [call, ...stack.simulator.callsTo(person), ...stack.simulator.callsTo(desk)];
  expect(record.result).toBe(result);
  expect(legs.filter(({ ended, repeats }) => !ended || repeats > 0)).toEqual([]);
  expect([dials.get(person) ?? 0, dials.get(desk) ?? 0]).toEqual([
    Number(flow === "gate"),
    Number(flow === "forward"),
  ]);
  expect((await acme.contact(person)).sent_today).toBe(Number(flow === "gate"));
  if (result === "busy") expect(call.spoken).toEqual([BUSY]);
  if (action === "dial" && !obeyed)
    expect([call.spoken.length, Boolean(record.message)]).toEqual([1, flow === "forward"]);
});

test("a forward on Twilio that ends while no ingester runs is not taken for a missed call", async () => {
  expect(await recordOf(acme, TWILIO.call)).toMatchObject({ result: "answered", message: null });
});
