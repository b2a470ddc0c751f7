import { type Examples, exampleId, LATER, PHONE } from "@textrail/api";

export const EXAMPLES: Examples = {
  pathValues: { verifications: exampleId("ver") },
  resources: {
    Verification: { id: exampleId("ver"), to: PHONE, message: exampleId("msg"), sends: 1, expires_at: LATER },
  },
  operations: {
    startVerification: { request: { channel: "sms" } },
    checkVerification: { request: { code: "482913" }, answer: { status: "approved", checks: 1 } },
    getVerificationStats: {
      answer: { countries: [{ started: 240, approved: 221 }], prefixes: [{ started: 12, approved: 11 }] },
    },
  },
};
