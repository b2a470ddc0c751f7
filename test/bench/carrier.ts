import { createHmac, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { Pool } from "undici";

const REPLY_MS = 20;
/** As many as there are calls in flight. */
const RECEIPT_CONNECTIONS = 200;

/** One POST, at the least cost that undici has. Resolves to the status, or to 0 when there is none. */
export function post(pool, path, headers, body) {
  return new Promise((resolve) => {
    let status = 0;
    pool.dispatch(
      { method: "POST", path, headers, body },
      {
        onRequestStart() {},
        onResponseStart(_controller, statusCode) {
          status = statusCode;
        },
        onResponseEnd: () => resolve(status),
        onResponseError: () => resolve(0),
      },
    );
  });
}

/**
 * Twilio's send and its two signed receipts, and nothing else. The simulator checks and records far more, and
 * would take from the entrants too much of the two cores that they share with it.
 */
export async function startCarrier() {
  let pool;
  const carrier = {
    authToken: "token",
    texts: 0,
    delivered: 0,
    refusedReceipts: 0,
    receiptMs: [],
    onText: (_to) => {},
  };

  async function postReceipts(form, sid, account) {
    const url = form.get("StatusCallback").split("#")[0];
    const { origin, pathname, search } = new URL(url);
    pool ??= new Pool(origin, { connections: RECEIPT_CONNECTIONS });
    for (const status of ["sent", "delivered"]) {
      // In the order that they are signed in.
      const fields = {
        AccountSid: account,
        From: form.get("From"),
        MessageSid: sid,
        MessageStatus: status,
        To: form.get("To"),
      };
      const signature = createHmac("sha1", carrier.authToken)
        .update(url + Object.entries(fields).flat().join(""))
        .digest("base64");
      const headers = {
        "content-type": "application/x-www-form-urlencoded",
        "x-twilio-signature": signature,
      };
      const startedAt = performance.now();
      const answer = await post(pool, pathname + search, headers, new URLSearchParams(fields).toString());
      carrier.receiptMs.push(performance.now() - startedAt);
      if (answer < 200 || answer > 299) carrier.refusedReceipts += 1;
    }
    carrier.delivered += 1;
  }

  const server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
    if (request.method !== "POST")
      return void response
        .writeHead(404, { "content-type": "application/json" })
        .end('{"code":20404,"status":404}');
    let body = "";
    request.setEncoding("utf8").on("data", (chunk) => (body += chunk));
    request.on("end", () => {
      const form = new URLSearchParams(body);
      const sid = `SM${randomBytes(16).toString("hex")}`;
      carrier.texts += 1;
      carrier.onText(form.get("To"));
      setTimeout(() => {
        const reply = {
          sid,
          status: "queued",
          to: form.get("To"),
          from: form.get("From"),
          body: form.get("Body"),
          num_segments: "1",
          price: null,
        };
        response.writeHead(201, { "content-type": "application/json" }).end(JSON.stringify(reply));
        void postReceipts(form, sid, request.url.split("/")[3]);
      }, REPLY_MS);
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  return Object.assign(carrier, {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await pool?.destroy();
    },
  });
}
