import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

/**
 * An HTTP server that keeps every request. `answer` may be replaced; it gives `{ status, headers, body }`, or
 * null to leave the request hanging.
 */
export async function startReceiver(answer = () => ({})) {
  const server = createServer(async (request, response) => {
    const received = {
      path: request.url,
      headers: request.headers,
      body: await text(request).catch(() => ""),
    };
    receiver.requests.push(received);
    const reply = await receiver.answer(received);
    if (reply) response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const receiver = {
    url: `http://127.0.0.1:${server.address().port}`,
    secret: `whsec_${randomBytes(32).toString("base64")}`,
    requests: [],
    answer,
    /** The webhooks posted to `path`. Throws if the Standard Webhooks library refuses any of them. */
    events: (path = "/") =>
      receiver.requests
        .filter((request) => request.path === path)
        .map(({ body, headers }) => new Webhook(receiver.secret).verify(body, headers)),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return receiver;
}
