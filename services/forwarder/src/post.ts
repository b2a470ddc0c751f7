import { createHmac } from "node:crypto";
import { SECOND } from "@textrail/domain";
import { credentialsIn, currentTime, errorLabel } from "@textrail/runtime";
import type { WebhookEndpoint } from "@textrail/settings";
import { Pool } from "undici";

const MAX_REPLY_BYTES = 64 * 1024;

/** Resolves to null after a 2xx, and otherwise to what went wrong, in words that hold nothing of the URL. */
export type Post = (id: string, body: string) => Promise<string | null>;

/** Signs by the Standard Webhooks scheme, and follows no redirect. */
export function poster(endpoint: WebhookEndpoint): Post {
  const url = new URL(endpoint.url);
  const timeoutMs = Math.ceil(endpoint.timeout_seconds * SECOND);
  const pool = new Pool(url.origin, { connectTimeout: timeoutMs });
  const login = credentialsIn(url);
  const common = {
    "content-type": "application/json",
    "user-agent": "Textrail",
    ...(login && {
      authorization: `Basic ${Buffer.from(`${login.user}:${login.password}`).toString("base64")}`,
    }),
  };

  return async (id, body) => {
    const timestamp = String(Math.floor(currentTime() / SECOND));
    const signature = createHmac("sha256", endpoint.secret)
      .update(`${id}.${timestamp}.${body}`)
      .digest("base64");
    const headers = {
      ...common,
      "webhook-id": id,
      "webhook-timestamp": timestamp,
      "webhook-signature": `v1,${signature}`,
    };
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const reply = await pool.request({
        method: "POST",
        path: url.pathname + url.search,
        headers,
        body,
        signal,
      });
      // The status is the answer. The body is read only to keep the connection.
      await reply.body.dump({ limit: MAX_REPLY_BYTES }).catch(() => {});
      return reply.statusCode >= 200 && reply.statusCode < 300 ? null : `HTTP ${reply.statusCode}`;
    } catch (error) {
      return signal.aborted ? `No answer within ${endpoint.timeout_seconds} s` : errorLabel(error);
    }
  };
}
