import { SettingsError } from "@textrail/runtime";
import type { Sql, Statement } from "../database.ts";

/**
 * Stored data belongs to a tenant's name, so a renamed tenant would text everyone who had said STOP.
 * Refuses settings that, since they were last read, both drop a tenant with opt-outs and add another.
 */
export async function refuseRenamedTenant(sql: Sql, names: readonly string[]): Promise<void> {
  const [change] = await sql<{ dropped: string; added: string }[]>`
    select dropped, added
    from marks, string_to_array(value, ' ') as before, unnest(before) as dropped, unnest(${names}::text[]) as added
    where name = 'tenants' and dropped <> all(${names}::text[]) and added <> all(before)
      and exists (select from contacts where tenant = dropped and consent = 'opted_out')
    limit 1`;
  if (!change) return;
  const { dropped, added } = change;
  throw new SettingsError(
    `The settings drop the tenant "${dropped}" and add "${added}", which would not have its opt-outs. ` +
      `Keep the name "${dropped}". If these are two tenants, make the two changes one after the other.`,
  );
}

export function noteTenantNames(sql: Sql, names: readonly string[]): Statement {
  return sql`
    insert into marks values ('tenants', ${names.join(" ")}) on conflict (name) do update set value = excluded.value`;
}
