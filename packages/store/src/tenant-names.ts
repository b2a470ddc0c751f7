import { SettingsError } from "@textrail/runtime";
import type { Sql } from "./database.ts";

/**
 * Stored data belongs to a tenant's name, so a renamed tenant would text everyone who had said STOP.
 * Refuses settings that both drop a tenant with opt-outs and add one that was never seen.
 */
export async function refuseRenamedTenant(sql: Sql, names: readonly string[]): Promise<void> {
  const [change] = await sql<{ dropped: string; added: string }[]>`
    select dropped, added
    from marks, unnest(string_to_array(marks.value, ' ')) as dropped, unnest(${names}::text[]) as added
    where marks.name = 'tenants' and dropped <> all(${names}::text[])
      and exists (select from contacts where tenant = dropped and consent = 'opted_out')
      and not exists (select from limit_tables where tenant = added)
    limit 1`;
  if (change) {
    const { dropped, added } = change;
    throw new SettingsError(
      `The settings drop the tenant "${dropped}" and add "${added}", which would not have its opt-outs. ` +
        `Keep the name "${dropped}". If these are two tenants, make the two changes in two starts.`,
    );
  }
  await sql`
    insert into marks values ('tenants', ${names.join(" ")}) on conflict (name) do update set value = excluded.value`;
}
