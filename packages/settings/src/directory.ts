import { idsOf, isTestTenant, liveTenantOf, type ManagedSettings, testTenantOf } from "@textrail/domain";
import { joinSettings, type Tenant, type Tenants } from "./join.ts";
import type { FileTenant } from "./tenant.ts";

export interface SettingsSources {
  readonly file: ReadonlyMap<string, FileTenant>;
  readonly managed: ReadonlyMap<string, ManagedSettings>;
}

/** The settings that are in force. Ask for them at each use, and keep none. */
export class TenantDirectory {
  readonly #listeners = new Set<(tenants: Tenants) => void>();
  #sources: SettingsSources;
  #tenants: Tenants;

  constructor(file: SettingsSources["file"]) {
    this.#sources = { file, managed: new Map() };
    this.#tenants = joinSettings(file, new Map());
  }

  get sources(): SettingsSources {
    return this.#sources;
  }

  current(): Tenants {
    return this.#tenants;
  }

  /** Listeners are called in the order that they were added. Returns the way to stop. */
  onChange(listener: (tenants: Tenants) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  update(sources: Partial<SettingsSources>): void {
    this.#sources = { ...this.#sources, ...sources };
    this.#tenants = joinSettings(this.#sources.file, this.#sources.managed);
    for (const listener of this.#listeners) listener(this.#tenants);
  }
}

/** Also finds the tenant that test traffic is stored under. */
export function findTenant(tenants: Tenants, name: string): Tenant | undefined {
  const live = tenants.get(liveTenantOf(name));
  return live && isTestTenant(name) ? forTests(live) : live;
}

/** It checks and prices as the live tenant does. It has no account to reach, and asks for no consent. */
export function forTests(live: Tenant): Tenant {
  const { time_zone, include_critical } = live.limits;
  const withoutLiveState = {
    accounts: {},
    keys: [],
    unusable: [],
    calls: { ...live.calls, inbound: [], gate: undefined },
    lookup: undefined,
    consent: { require_opt_in_for_marketing: false },
    limits: { time_zone, include_critical },
  };
  return { ...live, ...withoutLiveState, name: testTenantOf(live.name) };
}

/** A sender's id names its bucket and its line, so no two tenants may share one. */
export function isSenderIdTaken({ file, managed }: SettingsSources, id: string): boolean {
  return (
    [...file.values()].some(({ senders }) => idsOf(senders).includes(id)) ||
    [...managed.values()].some(({ sender }) => sender.some(({ name }) => name === id))
  );
}
