import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RETRY_FRAGMENT } from "@textrail/providers";
import type { Environment } from "@textrail/runtime";
import { loadSettings, type Settings } from "@textrail/settings";
import { generateTelnyxKeys, ON_CALL, type SimulatedAccount } from "@textrail/simulator";

/** What `textrail dev` keeps between runs. Other commands read it to work on the same installation. */
export interface DevState {
  readonly url: string;
  readonly simulatorUrl: string;
  readonly smtpPort: number;
  readonly apiKey: string;
  readonly operatorKey: string;
  readonly encryptionKey: string;
  readonly twilio: { readonly accountSid: string; readonly authToken: string };
  readonly telnyx: { readonly apiKey: string; readonly publicKey: string; readonly privateKey: string };
}

type DevKeys = Omit<DevState, "url" | "simulatorUrl" | "smtpPort">;

/** A folder of its own, so that simulated traffic never shares a database with `textrail serve`. */
export function devFolder(env: Environment): string {
  return join(env.TEXTRAIL_DATA_DIR || ".textrail", "dev");
}

export function readDevState(env: Environment): DevState | null {
  const path = join(devFolder(env), "state.json");
  return existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as DevState) : null;
}

export function saveDevState(env: Environment, state: DevState): void {
  const path = join(devFolder(env), "state.json");
  mkdirSync(devFolder(env), { recursive: true });
  writeFileSync(`${path}.new`, JSON.stringify(state, null, 2), { mode: 0o600 });
  renameSync(`${path}.new`, path);
}

export function generateDevKeys(): DevKeys {
  const hex = (): string => randomBytes(16).toString("hex");
  return {
    apiKey: `dev_${hex()}`,
    operatorKey: `op_${hex()}`,
    encryptionKey: randomBytes(32).toString("base64"),
    twilio: { accountSid: `AC${hex()}`, authToken: hex() },
    telnyx: { apiKey: `KEY${hex()}`, ...generateTelnyxKeys() },
  };
}

export function simulatedAccounts({ twilio, telnyx }: DevKeys, url: string): SimulatedAccount[] {
  return [
    { provider: "twilio", name: "twilio", ...twilio, inboundUrl: `${url}/webhooks/twilio${RETRY_FRAGMENT}` },
    { provider: "telnyx", name: "telnyx", ...telnyx, inboundUrl: `${url}/webhooks/telnyx` },
  ];
}

/** Takes nothing from the environment that could reach a real provider, database or broker. */
export function devSettings(env: Environment, state: DevState): Settings {
  const { twilio, telnyx, simulatorUrl } = state;
  const tenant = {
    allowed_countries: ["US", "CA", "GB", "FR", "SG"],
    api_keys: [{ name: "dev", key: state.apiKey }],
    accounts: {
      twilio: {
        provider: "twilio",
        account_sid: twilio.accountSid,
        auth_token: twilio.authToken,
        base_url: simulatorUrl,
      },
      telnyx: {
        provider: "telnyx",
        api_key: telnyx.apiKey,
        public_key: telnyx.publicKey,
        connection_id: "application",
        base_url: `${simulatorUrl}/v2`,
      },
    },
    senders: [
      { name: "main-line", account: "twilio", from: "+14155550100", rate: 50 },
      { name: "toll-free", account: "telnyx", from: "+18445550101", type: "toll_free", tier: 2 },
    ],
    templates: { code: "Your code is {{code}}." },
    lists: { "on-call": { members: ON_CALL, escalate_after_seconds: 30 } },
    keywords: { commands: ["ACK", "STATUS"] },
    calls: { gate: { account: "telnyx", from: "+18445550101" } },
    lookup: { account: "twilio" },
    delivery: { unknown_after_seconds: 10, poll_after_seconds: 10 },
    fallback: {
      default: [{ channel: "voice" }, { channel: "email", to: "recipient@example.com" }],
      voice: { account: "twilio", from: "+14155550100", require_acknowledgement: true },
      email: { url: `smtp://127.0.0.1:${state.smtpPort}`, from: "textrail@example.com" },
    },
  };
  const processSettings = {
    PORT: new URL(state.url).port || "80",
    PUBLIC_URL: state.url,
    ENCRYPTION_KEY: state.encryptionKey,
    OPERATOR_KEY: state.operatorKey,
    TEXTRAIL_DATA_DIR: devFolder(env),
    LOG_LEVEL: env.LOG_LEVEL ?? "warn",
    WEBHOOK_ALLOWED_NETWORKS: env.WEBHOOK_ALLOWED_NETWORKS,
  };
  return loadSettings(processSettings, { tenants: { dev: tenant } });
}

/** The settings that `textrail serve` would use or, where there are none, those of `textrail dev`. */
export function currentSettings(env: Environment): Settings {
  return devSettingsInUse(env) ?? loadSettings(env);
}

export function devSettingsInUse(env: Environment): Settings | null {
  const devState = env.ENCRYPTION_KEY || env.DATABASE_URL ? null : readDevState(env);
  return devState && devSettings(env, devState);
}
