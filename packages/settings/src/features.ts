import {
  CORE_EVENTS,
  type FeatureSettings,
  type ManagedSettings,
  ownValue,
  type PhonePolicy,
  type SettingsState,
  type TenantPolicy,
} from "@textrail/domain";
import type { AccountSettings } from "@textrail/providers";
import type { z } from "zod";

/** Where a tenant may send, and through what. */
export interface TenantRoutes extends PhonePolicy, Pick<TenantPolicy, "senders"> {
  readonly accounts: Readonly<Record<string, AccountSettings>>;
}

/** A feature's sections of a tenant's settings. `Own` is what they hold in the file. */
export interface SettingsPart<Own extends object = object> {
  readonly fields: { readonly [Name in keyof Own]-?: z.ZodType<Own[Name]> };
  /** What `textrail dev` has in them. */
  readonly sample?: object;
  /** Checks them against the rest of the tenant, and may give them another form. */
  resolve?(
    tenant: TenantRoutes & Own,
    fault: (path: readonly (string | number)[], message: string) => void,
  ): Partial<Own>;
  /** Where they take in what was set through the API. */
  join?(file: Own, managed: ManagedSettings): Partial<FeatureSettings>;
  namesInFile?(file: Own): SettingsState["inFile"];
  /** What a test key has in their place. It may see nothing live, and reach nobody. */
  forTests(live: FeatureSettings): Partial<FeatureSettings>;
}

export interface SettingsFeature {
  readonly settings?: SettingsPart;
  readonly streams?: readonly { readonly events: readonly string[] }[];
}

/** The types of the events that an endpoint can ask for. */
export function forwardedEvents(features: readonly SettingsFeature[]): string[] {
  const added = features.flatMap(({ streams = [] }) => streams.flatMap(({ events }) => events));
  return [...Object.values(CORE_EVENTS).flat(), ...added];
}

/** Why a setting cannot name this account, or null. */
export function accountFault(
  { accounts }: TenantRoutes,
  name: string,
  check: (account: AccountSettings) => string | null,
): string | null {
  const account = ownValue(accounts, name);
  return account ? check(account) : `must be one of: ${Object.keys(accounts).join(", ")}`;
}
