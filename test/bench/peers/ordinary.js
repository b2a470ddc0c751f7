// What a team would write instead: Express, the Twilio SDK and a row for each message.
import { randomUUID } from "node:crypto";
import express from "express";
import { parsePhoneNumberFromString } from "libphonenumber-js";
import postgres from "postgres";
import twilio from "twilio";

const { PORT, DATABASE_URL, CARRIER_URL, AUTH_TOKEN } = process.env;
const PUBLIC_URL = `http://127.0.0.1:${PORT}`;
const RANKS = { queued: 0, submitted: 1, sent: 2, delivered: 3 };
export const IN_FLIGHT = Number(process.env.IN_FLIGHT);

const sql = postgres(DATABASE_URL, { max: 16 });

class CarrierClient extends twilio.RequestClient {
  request(options) {
    return super.request({ ...options, uri: options.uri.replace(/^https:\/\/[^/]+/, CARRIER_URL) });
  }
}
const httpClient = new CarrierClient({
  maxSockets: IN_FLIGHT,
  maxTotalSockets: IN_FLIGHT,
  maxFreeSockets: IN_FLIGHT,
});
const client = twilio("ACpeer", AUTH_TOKEN, { httpClient });

export async function sendText({ id, to, body }) {
  const { sid } = await client.messages.create({
    to,
    body,
    from: "+14155550100",
    statusCallback: `${PUBLIC_URL}/status?id=${id}`,
  });
  await sql`update messages set sid = ${sid}, rank = greatest(rank, ${RANKS.submitted}) where id = ${id}`;
}

export async function serve(enqueue) {
  await sql`
    create table messages (
      id uuid primary key, key text unique, recipient text, body text, sid text, rank int not null default 0,
      created_at timestamptz not null default now())`;
  const app = express().disable("etag");

  app.post("/v1/messages", express.json(), async (request, response) => {
    if (request.get("authorization") !== "Bearer key") return response.sendStatus(401);
    const to = parsePhoneNumberFromString(request.body.to, "US")?.number;
    if (!to || typeof request.body.body !== "string") return response.sendStatus(422);
    const message = { id: randomUUID(), to, body: request.body.body };
    const inserted = await sql`
      insert into messages (id, key, recipient, body) values (${message.id}, ${request.get("idempotency-key")}, ${to}, ${message.body})
      on conflict (key) do nothing`;
    if (inserted.count > 0) await enqueue(message);
    response.status(inserted.count > 0 ? 202 : 200).json({ ...message, status: "queued" });
  });

  app.post("/status", express.urlencoded({ extended: false }), async (request, response) => {
    if (
      !twilio.validateRequest(
        AUTH_TOKEN,
        request.get("x-twilio-signature"),
        PUBLIC_URL + request.originalUrl,
        request.body,
      )
    ) {
      return response.sendStatus(403);
    }
    await sql`update messages set rank = greatest(rank, ${RANKS[request.body.MessageStatus]}) where id = ${request.query.id}`;
    response.sendStatus(204);
  });

  app.get("/v1/stats", async (_request, response) => {
    response.json(
      (await sql`select count(*)::int as delivered from messages where rank = ${RANKS.delivered}`)[0],
    );
  });

  app.listen(PORT, "127.0.0.1").keepAliveTimeout = 75_000;
}
