import { createHmac, hash, timingSafeEqual } from "node:crypto";
import { callbackUrl, toAttemptId } from "../fields.ts";
import type { WebhookRequest } from "../provider.ts";
import { type Payload, parseForm, textAt } from "./payload.ts";

/** 128 bits. Gateways limit a callback URL's length. */
const MAC_LENGTH = 32;

/** What a webhook's sender has shown that it knows. */
export interface Credentials {
  readonly hasSecret: boolean;
  /** The attempt whose callback URL it has. */
  readonly attemptId: string | null;
  readonly offeredAny: boolean;
}

export function signedCallbackUrl(webhookUrl: string, attemptId: string, secret: string): string {
  return `${callbackUrl(webhookUrl, attemptId)}&mac=${macOf(attemptId, secret)}`;
}

/** Some gateways add `?status=…` to a callback URL without looking for a query that it has already. */
export function mendQuery(query: string): string {
  return query.replace(/^((?:attempt=[^&?]*&mac|secret)=[^&?]*)\?(?=\w+=)/, "$1&");
}

export function authenticate(
  secrets: readonly string[],
  { query, headers }: WebhookRequest,
  payload: Payload,
): Credentials {
  const inUrl = parseForm(query);
  const [attempt, mac, secret] = ["attempt", "mac", "secret"].map((name) => inUrl.get(name)?.toString());
  const bearer = /^Bearer +(.+)$/i.exec(String(headers.authorization))?.[1];
  // A base64 secret that was pasted into a URL has its pluses read as spaces.
  const offered = [secret?.replaceAll(" ", "+"), secret, textAt(payload, "secret"), bearer].flatMap(
    (each) => each || [],
  );
  const attemptId = toAttemptId(attempt);
  const isOurs = attemptId && secrets.some((each) => isSame(macOf(attemptId, each), mac ?? ""));
  return {
    hasSecret: offered.some((given) => secrets.some((each) => isSame(each, given))),
    attemptId: isOurs ? attemptId : null,
    offeredAny: offered.length > 0 || mac !== undefined,
  };
}

function macOf(attemptId: string, secret: string): string {
  return createHmac("sha256", secret).update(`attempt ${attemptId}`).digest("hex").slice(0, MAC_LENGTH);
}

function isSame(first: string, second: string): boolean {
  return timingSafeEqual(hash("sha256", first, "buffer"), hash("sha256", second, "buffer"));
}
