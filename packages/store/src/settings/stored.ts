import { type ManagedSettings, NOTHING_MANAGED } from "@textrail/domain";
import type { Sql } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";
import type { Vault } from "../vault.ts";

export type StoredSettings = ReadonlyMap<
  string,
  { readonly contentId: string; readonly settings: ManagedSettings }
>;

/** Every tenant's managed settings. It opens only those that are not `known`, and returns that itself if none differs. */
export async function readStoredSettings(
  sql: Sql,
  vault: Vault,
  known: StoredSettings = new Map(),
): Promise<StoredSettings> {
  const ids = [...known.values()].map(({ contentId }) => contentId);
  const rows = await sql<{ tenant: string; id: string; sealed: Buffer | null }[]>`
    select tenant, content_id as id,
      case when content_id <> all(${ids}::text[]) then (select sealed from contents where id = content_id) end as sealed
    from managed_settings order by tenant`;
  if (rows.length === known.size && rows.every(({ tenant, id }) => known.get(tenant)?.contentId === id))
    return known;
  return new Map(
    rows.map(({ tenant, id, sealed }) => {
      const kept = known.get(tenant);
      if (kept?.contentId === id) return [tenant, kept];
      // To go on without it would bring revoked keys back.
      if (!sealed) throw new Error(`The content ${id}, which holds settings, is missing`);
      return [
        tenant,
        { contentId: id, settings: { ...NOTHING_MANAGED, ...vault.open<ManagedSettings>(id, sealed) } },
      ];
    }),
  );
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
