import { afterAll, describe, expect, test } from "vitest";
import { describeContract, startStandIn, WEBHOOK_URL, webhookOf } from "../contract.fixtures.ts";
import { SENDER } from "../provider.fixtures.ts";
import { documented, SECRET, withSecret } from "./gateway.fixtures.ts";

const BASIC = `Basic ${btoa("user:secret-key")}`;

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
  accepts: [200, { id: "s1f", status: "created", direction: "outgoing", message: "Not enough credits" }],
  id: "s1f",
  refusals: [
    [[401], "account_blocked"],
    [[403, "Not enough credits"], "account_blocked"],
    [[403, { error: "Not enough credits" }], "account_blocked"],
    [[403, "Too long alphanumeric from number"], "sender_rejected"],
    [[403, "Anything else"], "unclassified"],
    [[200, { id: "s1f", status: "failed" }], "unclassified"],
  ],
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
  { SMSMessageData: { Message: "Sent to 0/1 Total Cost: 0", Recipients: [{ statusCode, messageId }] } },
];
const nobody = (Message) => [201, { SMSMessageData: { Message, Recipients: [] } }];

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
    [nobody("InvalidSenderId"), "sender_rejected"],
    [nobody("InsufficientBalance"), "account_blocked"],
    [nobody("Anything else"), "unclassified"],
    [[401, "The supplied authentication is invalid"], "account_blocked"],
    [recipient(401), "no_route"],
    [recipient(404), "landline"],
    [recipient(406), "blocked"],
    [recipient(407), "no_route"],
    [recipient(502), "no_route"],
    [recipient(402), "sender_rejected"],
    [recipient(403), "invalid_number"],
    [recipient(405), "account_blocked"],
    [[409, recipient(409)[1]], "blocked"],
  ],
  receipt: (_, fields) =>
    form({ id: "ATPid_1", phoneNumber: "+254711000111", networkCode: "63902", ...fields }),
  doubts: [recipient(500), recipient(501)],
  findsByIdAlone: true,
  statuses: [
    [{ status: "Sent" }, "sent"],
    [{ status: "Submitted" }, "sent"],
    [{ status: "Expired" }, "undelivered filtered"],
    [{ status: "Rejected", failureReason: "DoNotDisturbRejection" }, "failed blocked"],
    [{ status: "Rejected", failureReason: "NotNetworkSubcriber" }, "failed no_route"],
    [{ status: "Failed", failureReason: "UserIsInactive" }, "undelivered handset_unreachable"],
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
  refusals: [
    [[400, { message: "invalid phone number" }], "invalid_number"],
    [[400, { message: "failed to parse phone number: invalid country code" }], "invalid_number"],
    [[400, { message: "not mobile phone number" }], "landline"],
    [[400, { message: "failed to select device: record not found" }], "account_blocked"],
    [[400, { message: "No message content provided" }], "unclassified"],
    [[401], "account_blocked"],
    [[403], "account_blocked"],
    [[503, { message: "queue limits exceeded: too many failed messages" }], "provider_unavailable"],
  ],
  receipt({ body }, status) {
    const [event, reason] = [status].flat();
    return json({ event, id: "Ey6", payload: { messageId: JSON.parse(body).id, sender: SENDER, reason } });
  },
  statuses: [
    ["sms:sent", "sent"],
    ["sms:delivered", "delivered"],
    [
      ["sms:failed", "Send result: RESULT_ERROR_GENERIC_FAILURE (Generic failure cause)"],
      "undelivered unclassified",
    ],
    [["sms:failed", "TTL expired"], "undelivered not_sent"],
    ["sms:cancelled", "failed unclassified"],
  ],
  inbound: ({ from, to, body }) =>
    json({
      event: "sms:received",
      id: "Ey7",
      payload: { messageId: "abc", message: body, sender: from, recipient: to },
    }),
  sign: withSecret,
});

const utf16 = (text) => Buffer.from(text, "utf16le").swap16();
const jasminError = (status, words) => [status, `Error "${words}"`];

