import { expect, test } from "vitest";
import { readCall } from "./call-webhook.ts";
import { encodeState } from "./client-state.ts";

const CLEARED = { cause: "normal_clearing", sipCode: 200 };

test.each([
  ["call.answered", "dialing", { type: "started" }],
  ["call.hangup", "dialing", { type: "ended", result: "failed", ...CLEARED }],
  ["call.speak.started", "menu", { type: "answered" }],
  ["call.gather.ended", "menu", { type: "answered" }],
  ["call.hangup", "menu", { type: "ended", result: "answered", ...CLEARED }],
])("a call is answered only once it is spoken to: %s while at %s is %j", (type, stage, event) => {
  const payload = {
    call_control_id: "v3:1",
    client_state: encodeState({ attempt: "msg_01JF8Z3K9QW5T7R2M4N6P8V0XC.1", stage }),
    hangup_cause: "normal_clearing",
    sip_hangup_cause: "200",
  };
  expect(readCall(type, payload).event).toEqual(event);
});
