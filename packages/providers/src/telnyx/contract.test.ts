import { sign } from "node:crypto";
import { generateTelnyxKeys } from "@textrail/simulator";
import { describeContract } from "../contract.fixtures.ts";
import { ACCOUNTS, TELNYX_KEYS } from "../provider.fixtures.ts";

const event = (event_type, payload) => ({ body: JSON.stringify({ data: { event_type, payload } }) });
const errors = (code) => ({ errors: code ? [{ code }] : [] });

describeContract("telnyx", {
  account: (url) => ({ ...ACCOUNTS.telnyx.settings, base_url: `${url}/v2` }),
  readSend(request) {
    const { to, from, text } = JSON.parse(request.body);
    return { to, from, body: text };
  },
  accepts: [200, { data: { id: "4031", to: [{ status: "queued" }] } }],
  id: "4031",
  refusals: [
    [[429, errors("10011")], "throttled"],
    [[401, errors("10009")], "account_blocked"],
    [[400, errors("40310")], "invalid_number"],
  ],
  receipt: ({ body }, { status, code }) =>
    event("message.finalized", {
      id: "4031",
      to: [{ status }],
      webhook_url: JSON.parse(body).webhook_url,
      ...errors(code),
    }),
  statuses: [
    [{ status: "sent" }, "sent"],
    [{ status: "delivered" }, "delivered"],
    [{ status: "delivery_failed", code: "40001" }, "undelivered landline"],
    [{ status: "novel" }, "unrecognized"],
  ],
  inbound: ({ from, to, body }) =>
    event("message.received", {
      id: "4032",
      from: { phone_number: from },
      to: [{ phone_number: to }],
      text: body,
    }),
  sign({ body }, isGenuine) {
    const key = Buffer.from((isGenuine ? TELNYX_KEYS : generateTelnyxKeys()).privateKey, "base64");
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signature = sign(null, Buffer.from(`${timestamp}|${body}`), { key, format: "der", type: "pkcs8" });
    return {
      body,
      headers: { "telnyx-timestamp": timestamp, "telnyx-signature-ed25519": signature.toString("base64") },
    };
  },
});
