import { setTimeout as sleep } from "node:timers/promises";
import {
  formsOf,
  type IsWanted,
  type ManagedSettings,
  NOTHING_MANAGED,
  pathsHolding,
} from "@textrail/domain";
import { withErased } from "@textrail/settings";
import type { Store } from "../store.ts";
import { changeStoredSettings, POLL_MS } from "./changes.ts";

/** A setting that still holds an erased number, and that only a person can change. */
export interface SettingLeft {
  readonly source: "file" | "api";
  readonly setting: string;
}

/**
 * Takes a number out of a tenant's settings, and hides it where the file has it. It returns once every process has
 * had time to learn of that, so that none writes the number anew behind the erasure that follows.
 */
export async function eraseFromSettings(
  store: Store,
  tenant: string,
  phone: string,
  key: string,
): Promise<SettingLeft[]> {
  const forms = formsOf(phone);
  const isWanted: IsWanted = (form) => forms.includes(form);
  const inFile = pathsHolding(store.directory.sources.file.get(tenant), isWanted);
  const without = (managed: ManagedSettings): ManagedSettings =>
    store.features.reduce(
      (settings, { personalData }) => personalData.eraseFromSettings?.(settings, isWanted) ?? settings,
      inFile.length > 0 ? withErased(managed, phone) : managed,
    );
  const current = (): ManagedSettings => store.directory.sources.managed.get(tenant) ?? NOTHING_MANAGED;

  await store.refreshSettings();
  // Most people are in no setting, and need not wait for the lock that all tenants' changes share.
  if (JSON.stringify(without(current())) !== JSON.stringify(current())) {
    await changeStoredSettings(store, tenant, key, without);
    await sleep(1.25 * POLL_MS);
  }
  const { template, sender, webhook } = current();
  const byName = (items: readonly { name: string }[]): object =>
    Object.fromEntries(items.map((item) => [item.name, item]));
  const made = { templates: byName(template), senders: byName(sender), webhooks: byName(webhook) };
  return [
    ...inFile.map((setting): SettingLeft => ({ source: "file", setting })),
    ...pathsHolding(made, isWanted).map((setting): SettingLeft => ({ source: "api", setting })),
  ];
}