describeContract("Jasmin", {
  account: documented("jasmin"),
  readSend(request) {
    const {
      to,
      from,
      content,
      "hex-content": hex,
      ...rest
    } = fieldsOf(request, "/send", "x-www-form-urlencoded");
    expect(rest).toMatchObject({ username: "user", password: "secret-key" });
    // It refuses a request with both, and reads hex as bytes in the coding that is given.
    expect([content === undefined, rest.coding]).toEqual(hex ? [true, "8"] : [false, undefined]);
    return {
      to: `+${to}`,
      from: `+${from}`,
      body: content ?? Buffer.from(hex, "hex").swap16().toString("utf16le"),
    };
  },
  accepts: [200, 'Success "5d3303d6-4e05"'],
  id: "5d3303d6-4e05",
  refusals: [
    [jasminError(400, "Argument [to] has an invalid value: [x]."), "unclassified"],
    [
      jasminError(400, "Authorization failed for user [u] (Setting hex content not authorized)."),
      "account_blocked",
    ],
    [
      jasminError(400, "Value filter failed for user [u] (source_address filter mismatch)."),
      "sender_rejected",
    ],
    [jasminError(400, "Value filter failed for user [u] (destination_address filter mismatch)."), "no_route"],
    [jasminError(403, "Authentication failure for username:u"), "account_blocked"],
    [jasminError(403, "Cannot charge submit_sm, check RouterPB log file for details"), "account_blocked"],
    [jasminError(403, "User throughput exceeded"), "throttled"],
    [jasminError(412, "No route found"), "no_route"],
    [jasminError(412, "Failover route has no bound connectors"), "provider_unavailable"],
    [
      jasminError(500, "Cannot send submit_sm, check SMPPClientManagerPB log file for details"),
      "provider_unavailable",
    ],
    [jasminError(503, "InterceptorPB not connected !"), "provider_unavailable"],
  ],
  doubts: [jasminError(500, "Unknown error: x")],
  receipt: ({ body }, [message_status, err = ""]) => ({
    url: new URLSearchParams(body).get("dlr-url"),
    ...form({ id: "5d3303d6-4e05", level: "3", message_status, err }),
  }),
  statuses: [
    [["ESME_ROK"], "sent"],
    [["ESME_RTHROTTLED"], "submitted"],
    [["ESME_RINVDSTADR"], "failed invalid_number"],
    [["ESME_RSUBMITFAIL"], "failed unclassified"],
    [["ACCEPTD", "000"], "sent"],
    [["DELIVRD", "000"], "delivered"],
    [["EXPIRED", "027"], "undelivered handset_unreachable"],
    [["UNDELIV", "027"], "undelivered unclassified"],
    [["DELETED"], "undelivered unclassified"],
    [["UNKNOWN"], "undelivered unclassified"],
    [["REJECTD"], "failed unclassified"],
  ],
  // Its coding is the byte itself, not the digit.
  inbound: ({ from, to, body }) => ({
    body: `${form({ id: "f1", from, to }).body}&coding=%08&content=${utf16(body).toString("hex").replace(/../g, "%$&")}`,
  }),
  sign: withSecret,
});

describe("the manual's", async () => {
  const [at, phone, jasmin] = await Promise.all(
    ["at", "phone", "jasmin"].map((name) => startStandIn(documented(name))),
  );
  afterAll(() => Promise.all([at, phone, jasmin].map((rig) => rig.close())));
  const read = (rig, webhook) => rig.provider.readWebhook(webhookOf(withSecret(webhook)));
  const PERSON = "+447400123456";

  test("Africa's Talking reads its opt-out notification as a STOP", async () => {
    const webhook = { url: `${WEBHOOK_URL}?text=STOP`, ...form({ senderId: "ACME", phoneNumber: PERSON }) };
    expect(await read(at, webhook)).toMatchObject({
      kind: "inbound",
      from: PERSON,
      to: "ACME",
      body: "STOP",
    });
  });

  test("Android gateway tells a reply in a new envelope from a new reply with the same hash", async () => {
    const idOf = async (id, receivedAt) => {
      const payload = { messageId: "1f", sender: PERSON, message: "HELP", receivedAt };
      return (await read(phone, json({ id, event: "sms:received", payload }))).providerId;
    };
    const first = await idOf("a", "2026-07-13T13:57:23.000+07:00");
    expect(await idOf("b", "2026-07-13T13:57:23.000+07:00")).toBe(first);
    expect(await idOf("c", "2026-09-01T08:00:00.000+07:00")).not.toBe(first);
  });

  test.each([
    ["mms:downloaded", { sender: PERSON, body: "STOP" }],
    ["sms:received", { phoneNumber: PERSON, message: "STOP" }],
  ])("Android gateway reads a reply in %s with %j", async (event, payload) => {
    expect(await read(phone, json({ event, payload }))).toMatchObject({ from: PERSON, body: "STOP" });
  });

  test.each([
    [2, 2],
    [-1, undefined],
  ])("Android gateway reads a partsCount of %i as %s", async (partsCount, count) => {
    const { receipt } = await read(
      phone,
      json({ id: "a", event: "sms:sent", payload: { messageId: "msg_1.1", partsCount } }),
    );
    expect(receipt.part).toEqual({ id: expect.any(String), count });
  });

  test("Android gateway has the text already after a 409", async () => {
    const { text, outcome } = await phone.send([409, { message: "message with the same ID already exists" }]);
    expect(outcome.receipt).toEqual({ providerId: text.attemptId, status: "submitted" });
  });

  test("Jasmin gets the answer without which it repeats a webhook", () => {
    expect(jasmin.provider.answer(null).body).toBe("ACK/Jasmin");
  });
});
