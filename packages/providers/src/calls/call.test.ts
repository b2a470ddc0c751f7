import { MAGIC_NUMBERS } from "@textrail/simulator";
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import { eventually, newText, SENDER, startRig } from "../provider.fixtures.ts";

const ON_CALL = "+13105550100";
const MENU = "Your code is 4, 8, 1, 5. Press 1 to acknowledge.";
const FULL_MENU = "Your code is 4, 8, 1, 5. Press 1 to acknowledge, or 2 to be connected.";
const SORRY = "Sorry, that number is unavailable. Goodbye.";

const DISORDERS = [
  ["in order", {}],
  ["repeated and reordered", { repeatEvents: true, reorderEvents: true }],
];

describe.each(["twilio", "telnyx"])("calls on %s", async (name) => {
  const rig = await startRig(name);
  const scripts = new Map();
  beforeEach(async () => {
    await rig.reset();
    rig.answer = (webhook) => rig.provider.voice.steerCall(webhook, scripts.get(webhook.attemptId) ?? null);
  });
  afterAll(() => rig.close());

  /** Places a call and follows it to its end. `events` are the distinct ones, sorted. */
  async function play(behaviour, { onward = {}, forgotten = false, ...overrides } = {}) {
    const { to, attemptId } = newText();
    const call = { to, attemptId, from: SENDER, speech: "Your code is 4815", connectTo: null, ...overrides };
    if (!forgotten) scripts.set(attemptId, call);
    const before = rig.simulator.calls.length;
    rig.simulator.setCallBehaviour(({ parentId }) => (parentId ? onward : behaviour));
    const outcome = await rig.provider.voice.placeCall(call);
    const legs = () => rig.simulator.calls.slice(before);
    await eventually(() => {
      expect(legs().filter((leg) => !leg.ended)).toEqual([]);
      expect(rig.simulator.callbacks.pending).toBe(0);
    });
    const webhooks = rig.webhooks.filter((webhook) => webhook.attemptId === attemptId);
    const events = webhooks.flatMap(({ event }) =>
      event ? [event.type, event.digit ?? event.result ?? []].flat().join(" ") : [],
    );
    return { outcome, legs: legs(), webhooks, events: [...new Set(events)].sort() };
  }

  describe.each(DISORDERS)("with events %s", (_, disorder) => {
    it("speaks the message and takes 1 as acknowledgement", async () => {
      const { outcome, legs, events } = await play({ digits: ["1"], ...disorder });
      expect(legs).toMatchObject([{ from: SENDER, spoken: [MENU, "Thank you. Goodbye."] }]);
      expect(outcome).toEqual({ kind: "accepted", providerId: legs[0].id });
      expect(events).toEqual(["answered", "ended answered", "pressed 1", "started"]);
    });

    it("reads a one-time code twice, with no menu, and hangs up", async () => {
      const { legs, events } = await play({ digits: ["1"], ...disorder }, { isCode: true });
      expect(legs[0].spoken).toEqual(["Your code is 4, 8, 1, 5. Your code is 4, 8, 1, 5. Goodbye."]);
      expect(events).toEqual(["answered", "ended answered", "started"]);
    });

    it("dials once on 2, and bridges", async () => {
      const options = { connectTo: ON_CALL, onward: disorder };
      const { legs, events, webhooks } = await play({ digits: ["2"], ...disorder }, options);
      expect(legs).toMatchObject([{ bridgedWith: legs[1].id }, { from: SENDER, to: ON_CALL }]);
      expect(legs[0].spoken).toEqual([FULL_MENU, `(Connected to ${ON_CALL})`]);
      expect(events).toEqual(["answered", "connected", "ended answered", "pressed 2", "started"]);
      expect(new Set(webhooks.map((webhook) => webhook.providerId))).toEqual(new Set([legs[0].id]));
    });

    it.each([
      ["is busy", { pickup: "busy" }, 2],
      ["is refused", { refuse: { status: 403, code: 10010 } }, 1],
    ])("says so when the onward call %s", async (_, onward, legCount) => {
      const options = { connectTo: ON_CALL, onward: { ...onward, ...disorder } };
      const { legs, events } = await play({ digits: ["2"], ...disorder }, options);
      expect(legs).toHaveLength(legCount);
      expect(legs[0].spoken).toEqual([FULL_MENU, SORRY]);
      expect(events).toEqual(["answered", "ended answered", "pressed 2", "started", "unavailable"]);
    });
  });

  it("says goodbye to silence", async () => {
    const { legs, events } = await play({ digits: [] });
    expect(legs[0].spoken).toEqual([MENU, "Goodbye."]);
    expect(events).toEqual(["answered", "ended answered", "started"]);
  });

  it("reads the menu again after a key that it does not offer", async () => {
    const { legs } = await play({ digits: ["2", "1"] });
    expect(legs).toMatchObject([{ spoken: [MENU, MENU, "Thank you. Goodbye."] }]);
  });

  it("dials nobody once the script is gone", async () => {
    const { legs } = await play({ digits: ["2"] }, { connectTo: ON_CALL, forgotten: true });
    expect(legs).toHaveLength(1);
  });

  it.each([
    [MAGIC_NUMBERS.busyLandline, "busy"],
    [MAGIC_NUMBERS.unreachable, "no_answer"],
    [MAGIC_NUMBERS.filtered, "rejected"],
    [MAGIC_NUMBERS.unknownHandset, "bad_number"],
  ])("reads the end of a call to %s as %s", async (to, result) => {
    const { legs, events } = await play({}, { to });
    expect([legs[0].spoken, events]).toEqual([[], [`ended ${result}`, "started"]]);
  });

  it.each([
    ["markup", "</Say><Dial>sip:x</Dial> &amp;", "</Say><Dial>sip:x</Dial> &amp;."],
    ["a text too long for inline TwiML", "&".repeat(1600), `${"&".repeat(1600)}.`],
  ])("speaks %s as it is", async (_, speech, spoken) => {
    const { legs } = await play({ digits: ["1"] }, { speech });
    expect(legs).toMatchObject([{ spoken: [`${spoken} Press 1 to acknowledge.`, "Thank you. Goodbye."] }]);
  });

  it.each(["reset", "500", "garbage"])("places one call when the reply is lost to %s", async (fault) => {
    const { outcome, legs, events } = await play({ fault, digits: ["1"] });
    expect([outcome, legs.length]).toEqual([{ kind: "unknown" }, 1]);
    expect(events).toContain("pressed 1");
  });

  it("knows that a refused call was not placed", async () => {
    const { outcome, legs } = await play({ refuse: { status: 429, code: 1 } });
    expect([outcome.kind, outcome.failure.class, legs]).toEqual(["not_sent", "throttled", []]);
  });

  if (name !== "telnyx") return;
  describe("under Call Control", () => {
    it("records, but does not obey, an event older than Telnyx's memory of commands", async () => {
      const requests = [];
      const read = rig.provider.readWebhook;
      const spy = vi.spyOn(rig.provider, "readWebhook").mockImplementation((request) => {
        requests.push(request);
        return read(request);
      });
      await play({ digits: ["2"] }, { connectTo: ON_CALL });
      spy.mockRestore();
      vi.setSystemTime(Date.now() + 61_000);
      const late = await read(requests.find(({ body }) => body.includes("call.gather.ended")));
      vi.useRealTimers();
      expect(late).toMatchObject({ event: { type: "pressed", digit: "2" }, cue: null });
    });

    it("hangs up the onward call when the recipient has gone", async () => {
      const steer = rig.answer;
      rig.answer = async (webhook) => {
        if (webhook.cue?.step === "bridge") await steer({ ...webhook, cue: { step: "finish" } });
        return steer(webhook);
      };
      const { legs } = await play({ digits: ["2"] }, { connectTo: ON_CALL });
      expect(legs).toMatchObject([{ ended: true }, { ended: true, bridgedWith: null }]);
    });

    it("asks for the event again when a command cannot be sent", async () => {
      const listener = await rig.simulator.openListener();
      const provider = await rig.connect({ url: listener.url });
      await listener.close();
      const webhook = { attemptId: "msg_1.1", providerId: "v3:1", cue: { step: "finish" } };
      await expect(provider.voice.steerCall(webhook, null)).rejects.toThrow("could not be reached");
    });

    it("cannot call without a connection_id", async () => {
      const provider = await rig.connect({ connection_id: undefined });
      const outcome = await provider.voice.placeCall({
        ...newText(),
        from: SENDER,
        speech: "Hi",
        connectTo: null,
      });
      expect(outcome.kind).toBe("not_sent");
    });
  });
});
