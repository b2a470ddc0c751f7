import { idsOf, isTestTenant, liveTenantOf, testTenantOf } from "@textrail/domain";
import { joinSettings, type SettingsSources, type Tenant, type Tenants } from "./join.ts";

/** The settings that are in force. Ask for them at each use, and keep none. */
export class TenantDirectory {
  readonly #listeners = new Set<(tenants: Tenants) => void>();
  readonly #testTenants = new WeakMap<Tenant, Tenant>();
  #sources: SettingsSources;
  #tenants: Tenants;

  constructor(file: SettingsSources["file"], features: SettingsSources["features"]) {
    this.#sources = { file, managed: new Map(), features };
    this.#tenants = joinSettings(this.#sources);
  }

  get sources(): SettingsSources {
    return this.#sources;
  }

  current(): Tenants {
    return this.#tenants;
  }

  /** Also finds the tenant that test traffic is stored under. */
  find(name: string): Tenant | undefined {
    const live = this.#tenants.get(liveTenantOf(name));
    return live && isTestTenant(name) ? this.forTests(live) : live;
  }

  /** It checks and prices as the live tenant does. It has no account to reach, and asks for no consent. */
  forTests(live: Tenant): Tenant {
    const known = this.#testTenants.get(live);
    if (known) return known;
    const { time_zone, include_critical } = live.limits;
    const withoutLiveState = {
      name: testTenantOf(live.name),
      accounts: {},
      keys: [],
      unusable: [],
      consent: { require_opt_in_for_marketing: false },
      limits: { time_zone, include_critical },
    };
    const added = this.#sources.features.map(({ settings }) => settings?.forTests(live));
    const tenant: Tenant = Object.assign({ ...live, ...withoutLiveState }, ...added);
    this.#testTenants.set(live, tenant);
    return tenant;
  }

  /** Listeners are called in the order that they were added. Returns the way to stop. */
  onChange(listener: (tenants: Tenants) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  update(sources: Partial<SettingsSources>): void {
    this.#sources = { ...this.#sources, ...sources };
    this.#tenants = joinSettings(this.#sources);
    for (const listener of this.#listeners) listener(this.#tenants);
  }
}

/** A sender's id names its bucket and its line, so no two tenants may share one. */
export function isSenderIdTaken({ file, managed }: SettingsSources, id: string): boolean {
  return (
    [...file.values()].some(({ senders }) => idsOf(senders).includes(id)) ||
    [...managed.values()].some(({ sender }) => sender.some(({ name }) => name === id))
  );
}
