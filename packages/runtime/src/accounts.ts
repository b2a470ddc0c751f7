import { createProvider, type Provider } from "@textrail/providers";
import type { AccountSettings } from "@textrail/providers/settings";
import type { Settings } from "./settings/load.ts";
import type { Tenant } from "./settings/tenant.ts";

/** A provider account from the settings, ready to be called. */
export interface Account {
  readonly name: string;
  readonly tenant: Tenant;
  readonly settings: AccountSettings;
  readonly provider: Provider;
}

export async function openAccounts({ tenants, PUBLIC_URL }: Settings): Promise<Map<string, Account>> {
  const accounts = new Map<string, Account>();
  for (const tenant of tenants.values()) {
    for (const [name, settings] of Object.entries(tenant.accounts)) {
      const provider = await createProvider(settings, `${PUBLIC_URL}/webhooks/${name}`);
      accounts.set(name, { name, tenant, settings, provider });
    }
  }
  return accounts;
}
