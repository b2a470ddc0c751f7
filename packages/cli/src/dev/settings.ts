import type { Feature } from "@textrail/features";
import type { Environment } from "@textrail/runtime";
import {
  loadSettings,
  type Notes,
  readSettingsFile,
  refuseProblems,
  type Settings,
} from "@textrail/settings";
import type { SimulatedAccount } from "@textrail/simulator";
import { FEATURES } from "../product.ts";
import { simulate } from "./simulate.ts";
import { type DevState, dataFolder, readDevState } from "./state.ts";

/** Stands in for a settings file. `simulate` gives it a key, credentials and addresses. */
const SAMPLE_TENANT = {
  allowed_countries: ["US", "CA", "GB", "FR", "SG"],
  accounts: { twilio: { provider: "twilio" }, telnyx: { provider: "telnyx" } },
  senders: [
    { name: "main-line", account: "twilio", from: "+14155550100", rate: 50 },
    { name: "toll-free", account: "telnyx", from: "+18445550101", type: "toll_free", tier: 2 },
  ],
  templates: { code: "Your code is {{code}}." },
  keywords: { commands: ["ACK", "STATUS"] },
  delivery: { unknown_after_seconds: 10, poll_after_seconds: 10 },
  fallback: {
    default: [{ channel: "voice" }, { channel: "email", to: "recipient@example.com" }],
    voice: { account: "twilio", from: "+14155550100", require_acknowledgement: true },
    email: { from: "textrail@example.com" },
  },
};

/** Takes nothing from the environment that could reach a real provider, database or broker. */
export function devSettings(
  env: Environment,
  state: DevState,
  addAccount?: (account: SimulatedAccount) => void,
): Settings<Feature> {
  const rewrite = (given: unknown): unknown => {
    const { document, accounts } = simulate(given, state, env);
    for (const account of accounts) addAccount?.(account);
    return document;
  };
  const notes: Notes = { problems: [], warnings: [] };
  const document = state.config
    ? readSettingsFile(state.config, env, notes, rewrite)
    : rewrite({
        tenants: {
          dev: Object.assign({ ...SAMPLE_TENANT }, ...FEATURES.map(({ settings }) => settings?.sample)),
        },
      });
  if (notes.problems.length > 0) refuseProblems([...new Set(notes.problems)]);

  const processSettings = {
    // Named, so that `doctor` takes them for unused and not for invalid.
    DATABASE_URL: undefined,
    KAFKA_BROKERS: undefined,
    PORT: new URL(state.url).port || "80",
    PUBLIC_URL: state.url,
    ENCRYPTION_KEY: state.encryptionKey,
    OPERATOR_KEY: state.operatorKey,
    TEXTRAIL_CONFIG: state.config,
    TEXTRAIL_DATA_DIR: dataFolder(env, state.config),
    LOG_LEVEL: env.LOG_LEVEL ?? "warn",
    WEBHOOK_ALLOWED_NETWORKS: env.WEBHOOK_ALLOWED_NETWORKS,
  };
  const settings = loadSettings(FEATURES, processSettings, document);
  const standIns = [state.simulatorUrl, `127.0.0.1:${state.smtpPort}`];
  return { ...settings, standIns, warnings: [...notes.warnings, ...settings.warnings] };
}

/** The settings that `textrail serve` would use or, where there are none, those of `textrail dev`. */
export function currentSettings(env: Environment): Settings<Feature> {
  return devSettingsInUse(env) ?? loadSettings(FEATURES, env);
}

export function devSettingsInUse(env: Environment): Settings<Feature> | null {
  const devState = env.ENCRYPTION_KEY || env.DATABASE_URL ? null : readDevState(env);
  return devState && devSettings(env, devState);
}
