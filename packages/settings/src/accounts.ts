import { type AccountSettings, definitionOf, type Provider } from "@textrail/providers";
import type { SettingsSources, Tenant, Tenants } from "./join.ts";

/** A provider account from the settings, ready to be called. */
export interface Account {
  readonly name: string;
  readonly tenant: Tenant;
  readonly settings: AccountSettings;
  readonly provider: Provider;
}

/** The open providers of the directory's accounts. */
export class Accounts {
  readonly #opened = new Map<string, { readonly plain: Provider; wrapped?: Provider }>();
  #current = new Map<string, Account>();

  constructor(
    private readonly publicUrl: string,
    /** Adds metrics and traces, once an account is first used. */
    private readonly wrap: (provider: Provider, name: string, settings: AccountSettings) => Provider,
  ) {}

  /** Opening takes time, so call this before the directory has these tenants. */
  async open(tenants: SettingsSources["file"]): Promise<void> {
    for (const account of accountsOf(tenants).filter((each) => !this.#opened.has(identityOf(each)))) {
      const provider = await definitionOf(account.settings).open(
        account.settings,
        `${this.publicUrl}/webhooks/${account.name}`,
      );
      this.#opened.set(identityOf(account), { plain: provider });
    }
  }

  /** A provider that is no longer used closes once its requests in flight have finished. */
  use(tenants: Tenants): Promise<unknown> {
    const before = this.all();
    this.#current = new Map(
      accountsOf(tenants).flatMap((account) => {
        const opened = this.#opened.get(identityOf(account));
        if (!opened) return [];
        opened.wrapped ??= this.wrap(opened.plain, account.name, account.settings);
        return [[account.name, { ...account, provider: opened.wrapped }]];
      }),
    );
    const unused = before.filter(({ name, provider }) => this.get(name)?.provider !== provider);
    for (const account of unused) this.#opened.delete(identityOf(account));
    return Promise.allSettled(unused.map(({ provider }) => provider.close()));
  }

  get(name: string): Account | undefined {
    return this.#current.get(name);
  }

  all(): Account[] {
    return [...this.#current.values()];
  }
}

export function accountsOf<Owner extends Pick<Tenant, "accounts">>(
  tenants: ReadonlyMap<string, Owner>,
): { name: string; tenant: Owner; settings: AccountSettings }[] {
  return [...tenants.values()].flatMap((tenant) =>
    Object.entries(tenant.accounts).map(([name, settings]) => ({ name, tenant, settings })),
  );
}

function identityOf({ name, settings }: Pick<Account, "name" | "settings">): string {
  return JSON.stringify([name, settings]);
}
