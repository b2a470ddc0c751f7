import { createPrivateKey, type KeyObject, randomUUID, sign } from "node:crypto";
import type { TelnyxAccount } from "../accounts.ts";
import type { Callback } from "../webhook-poster.ts";

const TRIES_PER_URL = 3;
const TIMEOUT_MS = 2000;

export interface Target {
  readonly url: string;
  readonly failoverUrl?: string | null;
}

const keys = new WeakMap<TelnyxAccount, KeyObject>();

function keyOf(account: TelnyxAccount): KeyObject {
  const key =
    keys.get(account) ??
    createPrivateKey({ key: Buffer.from(account.privateKey, "base64"), format: "der", type: "pkcs8" });
  keys.set(account, key);
  return key;
}

/** A signed event, tried three times at its URL and three times at the failover URL. */
export function telnyxCallback(
  account: TelnyxAccount,
  target: Target,
  type: string,
  payload: object,
): Callback {
  const occurredAt = new Date().toISOString();
  const data = { event_type: type, id: randomUUID(), occurred_at: occurredAt, payload, record_type: "event" };
  return {
    event: type,
    post(attempt) {
      const url = (attempt > TRIES_PER_URL && target.failoverUrl) || target.url;
      // Indented, so that a receiver which checks its own copy of the JSON fails.
      const body = JSON.stringify({ data, meta: { attempt, delivered_to: url } }, null, 1);
      const timestamp = String(Math.floor(Date.now() / 1000));
      const signature = sign(null, Buffer.from(`${timestamp}|${body}`), keyOf(account));
      const headers = {
        "content-type": "application/json",
        "telnyx-timestamp": timestamp,
        "telnyx-signature-ed25519": signature.toString("base64"),
      };
      return { url, headers, body, timeoutMs: TIMEOUT_MS };
    },
    shouldRetry: (_result, tries) => tries < TRIES_PER_URL * (target.failoverUrl ? 2 : 1),
  };
}
