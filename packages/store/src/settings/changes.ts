import {
  decideFileRead,
  type ManagedSettings,
  NOTHING_MANAGED,
  RefusedChange,
  SECOND,
  type SettingsChange,
  type SettingsState,
  withSenderLabels,
} from "@textrail/domain";
import {
  FOREVER_MS,
  noteHandledError,
  Problem,
  type Stoppable,
  startLoop,
  together,
} from "@textrail/runtime";
import {
  erasedAfterReading,
  joinSettings,
  namesInFile,
  type Settings,
  type SettingsSources,
  type Tenant,
  templateDigest,
} from "@textrail/settings";
import type { Sql } from "../database.ts";
import { recordAction } from "../log/actions.ts";
import type { Transaction } from "../log/transaction.ts";
import { createLimitTables } from "../queries/contacts.ts";
import type { Store } from "../store.ts";
import { createLimiters } from "../work/limiters.ts";
import { notify } from "../work/outbox.ts";
import { registerEndpoints } from "../work/webhooks.ts";
import { noteTenants } from "./removed-tenants.ts";
import { managedOf, readStoredSettings, saveManagedSettings } from "./stored.ts";
import { noteTenantNames, refuseRenamedTenant } from "./tenant-names.ts";

const CHANNEL = "textrail_settings";
/** NOTIFY is only a shortcut. This bounds how late a process that missed one learns of a change. */
export const POLL_MS = SECOND;

/** Who made a change in the file. No key can have this name. */
const FILE_AUTHOR = "the settings file";

interface ChangeContext extends SettingsState {
  readonly tx: Transaction;
  /** Every tenant's, since senders' ids are unique across them. */
  readonly all: SettingsSources;
}

/** Commits a change with its event, and puts it in force in this process. Returns the tenant as it then stood. */
export async function changeSettings(
  store: Store,
  { tenant: { name }, key }: { readonly tenant: Tenant; readonly key: string },
  decide: (context: ChangeContext) => SettingsChange | Promise<SettingsChange>,
): Promise<Tenant> {
  const changed = await store.transact(async (tx) => {
    const { file, features } = store.directory.sources;
    const all = await lockSettings(tx, store);
    const own = file.get(name);
    if (!own) throw new RefusedChange("not_found", "There is no such tenant.");
    const managed = changeable(all.get(name));
    const change = await decide({
      tx,
      managed,
      inFile: namesInFile(own, features),
      all: { file, managed: all, features },
    });
    const tenant = joinSettings({ file, managed: all.set(name, change.settings), features }).get(
      name,
    ) as Tenant;
    record(tx, tenant, managed, change, key);
    await prepareTables(tx.sql, [tenant]);
    return tenant;
  });
  // It is committed, and its answer may hold a secret that is shown only once. The poll makes up for a failure.
  await store.refreshSettings().catch((error) => noteHandledError(store.log, "settings_not_read", error));
  return changed;
}

/** For a change that takes things away, and so needs no file: the tenant may have left it. */
export async function changeStoredSettings(
  store: Store,
  tenant: string,
  key: string,
  change: (managed: ManagedSettings) => ManagedSettings,
): Promise<void> {
  await store.transact(async (tx) => {
    saveManagedSettings(tx, tenant, change(changeable((await lockSettings(tx, store)).get(tenant))));
    recordAction(tx, tenant, "action.settings_erased", { key });
    tx.write(notify(tx.sql, CHANNEL, ""));
  });
  await store.refreshSettings();
}

/** Puts the file's tenants in force. Throws a `SettingsError` for those that would lose opt-outs. */
export async function adoptFile(
  store: Store,
  { tenants: file, standIns = [] }: Pick<Settings, "tenants" | "standIns">,
): Promise<void> {
  const names = [...file.keys()];
  await store.transact(async (tx) => {
    const all = await lockSettings(tx, store);
    await refuseRenamedTenant(tx.sql, names);
    tx.write(noteTenantNames(tx.sql, names));
    tx.write(createLimitTables(tx.sql, names));
    const joined = joinSettings({ file, managed: all, features: store.features });
    await prepareTables(tx.sql, [...joined.values()]);
    tx.write(noteTenants(tx.sql, joined.values(), tx.now, "read"));
    for (const [name, tenant] of file) {
      const managed = all.get(name) ?? NOTHING_MANAGED;
      if (managed.isDamaged) continue;
      const sections = Object.entries(tenant).map(([section, value]) => [
        section,
        tx.vault.digest(
          "settings",
          standIns.reduce((text, address) => text.replaceAll(address, ""), JSON.stringify(value) ?? ""),
        ),
      ]);
      const templates = Object.entries(tenant.templates).map(([name, body]) => ({
        name,
        digest: templateDigest(body),
      }));
      record(
        tx,
        joined.get(name) as Tenant,
        managed,
        decideFileRead(erasedAfterReading(managed, tenant, tx.now), Object.fromEntries(sections), templates),
        FILE_AUTHOR,
      );
    }
  });
  await store.refreshSettings();
  store.directory.update({ file });
}

/** Keeps this process up with the changes that others make. */
export function followSettings(store: Store): Stoppable {
  const poll = startLoop("settings", store.log, () => store.refreshSettings().then(() => POLL_MS));
  const listener = startLoop("settings listener", store.log, async () => {
    await store.query((sql) => sql.listen(CHANNEL, poll.wake));
    return FOREVER_MS;
  });
  return together([poll, listener]);
}

async function lockSettings(tx: Transaction, store: Store): Promise<Map<string, ManagedSettings>> {
  await tx.lock("settings", tx.sql`select pg_advisory_xact_lock(hashtext('textrail settings'))`);
  return managedOf(await readStoredSettings(tx.sql, tx.vault, store.storedSettings));
}

/** Saving over damaged settings would lose them, and revive revoked keys. */
function changeable(managed = NOTHING_MANAGED): ManagedSettings {
  if (!managed.isDamaged) return managed;
  throw new Problem(
    409,
    "settings_damaged",
    "This tenant's stored settings are damaged. Restore them first.",
  );
}

function record(
  tx: Transaction,
  { name, senders }: Tenant,
  before: ManagedSettings,
  change: SettingsChange,
  key: string,
): void {
  const settings = withSenderLabels(change.settings, senders, tx.now);
  if (settings === before) return;
  saveManagedSettings(tx, name, settings);
  if (change.action) recordAction(tx, name, change.action.type, { key, ...change.action.data });
  tx.write(notify(tx.sql, CHANNEL, ""));
}

async function prepareTables(sql: Sql, tenants: readonly Tenant[]): Promise<void> {
  await createLimiters(sql, tenants);
  await registerEndpoints(sql, tenants);
}
