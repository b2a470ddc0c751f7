import { hash } from "node:crypto";
import {
  type FeatureSettings,
  groupBy,
  type Instant,
  idsOf,
  type KeySettings,
  type ManagedSettings,
  NOTHING_MANAGED,
  type SenderLabel,
  type SenderPolicy,
  type SettingsState,
  type Source,
  type Template,
  type TenantPolicy,
  versionOf,
  withTwins,
} from "@textrail/domain";
import { keyDigest } from "@textrail/runtime";
import { erasedIn, withoutConnectTo } from "./erased.ts";
import type { SettingsFeature } from "./features.ts";
import { resolveSender, type SenderSettings } from "./senders.ts";
import type { FileTenant } from "./tenant.ts";
import type { WebhookEndpoint } from "./webhooks.ts";

export type Sourced<Item> = Item & { readonly source: Source };

export type ApiKey = Sourced<KeySettings & { readonly revokedAt: Instant | null }>;
export type TenantSender = Sourced<SenderPolicy>;
export type TenantEndpoint = Sourced<WebhookEndpoint>;

/** A tenant's settings in force: the file's, and those made through the API. */
export interface Tenant
  extends Omit<FileTenant, "api_keys" | "templates" | "senders" | "webhooks">,
    FeatureSettings,
    Pick<TenantPolicy, "unusable" | "hasDamagedSettings"> {
  readonly keys: readonly ApiKey[];
  readonly templates: Readonly<Record<string, Sourced<Template>>>;
  readonly senders: readonly TenantSender[];
  /** By sender, also those that have been removed. */
  readonly senderLabels: ReadonlyMap<string, readonly SenderLabel[]>;
  readonly webhooks: readonly TenantEndpoint[];
}

/** Every tenant's settings at one moment, by name. It never changes. */
export type Tenants = ReadonlyMap<string, Tenant>;

export interface SettingsSources {
  readonly file: ReadonlyMap<string, FileTenant>;
  readonly managed: ReadonlyMap<string, ManagedSettings>;
  readonly features: readonly SettingsFeature[];
}

/** Where both have a template, a sender or an endpoint of one name, the file's counts. */
export function joinSettings({ file, managed, features }: SettingsSources): Tenants {
  const revoked = new Map(
    [...managed.values()].flatMap((each) => each.revoked.map(({ digest, at }) => [digest, at] as const)),
  );
  const fileSenders = new Set([...file.values()].flatMap(({ senders }) => idsOf(senders)));
  return new Map(
    [...file].map(([name, tenant]) => {
      const { api_keys: _, ...rest } = tenant;
      const own = managed.get(name) ?? NOTHING_MANAGED;
      const joined = {
        senderLabels: groupBy(own.senderLabels ?? [], ({ id }) => id),
        fallback: { ...tenant.fallback, default: withoutConnectTo(tenant.fallback.default, erasedIn(own)) },
        // Any of the file's keys may be among those that it has revoked.
        keys: own.isDamaged ? [] : joinKeys(tenant, own, revoked),
        hasDamagedSettings: own.isDamaged,
        templates: joinTemplates(tenant, own),
        webhooks: joinEndpoints(tenant, own),
        ...joinSenders(tenant, own, fileSenders),
      };
      const added = features.map(({ settings }) => settings?.join?.(tenant, own));
      return [name, Object.assign({ ...rest, ...joined }, ...added)];
    }),
  );
}

export function namesInFile(
  tenant: FileTenant,
  features: readonly SettingsFeature[],
): SettingsState["inFile"] {
  const own = {
    key: tenant.api_keys.map(({ name }) => name),
    template: Object.keys(tenant.templates),
    sender: idsOf(tenant.senders),
    webhook: idsOf(tenant.webhooks),
  };
  return Object.assign(own, ...features.map(({ settings }) => settings?.namesInFile?.(tenant)));
}

export function templateDigest(body: string): string {
  return hash("sha256", body, "base64").slice(0, 16);
}

function joinKeys(
  { api_keys }: FileTenant,
  managed: ManagedSettings,
  revoked: ReadonlyMap<string, Instant>,
): ApiKey[] {
  const inFile = api_keys.map(({ name, key, scopes, mode, expires_at, requests_per_second }): ApiKey => {
    const digest = keyDigest(key);
    const times = {
      expiresAt: expires_at ? Date.parse(expires_at) : null,
      createdAt: null,
      revokedAt: revoked.get(digest) ?? null,
    };
    return { name, digest, scopes, mode, requestsPerSecond: requests_per_second, ...times, source: "file" };
  });
  return [
    ...inFile,
    ...managed.key.map(
      (key): ApiKey => ({ ...key, revokedAt: revoked.get(key.digest) ?? null, source: "api" }),
    ),
  ];
}

function joinTemplates({ templates }: FileTenant, managed: ManagedSettings): Tenant["templates"] {
  const entry = (name: string, body: string, source: Source): [string, Sourced<Template>] => [
    name,
    { body, source, version: versionOf(managed, name, templateDigest(body)) ?? 1 },
  ];
  return Object.fromEntries([
    ...managed.template.map(({ name, body }) => entry(name, body, "api")),
    ...Object.entries(templates).map(([name, body]) => entry(name, body, "file")),
  ]);
}

function joinEndpoints({ webhooks }: FileTenant, managed: ManagedSettings): TenantEndpoint[] {
  return [
    ...webhooks.map((endpoint): TenantEndpoint => ({ ...endpoint, source: "file" })),
    ...managed.webhook
      .filter(({ name }) => !webhooks.some(({ id }) => id === name))
      .map(
        ({ name, secret, ...rest }): TenantEndpoint => ({
          ...rest,
          id: name,
          secret: Buffer.from(secret, "base64"),
          source: "api",
        }),
      ),
  ];
}

function joinSenders(
  tenant: FileTenant,
  managed: ManagedSettings,
  fileSenders: ReadonlySet<string>,
): Pick<Tenant, "senders" | "unusable"> {
  const senders = tenant.senders.map((sender): TenantSender => ({ ...sender, source: "file" }));
  const unusable: Tenant["unusable"][number][] = [];
  for (const { name, settings } of managed.sender) {
    if (tenant.senders.some(({ id }) => id === name)) continue;
    const resolved = fileSenders.has(name)
      ? "has a name that the file now gives to another sender"
      : resolveSender(settings as SenderSettings, tenant.accounts);
    if (typeof resolved === "string") unusable.push({ sender: name, cause: resolved });
    else senders.push({ ...resolved, source: "api" });
  }
  return { senders: withTwins(senders), unusable };
}
