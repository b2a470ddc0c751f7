import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { parse } from "yaml";
import { describeContract } from "../contract.fixtures.ts";
import { SENDER } from "../provider.fixtures.ts";
import { SECRET, withSecret } from "./gateway.fixtures.ts";

const MANUAL = readFileSync(new URL("../../../../docs/gateways.md", import.meta.url), "utf8");
const VARIABLES = { GW_WEBHOOK_SECRET: SECRET, GW_USER: "user", GW_KEY: "secret-key" };
const BASIC = `Basic ${btoa("user:secret-key")}`;

/** The account as the manual prints it, with only its host changed. */
function documented(name) {
  const [block] = new RegExp(`^accounts:\\n  ${name}:\\n[^\`]+`, "m").exec(MANUAL);
  const filled = block.replace(/\$\{(\w+)\}/g, (_, variable) => VARIABLES[variable]);
  return (url) => parse(filled.replace(/https:\/\/[^/]+/, url)).accounts[name];
}

const form = (fields) => ({ body: new URLSearchParams(fields).toString() });
const json = (fields) => ({ body: JSON.stringify(fields) });

/** Holds a request to what the gateway's docs ask for, and gives its fields. */
function fieldsOf(request, path, type, headers) {
  expect(request).toMatchObject({
    method: "POST",
    headers: { "content-type": `application/${type}`, ...headers },
  });
  expect(request.url.pathname).toBe(path);
  return type === "json" ? JSON.parse(request.body) : Object.fromEntries(new URLSearchParams(request.body));
}

describeContract("the manual's first gateway", {
  account: documented("gw"),
  readSend(request) {
    const { to, from, text } = fieldsOf(request, "/sms", "json", { authorization: "Bearer secret-key" });
    return { to, from, body: text };
  },
  accepts: [200, '{"data":{"id":90071992547409931}}'],
  id: "90071992547409931",
  refusals: [
    [[429], "throttled"],
    [[401], "account_blocked"],
    [[422], "unclassified"],
    [[404], "provider_unavailable"],
  ],
  receipt: ({ body }, state) => ({
    url: JSON.parse(body).notify,
    body: `{"message_id":90071992547409931,"state":"${state}"}`,
  }),
  statuses: [
    ["DELIVRD", "delivered"],
    ["undeliv", "undelivered unclassified"],
    ["constructor", "unrecognized"],
  ],
  inbound: ({ from, to, body }) => json({ message_id: 7, msisdn: from, to, text: body }),
  sign: (webhook, isGenuine) =>
    webhook.url
      ? webhook
      : { ...webhook, headers: { authorization: `Bearer ${isGenuine ? SECRET : "other"}` } },
});

describeContract("46elks", {
  account: documented("elks"),
  readSend(request) {
    const { to, from, message } = fieldsOf(request, "/a1/sms", "x-www-form-urlencoded", {
      authorization: BASIC,
    });
    return { to, from, body: message };
  },
  accepts: [200, { id: "s1f", status: "created", direction: "outgoing" }],
  id: "s1f",
  refusals: [[[401], "account_blocked"]],
  receipt: ({ body }, status) => ({
    url: new URLSearchParams(body).get("whendelivered"),
    ...form({ id: "s1f", status }),
  }),
  statuses: [
    ["sent", "sent"],
    ["delivered", "delivered"],
    ["failed", "undelivered unclassified"],
  ],
  inbound: ({ from, to, body }) =>
    form({
      direction: "incoming",
      id: "s2f",
      from,
      to,
      created: "2026-07-13T13:57:23.741000",
      message: body,
    }),
  sign: withSecret,
});

const recipient = (statusCode, messageId = "None") => [
  201,
  { SMSMessageData: { Recipients: [{ statusCode, messageId }] } },
];

describeContract("Africa's Talking", {
  account: documented("at"),
  readSend(request) {
    const headers = { apikey: "secret-key", accept: "application/json" };
    const { username, to, from, message } = fieldsOf(
      request,
      "/version1/messaging",
      "x-www-form-urlencoded",
      headers,
    );
    expect(username).toBe("user");
    return { to, from, body: message };
  },
  accepts: recipient(101, "ATPid_1"),
  id: "ATPid_1",
  refusals: [
    [recipient(402), "sender_rejected"],
    [recipient(403), "invalid_number"],
    [recipient(405), "account_blocked"],
    [[409, recipient(409)[1]], "blocked"],
  ],
  receipt: (_, fields) =>
    form({ id: "ATPid_1", phoneNumber: "+254711000111", networkCode: "63902", ...fields }),
  findsByIdAlone: true,
  statuses: [
    [{ status: "Buffered" }, "sent"],
    [{ status: "Success" }, "delivered"],
    [{ status: "AbsentSubscriber" }, "undelivered handset_unreachable"],
    [{ status: "Failed", failureReason: "UserDoesNotExist" }, "undelivered unknown_handset"],
    [{ status: "Rejected", failureReason: "DeliveryFailure" }, "failed unclassified"],
  ],
  inbound: ({ from, to, body }) => form({ id: "15071", from, to, text: body, networkCode: "63902" }),
  sign: withSecret,
});

describeContract("SMS Gateway for Android", {
  account: documented("phone"),
  readSend(request) {
    const { textMessage, phoneNumbers, ...rest } = fieldsOf(request, "/3rdparty/v1/messages", "json", {
      authorization: BASIC,
    });
    expect(Object.keys(rest)).toEqual(["id"]);
    // The phone sends from its own number.
    return { to: phoneNumbers.join(), from: SENDER, body: textMessage.text };
  },
  accepts: ({ body }) => [202, { id: JSON.parse(body).id }],
  refusals: [[[400, { error: "ValidationError" }], "unclassified"]],
  receipt: ({ body }, event) =>
    json({ event, id: "Ey6", payload: { messageId: JSON.parse(body).id, sender: SENDER } }),
  statuses: [
    ["sms:sent", "sent"],
    ["sms:delivered", "delivered"],
    ["sms:failed", "undelivered unclassified"],
  ],
  inbound: ({ from, to, body }) =>
    json({
      event: "sms:received",
      id: "Ey7",
      payload: { messageId: "abc", message: body, sender: from, recipient: to },
    }),
  sign: withSecret,
});
