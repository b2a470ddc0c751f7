import { commonAccountFields, PROVIDERS, RETRY_FRAGMENT } from "@textrail/providers";
import type { Environment } from "@textrail/runtime";
import { type FileTenant, usesUnsetVariable } from "@textrail/settings";
import { type SimulatedAccount, standInFor } from "@textrail/simulator";
import { type DevState, derivedSecret } from "./state.ts";

type Fields = Record<string, unknown>;
type Rewrite = (fields: Fields) => Fields;

/** Each setting is named, so one that is added does not compile until someone has decided whether it can reach anyone. */
type Rewrites<Settings> = Record<keyof Settings, Rewrite | typeof KEEP>;

const KEEP = null;

export interface Simulation {
  /** A settings document. */
  readonly document: unknown;
  readonly accounts: readonly SimulatedAccount[];
}

/**
 * Rewrites a settings document, before it is checked, so that it can reach only the simulator. Accounts and channels
 * are made anew, and take over only the fields that are listed here. What is malformed is left for the check to refuse.
 */
export function simulate(document: unknown, state: DevState, env: Environment): Simulation {
  const { simulatorUrl, smtpPort } = state;
  const accounts: SimulatedAccount[] = [];

  function standIn(account: Fields, name: string): Fields {
    const provider = PROVIDERS.find((each) => each.name === account.provider)?.name;
    if (!provider) return {};
    const { settings, account: simulated } = standInFor({
      name,
      provider,
      seed: derivedSecret(state, "accounts"),
      simulatorUrl,
      webhookUrl: `${state.url}/webhooks/${name}`,
      retryFragment: RETRY_FRAGMENT,
    });
    accounts.push(simulated);
    return { ...only(account, Object.keys(commonAccountFields)), ...settings };
  }

  const fallback: Rewrites<FileTenant["fallback"]> = {
    default: KEEP,
    after_opt_out: KEEP,
    retry_seconds: KEEP,
    // It names an account.
    voice: KEEP,
    email: (email) => ({
      ...only(email, ["from", "from_name", "subject"]),
      url: `smtp://127.0.0.1:${smtpPort}`,
    }),
    sqs: (sqs) => ({
      ...only(sqs, ["timeout_seconds"]),
      queue_url: `${simulatorUrl}/queue`,
      // All are given, or the SDK would look for them in the environment and on the network.
      endpoint: simulatorUrl,
      region: "us-east-1",
      access_key_id: "simulated",
      secret_access_key: "simulated",
    }),
  };

  const sections: Rewrites<Omit<FileTenant, "name">> = {
    accounts: (all) => mapFields(all, standIn),
    fallback: (channels) => rewriteEach(channels, fallback),
    // It names accounts, as the features' settings do.
    senders: KEEP,
    // Events go to the user's own service, which is what is being tried.
    webhooks: KEEP,
    api_keys: KEEP,
    default_region: KEEP,
    allowed_countries: KEEP,
    templates: KEEP,
    delivery: KEEP,
    pricing: KEEP,
    consent: KEEP,
    keywords: KEEP,
    replies: KEEP,
    quiet_hours: KEEP,
    limits: KEEP,
    retention: KEEP,
  };

  const rewriteTenants: Rewrite = (tenants) =>
    mapFields(tenants, (tenant, name) => {
      const key = devKeyOf(state, name, Object.keys(tenants));
      return withSecrets(rewriteEach(tenant, sections), key, devWebhookSecret(state), env);
    });
  return { document: rewriteEach(isFields(document) ? document : {}, { tenants: rewriteTenants }), accounts };
}

/** The first tenant has the key that other commands use. */
export function devKeyOf(state: DevState, tenant: string, all: readonly string[]): string {
  return tenant === all[0] ? state.apiKey : `dev_${derivedSecret(state, `key ${tenant}`)}`;
}

/** Signs the webhooks whose secret is a variable that is not set. */
export function devWebhookSecret(state: DevState): string {
  return `whsec_${derivedSecret(state, "webhooks")}`;
}

/** Adds dev's own key, and does without the secrets that only production has. */
function withSecrets(tenant: Fields, key: string, secret: string, env: Environment): Fields {
  const { api_keys = [], webhooks = [] } = tenant;
  if (!isList(api_keys) || !isList(webhooks)) return tenant;
  const keys = api_keys.filter((each) => !usesUnsetVariable(each.key, env));
  const name = keys.some((each) => each.name === "dev") ? "textrail-dev" : "dev";
  return {
    ...tenant,
    api_keys: [...keys, { name, key }],
    webhooks: webhooks.map((each) => (usesUnsetVariable(each.secret, env) ? { ...each, secret } : each)),
  };
}

function rewriteEach(fields: Fields, rewrites: Readonly<Record<string, Rewrite | typeof KEEP>>): Fields {
  const byName = new Map(Object.entries(rewrites));
  return mapFields(fields, (inner, name) => byName.get(name)?.(inner) ?? inner);
}

function mapFields(fields: Fields, rewrite: (inner: Fields, name: string) => Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, inner]) => [name, isFields(inner) ? rewrite(inner, name) : inner]),
  );
}

function only(fields: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => names.includes(name)));
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isList(value: unknown): value is Fields[] {
  return Array.isArray(value) && value.every(isFields);
}
