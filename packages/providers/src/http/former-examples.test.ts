import { afterAll, describe, expect, test } from "vitest";
import { startStandIn, webhookOf } from "../contract.fixtures.ts";
import { SECRET, withSecret } from "./gateway.fixtures.ts";

// The accounts are those of release 0.2.0's manual, less the rows of their tables that play no part here.

const summary = ({ outcome }) => outcome.failure?.class ?? outcome.kind;

describe("Africa's Talking", async () => {
  const sendTo = (url, statuses = {}) => ({
    url,
    form: { to: "{{to}}", from: "{{from}}", message: "{{body}}" },
    id: "SMSMessageData.Recipients.0.messageId",
    status: "SMSMessageData.Recipients.0.statusCode",
    statuses: { 101: "accepted", 402: "sender_rejected", ...statuses },
  });
  const rig = await startStandIn((url) => ({ provider: "http", send: sendTo(url) }));
  afterAll(() => rig.close());
  const coded = (statusCode) => [
    201,
    { SMSMessageData: { Message: "Sent to 0/1", Recipients: [{ statusCode }] } },
  ];

  test.each([
    [[201, { SMSMessageData: { Message: "InvalidSenderId", Recipients: [] } }], "sender_rejected"],
    [coded(401), "no_route"],
    [coded(502), "no_route"],
    [coded(500), "unknown"],
    [coded(101), "accepted"],
  ])("reads %j as %s", async (reply, wanted) => {
    expect(summary(await rig.send(reply))).toBe(wanted);
  });

  test.each([[{ 401: "blocked" }], [{ "*": "blocked" }]])("keeps the account's own %j", async (statuses) => {
    const provider = await rig.open({ send: sendTo(rig.url, statuses) });
    expect(summary(await rig.send(coded(401), {}, provider))).toBe("blocked");
  });
});

describe("SMS Gateway for Android", async () => {
  const rig = await startStandIn((url) => ({
    provider: "http",
    webhook_secret: SECRET,
    send: {
      url,
      json: { id: "{{id}}", textMessage: { text: "{{body}}" }, phoneNumbers: ["{{to}}"] },
      id: "id",
    },
    receipt: {
      id: "payload.messageId",
      status: "event",
      statuses: { "sms:sent": "sent", "sms:delivered": "delivered", "sms:failed": "undelivered" },
    },
    inbound: { id: "id", from: "payload.sender", body: "payload.message", time: "payload.receivedAt" },
  }));
  afterAll(() => rig.close());
  const read = (fields) => rig.provider.readWebhook(webhookOf(withSecret({ body: JSON.stringify(fields) })));

  test("tries again after a full queue, and not when the gateway has the text", async () => {
    expect(summary(await rig.send([503, { message: "queue limits exceeded" }]))).toBe("provider_unavailable");
    expect(summary(await rig.send([409]))).toBe("accepted");
  });

  test("knows a reply in another envelope", async () => {
    const payload = {
      messageId: "1f",
      sender: "+447400123456",
      message: "HELP",
      receivedAt: "2026-07-13T13:57:23Z",
    };
    const [first, again] = await Promise.all(
      ["a", "b"].map((id) => read({ id, event: "sms:received", payload })),
    );
    expect([first.kind, first.providerId]).toEqual(["inbound", again.providerId]);
  });

  test("takes receipts to be for parts, and waits for no more of them than before", async () => {
    const { receipt } = await read({ id: "a", event: "sms:delivered", payload: { messageId: "msg_1.1" } });
    expect(receipt).toEqual({ providerId: "msg_1.1", status: "delivered", part: {} });
  });
});
