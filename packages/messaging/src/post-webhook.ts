import { createHmac } from "node:crypto";
import { lookup } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import { SECOND } from "@textrail/domain";
import { credentialsIn, currentTime, errorLabel, hostOf, isAllowedAddress } from "@textrail/runtime";
import type { TenantEndpoint } from "@textrail/settings";
import { Pool } from "undici";

const MAX_REPLY_BYTES = 64 * 1024;

interface Poster {
  /** Resolves to null after a 2xx, and otherwise to what went wrong, in words that hold nothing of the URL. */
  post(id: string, body: string): Promise<string | null>;
  close(): Promise<void>;
}

export const PRIVATE_ADDRESS = "Its address is not public, and not in WEBHOOK_ALLOWED_NETWORKS";

/** Signs by the Standard Webhooks scheme, and follows no redirect. */
export function openPoster(endpoint: TenantEndpoint, networks: readonly string[]): Poster {
  const url = new URL(endpoint.url);
  const timeoutMs = Math.ceil(endpoint.timeout_seconds * SECOND);
  // The file is the operator's own word. The API is open to any tenant's admin.
  const isGuarded = endpoint.source === "api";
  const connect = { timeout: timeoutMs, ...(isGuarded && { lookup: guardedLookup(networks) }) };
  const pool = new Pool(url.origin, { connect });
  const host = hostOf(url);
  const login = credentialsIn(url);
  const common = {
    "content-type": "application/json",
    "user-agent": "Textrail",
    ...(login && {
      authorization: `Basic ${Buffer.from(`${login.user}:${login.password}`).toString("base64")}`,
    }),
  };

  const post: Poster["post"] = async (id, body) => {
    if (isGuarded && isIP(host) && !isAllowedAddress(host, networks)) return PRIVATE_ADDRESS;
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
      if (signal.aborted) return `No answer within ${endpoint.timeout_seconds} s`;
      return error instanceof PrivateAddress ? PRIVATE_ADDRESS : errorLabel(error);
    }
  };
  return { post, close: () => pool.close() };
}

class PrivateAddress extends Error {}

/** The socket connects to what this answers, so a name cannot pass the check and then lead elsewhere. */
function guardedLookup(networks: readonly string[]): LookupFunction {
  return (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      const allowed = error ? [] : found.filter(({ address }) => isAllowedAddress(address, networks));
      if (!allowed[0]) done(error ?? new PrivateAddress(), []);
      else if (options.all) done(null, allowed);
      else done(null, allowed[0].address, allowed[0].family);
    });
}

/** Whether the URL is known, now, to lead only where it may not. A name that does not resolve yet passes. */
export function leadsToPrivateAddress(url: string, networks: readonly string[]): Promise<boolean> {
  return new Promise((resolve) =>
    guardedLookup(networks)(hostOf(new URL(url)), {}, (error) => resolve(error instanceof PrivateAddress)),
  );
}
