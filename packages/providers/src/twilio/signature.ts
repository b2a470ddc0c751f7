import { createHash, timingSafeEqual } from "node:crypto";
import { parseJson } from "../fields.ts";
import type { Webhook, WebhookRequest } from "../provider.ts";
import type { TwilioSdk } from "./client.ts";

export type Fields = Readonly<Record<string, unknown>>;
type Form = Record<string, string | string[]>;

export interface Signer {
  readonly sdk: TwilioSdk;
  /** Two while a token is being rotated. */
  readonly authTokens: readonly string[];
  readonly webhookUrl: string;
}

type Opened = { readonly kind: "signed"; readonly fields: Fields } | Extract<Webhook, { cause: string }>;

const MISMATCH: Opened = {
  kind: "bad_signature",
  cause: "X-Twilio-Signature does not match. Check the account's auth_token and PUBLIC_URL.",
};

/** Checks a form, whose fields are signed, or a JSON body, whose hash is in the signed URL. */
export function openWebhook(signer: Signer, { query, headers, body }: WebhookRequest): Opened {
  const signature = headers["x-twilio-signature"];
  if (typeof signature !== "string")
    return { kind: "bad_signature", cause: "X-Twilio-Signature is missing.", isUnsigned: true };
  const bodyHash = /(?:^|&)bodySHA256=([^&]*)/.exec(query)?.[1];
  if (bodyHash === undefined) {
    const form = parseForm(body);
    return isSigned(signer, signature, query, form) ? { kind: "signed", fields: form } : MISMATCH;
  }
  if (!isSigned(signer, signature, query, {})) return MISMATCH;
  if (createHash("sha256").update(body).digest("hex") !== bodyHash) {
    return { kind: "bad_signature", cause: "The body does not match bodySHA256." };
  }
  const json = parseJson(body.toString());
  if (typeof json === "object" && json !== null) return { kind: "signed", fields: { ...json } };
  return { kind: "unreadable", cause: "The body is not a JSON object." };
}

function isSigned(
  { sdk, authTokens, webhookUrl }: Signer,
  signature: string,
  query: string,
  form: Form,
): boolean {
  const url = query ? `${webhookUrl}?${query}` : webhookUrl;
  return authTokens.some((authToken) => isSignedWith(sdk, authToken, signature, url, form));
}

function isSignedWith(
  sdk: TwilioSdk,
  authToken: string,
  signature: string,
  url: string,
  form: Form,
): boolean {
  const given = Buffer.from(signature);
  const expected = Buffer.from(sdk.getExpectedTwilioSignature(authToken, url, form));
  if (given.length === expected.length && timingSafeEqual(given, expected)) return true;
  // The SDK tries other ports and escapings, but never undoes an escape that was added on the way.
  const spaced = (text: string): string => text.replaceAll("%20", " ");
  const quoted = url.replaceAll("%27", "'");
  const spellings = new Set([url, quoted, spaced(url), spaced(quoted)]);
  return [...spellings].some((spelling) => sdk.validateRequest(authToken, signature, spelling, form));
}

function parseForm(body: Buffer): Form {
  const form: Form = Object.create(null);
  for (const [name, value] of new URLSearchParams(body.toString())) {
    const earlier = form[name];
    if (earlier === undefined) form[name] = value;
    else if (typeof earlier === "string") form[name] = [earlier, value];
    else earlier.push(value);
  }
  return form;
}
