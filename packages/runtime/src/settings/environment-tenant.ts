import { isTollFree } from "@textrail/domain";
import type { Environment } from "./environment.ts";

export const ENVIRONMENT_TENANT = "default";

/** Each variable, by the setting that it stands for. */
const VARIABLES = {
  "api_keys.0.key": "API_KEY",
  "accounts.twilio.account_sid": "TWILIO_ACCOUNT_SID",
  "accounts.twilio.auth_token": "TWILIO_AUTH_TOKEN",
  "accounts.twilio.base_url": "TWILIO_BASE_URL",
  "accounts.telnyx.api_key": "TELNYX_API_KEY",
  "accounts.telnyx.public_key": "TELNYX_PUBLIC_KEY",
  "accounts.telnyx.messaging_profile_id": "TELNYX_MESSAGING_PROFILE_ID",
  "accounts.telnyx.base_url": "TELNYX_BASE_URL",
  "fallback.sqs.queue_url": "FALLBACK_QUEUE_URL",
} as const;

const TWILIO_SENDER = ["TWILIO_FROM_NUMBER", "TWILIO_MESSAGING_SERVICE_SID"];
const TELNYX_SENDER = ["TELNYX_PHONE_NUMBER", "TELNYX_MESSAGING_PROFILE_ID"];

export const TENANT_VARIABLES: readonly string[] = [
  ...Object.values(VARIABLES),
  ...TWILIO_SENDER,
  ...TELNYX_SENDER,
];

/** The settings that a file would hold for the one tenant that the environment describes. */
export function environmentTenant(
  env: Environment,
): { senders: { account: string }[] } & Record<string, unknown> {
  const uses = (prefix: string): boolean =>
    TENANT_VARIABLES.some((name) => name.startsWith(prefix) && env[name]);
  const accounts: Record<string, object> = {};
  const senders: ({ account: string } & Record<string, unknown>)[] = [];
  if (uses("TWILIO_")) {
    const { TWILIO_ACCOUNT_SID: account_sid, TWILIO_AUTH_TOKEN: auth_token, TWILIO_BASE_URL: base_url } = env;
    accounts.twilio = { provider: "twilio", account_sid, auth_token, base_url };
    const { TWILIO_FROM_NUMBER: from, TWILIO_MESSAGING_SERVICE_SID: messaging_service_sid } = env;
    senders.push({ account: "twilio", from, messaging_service_sid, type: typeOf(from) });
  }
  if (uses("TELNYX_")) {
    const { TELNYX_API_KEY: api_key, TELNYX_PUBLIC_KEY: public_key, TELNYX_BASE_URL: base_url } = env;
    const { TELNYX_PHONE_NUMBER: from, TELNYX_MESSAGING_PROFILE_ID: messaging_profile_id } = env;
    accounts.telnyx = { provider: "telnyx", api_key, public_key, messaging_profile_id, base_url };
    senders.push({
      account: "telnyx",
      from,
      messaging_profile_id,
      type: typeOf(from),
      tier: senders.length + 1,
    });
  }
  const queue_url = env.FALLBACK_QUEUE_URL;
  return {
    api_keys: [{ name: "default", key: env.API_KEY }],
    accounts,
    senders,
    fallback: queue_url ? { default: [{ channel: "sqs" }], sqs: { queue_url } } : {},
  };
}

function typeOf(from: string | undefined): string {
  if (isTollFree(from ?? "")) return "toll_free";
  return /^\d{5,6}$/.test(from ?? "") ? "short_code" : "long_code";
}

/** Names a setting of that tenant as the variable that a person would have to change. */
export function variableFor(path: readonly PropertyKey[], senders: readonly { account: string }[]): string {
  const [section, index] = path;
  if (section === "senders" && typeof index === "number") {
    return (senders[index]?.account === "twilio" ? TWILIO_SENDER : TELNYX_SENDER).join(" or ");
  }
  const names: Readonly<Record<string, string>> = VARIABLES;
  return names[path.join(".")] ?? path.join(".");
}
