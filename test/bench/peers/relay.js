// The limit: the same HTTP calls on Textrail's own libraries, with no storage and no policy.
import { randomUUID } from "node:crypto";
import { fastify } from "fastify";
import pLimit from "p-limit";
import twilio from "twilio";
import { Pool } from "undici";

const { PORT, CARRIER_URL, AUTH_TOKEN, IN_FLIGHT } = process.env;
const PUBLIC_URL = `http://127.0.0.1:${PORT}`;
const pool = new Pool(CARRIER_URL, { connections: Number(IN_FLIGHT) });
const limit = pLimit(Number(IN_FLIGHT));
let delivered = 0;

const httpClient = {
  async request({ uri, headers, data, username, password }) {
    const authorization = `Basic ${btoa(`${username}:${password}`)}`;
    const body = new URLSearchParams(data).toString();
    const reply = await pool.request({
      method: "POST",
      path: new URL(uri).pathname,
      headers: { ...headers, authorization },
      body,
    });
    return { statusCode: reply.statusCode, headers: reply.headers, body: await reply.body.json() };
  },
};
const { messages } = twilio("ACrelay", AUTH_TOKEN, { httpClient });

const app = fastify({ keepAliveTimeout: 75_000 });
app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "string" }, (_request, body, done) =>
  done(null, Object.fromEntries(new URLSearchParams(body))),
);
app.post("/v1/messages", ({ body: { to, body } }, reply) => {
  const id = randomUUID();
  void limit(() =>
    messages.create({ to, body, from: "+14155550100", statusCallback: `${PUBLIC_URL}/status?id=${id}` }),
  );
  reply.code(202).send({ id, to, body, status: "queued" });
});
app.post("/status", ({ url, headers, body }, reply) => {
  const isSigned =
    twilio.getExpectedTwilioSignature(AUTH_TOKEN, PUBLIC_URL + url, body) === headers["x-twilio-signature"];
  if (isSigned && body.MessageStatus === "delivered") delivered += 1;
  reply.code(isSigned ? 204 : 403).send();
});
app.get("/v1/stats", () => ({ delivered }));
await app.listen({ host: "127.0.0.1", port: Number(PORT) });
