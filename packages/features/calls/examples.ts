import {
  CONTACT,
  type Examples,
  exampleEvent,
  exampleId,
  LATER,
  OUR_NUMBER,
  PHONE,
  usd,
} from "@textrail/api";

const CALL_RULES = [{ say: "This number only sends texts." }];

export const EXAMPLES: Examples = {
  pathValues: { calls: exampleId("cal") },
  resources: {
    PhoneCall: {
      id: exampleId("cal"),
      from: PHONE,
      to: OUR_NUMBER,
      caller_id: OUR_NUMBER,
      forwarded_to: "+14155550199",
      result: "answered",
      cause: "completed",
      sip_code: 200,
      seconds: 42,
      cost: usd("0.014"),
      provider_id: "CA71f8750076314eaaa4b2d43bcaf550b1",
      ended_at: LATER,
    },
    CallRules: { inbound: CALL_RULES, source: "api" },
    Allowance: { allowed: true, daily_limit: 5, sent_today: 2, remaining: 3 },
  },
  operations: {
    listCallEvents: {
      answer: {
        data: [
          exampleEvent("call.started", exampleId("cal"), {
            direction: "inbound",
            account: "twilio",
            contact_id: CONTACT,
            decision: "allowed",
            action: "dial",
          }),
        ],
      },
    },
    putCallRules: { request: { inbound: CALL_RULES } },
  },
};
