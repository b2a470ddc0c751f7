import { MAGIC_NUMBERS } from "@textrail/simulator";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { SENDER, startRig } from "../provider.fixtures.ts";
import { encodeState } from "../telnyx/client-state.ts";
import { readSwitchboardEvent } from "../telnyx/switchboard-webhook.ts";
import { readSwitchboardRequest } from "../twilio/switchboard-webhook.ts";

const rigs = { twilio: await startRig("twilio"), telnyx: await startRig("telnyx") };
afterAll(() => Promise.all(Object.values(rigs).map((rig) => rig.close())));

const ELSEWHERE = "https://old.example.com/voice";

test.each([
  ["twilio", { [SENDER]: { voice_url: ELSEWHERE } }, /do not come.*voice URL of the number/],
  ["twilio", { [SENDER]: { voice_method: "GET" } }, /do not come.*POST/],
  ["twilio", { [SENDER]: { status_callback: "" } }, /status callback/],
  ["twilio", { [SENDER]: { voice_application_sid: "AP1" }, AP1: { voice_url: ELSEWHERE } }, /TwiML App AP1/],
  ["twilio", { [SENDER]: { trunk_sid: "TK1" } }, /SIP trunk/],
  ["twilio", { [SENDER]: { capabilities: { voice: false } } }, /no such voice number/],
  ["telnyx", { [SENDER]: { connection_id: null } }, /no Voice API application/],
  ["telnyx", { application: { webhook_event_url: ELSEWHERE } }, /do not come/],
  ["telnyx", { 1: { outbound: {} } }, /no outbound voice profile/],
  [
    "telnyx",
    { agents: { outbound: { call_parking_enabled: false } } },
    /go out unchecked.*Park Outbound Calls/,
  ],
  ["telnyx", { agents: { webhook_event_url: ELSEWHERE } }, /No SIP connection/],
  ["telnyx", { agents: { webhook_api_version: "texml" } }, /another format/],
  ["telnyx", { "+14155550103": { phone_number: "+141555501030" } }, /0103: This caller ID/],
])("doctor finds what is wrong with calls on %s with %j", async (name, resources, words) => {
  const { simulator, account, provider } = rigs[name];
  simulator.addAccount({ ...account, resources });
  const setUp = {
    numbers: [{ number: SENDER, isOwn: true }],
    forwards: true,
    gateCallerIds: ["+14155550103"],
  };
  const faults = (await provider.switchboard.diagnose(setUp)).filter(({ level }) => level !== "ok");
  expect(faults.map(({ detail, remedy }) => `${detail} ${remedy}`)).toEqual([expect.stringMatching(words)]);
});

test.each(Object.keys(rigs))("a lookup at %s gives a line, or an error without the number", async (name) => {
  const { simulator, provider } = rigs[name];
  expect(await provider.lookUpNumber(MAGIC_NUMBERS.landline)).toEqual({
    lineType: "landline",
    carrier: "Simulated Telephone",
  });
  for (const behaviour of [{ fault: "garbage" }, { refuse: { status: 404, code: 20404 } }]) {
    simulator.setLookupBehaviour(() => behaviour);
    const error = await provider.lookUpNumber(SENDER).catch((thrown) => thrown);
    expect([error.name, error.message.includes("4155550100")]).toEqual(["ProviderError", false]);
  }
});

test("Telnyx is searched for a leg whose dial we never heard of", async () => {
  const { simulator, provider } = rigs.telnyx;
  simulator.setCallBehaviour(() => ({ fault: "reset", ringMs: 60_000, deliveries: () => [] }));
  const call = {
    id: `cal_${"0".repeat(26)}`,
    providerId: "v3:agent",
    action: "dial",
    caller: {},
    callee: {},
  };
  expect(
    await provider.switchboard.command(call, { type: "dial", from: SENDER, to: "+12125550123" }),
  ).toEqual([]);
  expect(await provider.switchboard.inquire(call)).toEqual([
    { type: "ringing", providerId: simulator.calls[0].id },
  ]);
});

test("any webhook of a call is read without a throw, and gives only short, plain facts for the log", () => {
  const callId = `cal_${"0".repeat(26)}`;
  const likely = (...values) =>
    fc.oneof(
      { arbitrary: fc.constantFrom(...values), weight: 4 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.constant("\0".repeat(3000)),
    );
  const status = likely("ringing", "completed", "busy", "in-progress");
  const twilio = fc
    .tuple(
      fc.record({
        CallSid: likely("CA1"),
        Direction: likely("inbound"),
        CallStatus: status,
        DialCallStatus: status,
        DialCallSid: likely("CA2"),
        CallDuration: likely("7"),
        SipResponseCode: likely("486"),
        From: likely(""),
      }),
      fc.constantFrom("", `call=${callId}`, `call=${callId}&step=dialed`, "call=%00"),
    )
    .map((args) => readSwitchboardRequest(...args));
  const telnyx = fc
    .tuple(
      fc.constantFrom("call.initiated", "call.hangup", "call.answered", "call.cost"),
      fc.record({
        call_control_id: likely("v3:1"),
        state: likely("parked"),
        hangup_cause: likely("user_busy"),
        sip_hangup_cause: likely("486", "unspecified"),
        client_state: likely(null, encodeState({ call: callId, stage: "dropped" })),
        to: likely(""),
      }),
    )
    .map(([type, payload]) => readSwitchboardEvent(type, payload, false));

  const seen = new Set();
  const property = fc.property(fc.oneof(twilio, telnyx), ({ about, reports = [], arrival }) => {
    for (const { type } of [...reports, { type: arrival?.direction }]) seen.add(type);
    expect(JSON.stringify([about, reports])).toMatch(/^(?!.*\\u0000).{1,600}$/);
  });
  fc.assert(property, { seed: 18, numRuns: 600 });
  expect([...seen]).toEqual(expect.arrayContaining(["inbound", "outbound", "ringing", "connected", "ended"]));
});
