import { type Examples, exampleId, LATER } from "@textrail/api";

const MEMBERS = ["+14155550181", "+14155550182"];
const ALERT = { key: "checkout-errors", title: "CheckoutErrors", summary: "4% of payments fail" };

export const EXAMPLES: Examples = {
  pathValues: { alerts: exampleId("alt"), lists: "support" },
  resources: {
    List: {
      name: "support",
      members: MEMBERS,
      escalate_after_seconds: 300,
      digest_after: 5,
      digest_seconds: 60,
      source: "api",
    },
    Alert: {
      ...ALERT,
      id: exampleId("alt"),
      number: 7,
      list: "support",
      count: 1,
      pages: [{ to: MEMBERS[0], message: exampleId("msg") }],
    },
  },
  operations: {
    putList: { request: { members: MEMBERS, escalate_after_seconds: 300 } },
    sendAlert: { request: { ...ALERT, status: "firing" } },
    acknowledgeAlert: {
      answer: { status: "acknowledged", acknowledged_by: "backend", acknowledged_at: LATER },
    },
  },
};
