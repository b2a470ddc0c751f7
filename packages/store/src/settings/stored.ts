import { type ManagedSettings, NOTHING_MANAGED } from "@textrail/domain";
import type { Sql } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";
import type { Vault } from "../vault.ts";

export type StoredSettings = ReadonlyMap<
  string,
  { readonly contentId: string; readonly settings: ManagedSettings }
>;

const DAMAGED: ManagedSettings = { ...NOTHING_MANAGED, isDamaged: true };

/**
 * Every tenant's managed settings. It opens only those that are not `known`, and returns that itself if none differs.
 * Those that are damaged or missing are marked so, and are read again each time, in case they have been restored.
 */
export async function readStoredSettings(
  sql: Sql,
  vault: Vault,
  known: StoredSettings = new Map(),
): Promise<StoredSettings> {
  const ids = [...known.values()].flatMap(({ contentId, settings }) => (settings.isDamaged ? [] : contentId));
  const rows = await sql<{ tenant: string; id: string; sealed: Buffer | null }[]>`
    select tenant, content_id as id,
      case when content_id <> all(${ids}::text[]) then (select sealed from contents where id = content_id) end as sealed
    from managed_settings order by tenant`;
  const stored: StoredSettings = new Map(
    rows.map(({ tenant, id, sealed }) => {
      const [kept, opened] = [known.get(tenant), sealed && vault.open<ManagedSettings>(id, sealed)];
      if (opened) return [tenant, { contentId: id, settings: { ...NOTHING_MANAGED, ...opened } }];
      return [tenant, kept?.contentId === id ? kept : { contentId: id, settings: DAMAGED }];
    }),
  );
  const isSame =
    stored.size === known.size && rows.every(({ tenant }) => stored.get(tenant) === known.get(tenant));
  return isSame ? known : stored;
}

export function managedOf(stored: StoredSettings): Map<string, ManagedSettings> {
  return new Map([...stored].map(([tenant, { settings }]) => [tenant, settings]));
}

export function saveManagedSettings(tx: Transaction, tenant: string, settings: ManagedSettings): void {
  const id = tx.newId("set");
  tx.keepContent(id, tenant, settings);
  tx.write(
    tx.sql`delete from contents where id = (select content_id from managed_settings where tenant = ${tenant})`,
  );
  tx.write(tx.sql`
    insert into managed_settings values (${tenant}, ${id})
    on conflict (tenant) do update set content_id = excluded.content_id`);
}
