import type { Tenant } from "./tenant.ts";

/** Every tenant's settings at one moment, by name. It never changes. */
export type Tenants = ReadonlyMap<string, Tenant>;

/** The settings that are in force. Ask for them at each use, and keep none. */
export class TenantDirectory {
  readonly #listeners = new Set<(tenants: Tenants) => void>();
  #tenants: Tenants;

  constructor(tenants: Tenants) {
    this.#tenants = tenants;
  }

  current(): Tenants {
    return this.#tenants;
  }

  /** Listeners are called in the order that they were added. Returns the way to stop. */
  onChange(listener: (tenants: Tenants) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  replace(tenants: Tenants): void {
    this.#tenants = tenants;
    for (const listener of this.#listeners) listener(tenants);
  }
}
