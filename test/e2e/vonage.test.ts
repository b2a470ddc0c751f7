import { createHmac, hash } from "node:crypto";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { expect, onTestFinished, test } from "vitest";

const SECRET = "signature-secret";

function postSigned(url, fields) {
  const body = JSON.stringify({ channel: "sms", ...fields });
  const parts = [{ alg: "HS256" }, { payload_hash: hash("sha256", body) }];
  const head = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  const authorization = `Bearer ${head}.${createHmac("sha256", SECRET).update(head).digest("base64url")}`;
  return fetch(url, { method: "POST", headers: { authorization }, body });
}

test("the built command sends through Vonage's SDK, and takes its receipt and a STOP", async () => {
  const vonage = await startReceiver(() => ({
    status: 202,
    body: `{"message_uuid":"v${vonage.requests.length}"}`,
  }));
  const vn = {
    provider: "vonage",
    api_key: "k",
    api_secret: "s",
    signature_secret: SECRET,
    base_url: vonage.url,
  };
  const senders = [{ account: "vn", from: "+14155550160", rate: 100 }];
  const stack = await startStack({ tenants: { acme: { accounts: { vn }, senders } } });
  onTestFinished(() => Promise.all([stack.stop(), vonage.stop()]));
  const { acme } = stack.tenants;

  const message = await acme.sendAndWait({}, "submitted");
  const { webhook_url, client_ref, to, from } = JSON.parse(vonage.requests[0].body);
  await postSigned(webhook_url, { message_uuid: "v1", client_ref, status: "delivered" });
  await acme.waitFor(message, "delivered");
  expect((await fetch(webhook_url, { method: "POST", body: "{}" })).status).toBe(403);

  await postSigned(webhook_url, { message_uuid: "in1", from: to, to: from, text: "STOP" });
  await acme.sendAndWait({ to: message.to }, "suppressed");
  await expect.poll(() => vonage.requests.length, { timeout: 20_000 }).toBe(2);
  expect(JSON.parse(vonage.requests[1].body)).toMatchObject({
    to,
    from,
    text: expect.stringContaining("unsubscribed"),
  });
});
