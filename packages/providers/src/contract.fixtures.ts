import { createServer } from "node:http";
import { text as readText } from "node:stream/consumers";
import { afterAll, describe, expect, it } from "vitest";
import { accountSchema } from "./list.ts";
import { createProvider, newText, SENDER, serve } from "./provider.fixtures.ts";

export const WEBHOOK_URL = "https://sms.example.com/webhooks/main";

const AWKWARD = `a+b=c&d "ж" \\ 100% %d {{to}} $& <x> 😎\n#?`;
const PERSON = "+447400123456";

/** A webhook as the ingester passes it on. */
export function webhookOf({ url = WEBHOOK_URL, headers = {}, body = "" }) {
  return { query: new URL(url).search.slice(1), headers, body: Buffer.from(body) };
}

/** A provider, and a server in its vendor's place that keeps each request and gives it `rig.reply`. */
export async function startStandIn(accountAt) {
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const received = { method, headers, url: new URL(request.url, rig.url), body: await readText(request) };
    rig.requests.push(received);
    const reply = typeof rig.reply === "function" ? rig.reply(received) : rig.reply;
    if (reply === "reset") request.socket.destroy();
    if (typeof reply === "string") return;
    const [status, body = ""] = reply;
    response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  const url = await serve(server);
  const opened = [];
  const rig = {
    url,
    requests: [],
    reply: null,
    provider: null,
    async open(overrides = {}, at = url) {
      opened.push(await createProvider(accountSchema.parse({ ...accountAt(at), ...overrides }), WEBHOOK_URL));
      return opened.at(-1);
    },
    /** Sends a new text, which gets this reply. */
    async send(reply, fields = {}, provider = rig.provider) {
      Object.assign(rig, { reply, requests: [] });
      const text = newText(fields);
      return { text, outcome: await provider.send(text), requests: rig.requests };
    },
    async close() {
      server.close().closeAllConnections();
      await Promise.all(opened.map((provider) => provider.close()));
    },
  };
  rig.provider = await rig.open();
  return rig;
}

/**
 * What every provider must do. A table says how its vendor speaks:
 *
 * - `account(url)`: its settings, in which each credential has the word "secret".
 * - `readSend(request)`: the `{ to, from, body }` that the vendor would read, with numbers in E.164.
 * - `accepts`: a reply, as `[status, body]`, and `id`: the id in it, if any.
 * - `refusals`: rows of a reply and its failure class.
 * - `doubts`: further replies after which the text may have been sent.
 * - `receipt(request, status)`: the webhook that reports on that request, and `statuses`: rows of one and its reading.
 * - `findsByIdAlone`: true if its receipts cannot name the attempt.
 * - `inbound({ from, to, body })`: the webhook for a reply.
 * - `sign(webhook, isGenuine)`: the webhook with the account's credential, or with another.
 */
export function describeContract(name, table) {
  describe(`${name} keeps the contract`, async () => {
    const rig = await startStandIn(table.account);
    afterAll(() => rig.close());
    const read = (webhook) => rig.provider.readWebhook(webhookOf(webhook));
    const inbound = table.inbound({ from: PERSON, to: SENDER, body: AWKWARD });

    it.each([AWKWARD, "Plain @ £5 {x}"])("sends %j as it is, in one request", async (body) => {
      const { text, outcome, requests } = await rig.send(table.accepts, { body });
      expect(requests.map(table.readSend)).toEqual([{ to: text.to, from: SENDER, body }]);
      const receipt = { status: "submitted", providerId: table.id ?? text.attemptId };
      expect(outcome).toMatchObject({ kind: "accepted", receipt });
    });

    it.each(table.refusals)("reads %j as %s", async (reply, failureClass) => {
      const { outcome, requests } = await rig.send(reply);
      expect([outcome.kind, outcome.failure?.class, requests.length]).toEqual(["not_sent", failureClass, 1]);
    });

    it("keeps what a refusal repeats out of its outcome", async () => {
      const { outcome } = await rig.send(({ url, headers, body }) => [
        400,
        JSON.stringify([url, headers, body]),
      ]);
      expect(outcome.kind).toBe("not_sent");
      expect(JSON.stringify(outcome)).not.toMatch(/secret|555|Basic|Bearer/);
    });

    it.each([
      ["hang"],
      ["reset"],
      [[500]],
      [[408]],
      [[302]],
      [[200, "<html>Welcome</html>"]],
      ...(table.doubts ?? []).map((reply) => [reply]),
    ])("does not know after %j, and never asks again", async (reply) => {
      const provider = reply === "hang" ? await rig.open({ timeout_seconds: 0.5 }) : rig.provider;
      const { outcome, requests } = await rig.send(reply, {}, provider);
      expect([outcome, requests.length]).toEqual([{ kind: "unknown" }, 1]);
    });

    it("knows that a refused connection sent nothing", async () => {
      const gone = createServer();
      const provider = await rig.open({}, await serve(gone));
      gone.close();
      expect((await provider.send(newText())).failure.class).toBe("provider_unavailable");
    });

    it("sends media, or says that it cannot", async () => {
      const { outcome, requests } = await rig.send(table.accepts, {
        mediaUrls: ["https://example.com/cat.jpg"],
      });
      const isSent = requests.some(({ body }) => body.includes("cat.jpg"));
      expect(outcome.failure?.class).toBe(isSent ? undefined : "media_refused");
    });

    it.each(table.statuses)("reads the receipt %j as %j, and finds its text", async (status, reading) => {
      const { text, outcome, requests } = await rig.send(table.accepts);
      const webhook = await read(table.sign(table.receipt(requests[0], status), true));
      const [wanted, failureClass] = reading.split(" ");
      expect(webhook.receipt).toMatchObject({ status: wanted, providerId: outcome.receipt.providerId });
      expect(webhook.receipt.failure?.class).toBe(failureClass);
      expect(webhook.attemptId).toBe(table.findsByIdAlone ? null : text.attemptId);
    });

    it("reads a reply", async () => {
      const webhook = await read(table.sign(inbound, true));
      expect(webhook).toMatchObject({ kind: "inbound", from: PERSON, to: SENDER, body: AWKWARD });
      expect((await read(table.sign(inbound, true))).providerId).toBe(webhook.providerId);
    });

    it("refuses a reply with no credential, or with another", async () => {
      const [unsigned, forged] = [await read(inbound), await read(table.sign(inbound, false))];
      expect(unsigned).toMatchObject({ kind: "bad_signature", isUnsigned: true });
      expect([forged.kind, Boolean(forged.isUnsigned)]).toEqual(["bad_signature", false]);
    });
  });
}
