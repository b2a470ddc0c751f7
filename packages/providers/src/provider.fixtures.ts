import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { generateTelnyxKeys, startSimulator } from "@textrail/simulator";
import { expect, vi } from "vitest";
import { accountSchema, definitionOf } from "./list.ts";
import { RETRY_FRAGMENT } from "./twilio/messages.ts";

export const SENDER = "+14155550100";
export const TELNYX_KEYS = generateTelnyxKeys();

export const ACCOUNTS = {
  twilio: {
    simulated: { provider: "twilio", accountSid: "AC123", authToken: "secret-token", advancedOptOut: true },
    settings: { provider: "twilio", account_sid: "AC123", auth_token: "secret-token" },
    wrongCredentials: { auth_token: "secret-but-wrong" },
    basePath: "",
  },
  telnyx: {
    simulated: { provider: "telnyx", apiKey: "secret-key", privateKey: TELNYX_KEYS.privateKey },
    settings: {
      provider: "telnyx",
      api_key: "secret-key",
      public_key: TELNYX_KEYS.publicKey,
      connection_id: "1",
    },
    wrongCredentials: { api_key: "secret-but-wrong" },
    basePath: "/v2",
  },
};

export const createProvider = (account, webhookUrl) => definitionOf(account).open(account, webhookUrl);

let serial = 0;

/** A text to a recipient that no other test uses. */
export function newText(overrides = {}) {
  serial++;
  return {
    origin: { from: SENDER },
    to: `+1212555${String(serial).padStart(4, "0")}`,
    body: "Your code is 1234",
    mediaUrls: [],
    validitySeconds: null,
    attemptId: `msg_01ABC.${serial}`,
    ...overrides,
  };
}

export async function serve(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

export function eventually(check) {
  return vi.waitFor(check, { timeout: 20_000, interval: 10 });
}

/** A provider, the simulator that it talks to, and a small ingester that keeps each webhook it reads. */
export async function startRig(name, registrations = {}) {
  const { simulated, settings, basePath } = ACCOUNTS[name];
  const providers = [];
  const server = createServer(async (request, response) => {
    const query = request.url.split("?")[1] ?? "";
    const webhook = await rig.provider.readWebhook({
      query,
      headers: request.headers,
      body: await buffer(request),
    });
    if (rig.outages-- > 0) return void response.writeHead(503).end();
    rig.webhooks.push(webhook);
    const answer = (await rig.answer?.(webhook)) ?? rig.provider.answer(null);
    response.writeHead(200, { "content-type": answer.contentType }).end(answer.body);
  });
  const webhookUrl = `${await serve(server)}/sms/webhooks/main`;
  const account = {
    ...simulated,
    inboundUrl: webhookUrl + (name === "twilio" ? RETRY_FRAGMENT : ""),
    registrations,
    resources: { 12345: {} },
  };
  const simulator = await startSimulator({ accounts: [account], retryDelayMs: 5, maxPageSize: 2 });
  const rig = {
    simulator,
    account,
    webhookUrl,
    provider: null,
    webhooks: [],
    outages: 0,
    answer: null,
    async connect({ url = simulator.url, publicUrl = webhookUrl, ...overrides } = {}) {
      const parsed = accountSchema.parse({ ...settings, base_url: url + basePath, ...overrides });
      providers.push(await createProvider(parsed, publicUrl));
      return providers.at(-1);
    },
    /** Waits for `count` receipts of the attempt. */
    receiptsOf({ attemptId }, count = 2) {
      return eventually(() => {
        const found = rig.webhooks.filter((webhook) => webhook.attemptId === attemptId);
        expect(found).toHaveLength(count);
        return found.map((webhook) => webhook.receipt);
      });
    },
    async reset() {
      await eventually(() => expect(simulator.callbacks.pending).toBe(0));
      simulator.setBehaviour(null);
      Object.assign(rig, { outages: 0, answer: null });
    },
    async close() {
      await simulator.close();
      await Promise.all(providers.map((provider) => provider.close()));
      server.close();
    },
  };
  rig.provider = await rig.connect();
  return rig;
}
