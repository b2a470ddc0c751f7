import twilio from "twilio";
import { describeContract, WEBHOOK_URL } from "../contract.fixtures.ts";
import { ACCOUNTS } from "../provider.fixtures.ts";

const { settings } = ACCOUNTS.twilio;
const formOf = (body) => Object.fromEntries(new URLSearchParams(body));
const form = (fields) => new URLSearchParams(fields).toString();

describeContract("twilio", {
  account: (url) => ({ ...settings, base_url: url }),
  readSend: ({ body }) => ({ to: formOf(body).To, from: formOf(body).From, body: formOf(body).Body }),
  accepts: [201, { sid: "SM1", status: "queued" }],
  id: "SM1",
  refusals: [
    [[429, { code: 20429 }], "throttled"],
    [[401, { code: 20003 }], "account_blocked"],
    [[400, { code: 21211 }], "invalid_number"],
  ],
  receipt: ({ body }, fields) => ({
    url: formOf(body).StatusCallback,
    body: form({ MessageSid: "SM1", ...fields }),
  }),
  statuses: [
    [{ MessageStatus: "sent" }, "sent"],
    [{ MessageStatus: "delivered" }, "delivered"],
    [{ MessageStatus: "undelivered", ErrorCode: "30003" }, "undelivered handset_unreachable"],
    [{ MessageStatus: "novel" }, "unrecognized"],
  ],
  inbound: ({ from, to, body }) => ({ body: form({ MessageSid: "SM2", From: from, To: to, Body: body }) }),
  sign({ url = WEBHOOK_URL, body }, isGenuine) {
    const token = isGenuine ? settings.auth_token : "other";
    const signature = twilio.getExpectedTwilioSignature(token, url.split("#")[0], formOf(body));
    return { url, body, headers: { "x-twilio-signature": signature } };
  },
});
