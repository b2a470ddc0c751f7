import { createHmac, randomUUID } from "node:crypto";
import type { TwilioAccount } from "../accounts.ts";
import type { Callback, PostResult } from "../webhook-poster.ts";

const MAX_RETRIES = 5;
const MAX_READ_TIMEOUT_MS = 15_000;

export function newSid(prefix: string): string {
  return prefix + randomUUID().replaceAll("-", "");
}

/** A signed form, retried as the URL's fragment asks. By default: once, and only if no connection was made. */
export function twilioCallback(
  account: TwilioAccount,
  target: string,
  fields: Record<string, string>,
): Callback {
  const [url = target, fragment] = target.split("#");
  const form: Record<string, string> = {
    AccountSid: account.accountSid,
    ApiVersion: "2010-04-01",
    ...fields,
  };
  const signed = Object.keys(form)
    .sort()
    .reduce((text, name) => text + name + form[name], url);
  const headers = {
    "content-type": "application/x-www-form-urlencoded; charset=UTF-8",
    "x-twilio-signature": createHmac("sha1", account.authToken).update(signed).digest("base64"),
    "i-twilio-idempotency-token": randomUUID(),
  };
  const overrides = new URLSearchParams(fragment);
  const timeoutMs = Math.min(
    MAX_READ_TIMEOUT_MS,
    Math.abs(Number(overrides.get("rt"))) || MAX_READ_TIMEOUT_MS,
  );
  const post = { url, headers, body: new URLSearchParams(form).toString(), timeoutMs };
  return {
    event: fields.DialCallStatus ? "dialed" : fields.CallStatus,
    post: () => post,
    shouldRetry(result, tries) {
      const policies = (overrides.get("rp") ?? "ct").split(",");
      const retries = Math.min(MAX_RETRIES, Number(overrides.get("rc") ?? 1));
      return tries <= retries && (policies.includes("all") || policies.includes(policyFor(result)));
    },
  };
}

function policyFor({ status, fault }: PostResult): string {
  if (fault) return fault === "connect" ? "ct" : "rt";
  return `${Math.floor(status / 100)}xx`;
}
