import { type Contact, newContact } from "@textrail/domain";
import type { Sql, Statement } from "../database.ts";
import type { ContactRow } from "../log/stream.ts";
import type { ContactRef } from "../log/transaction.ts";

export function selectContacts(sql: Sql, ids: readonly string[]): Promise<ContactRow[]> {
  return sql<ContactRow[]>`
    select id, tenant, state, usage, (
      select daily_limit from daily_limits
      where contact_id = contacts.id and generation = limit_generation(contacts.tenant)) as "ownLimit"
    from contacts where id = any(${ids}::text[])`;
}

/** Works for a number that we have never seen, which may still have a row in the limit table. */
export async function readContact(
  sql: Sql,
  { contactId, tenant }: ContactRef,
): Promise<ContactRow & { state: Contact }> {
  const [[row], [limit]] = await Promise.all([
    selectContacts(sql, [contactId]),
    sql<{ value: number }[]>`
      select daily_limit as value from daily_limits
      where contact_id = ${contactId} and generation = limit_generation(${tenant})`,
  ]);
  const state = row?.state ?? newContact(contactId, tenant);
  return { id: contactId, tenant, state, usage: row?.usage ?? {}, ownLimit: limit?.value ?? null };
}

/** The contacts that have any events, without locking them. */
export async function readContactStates(sql: Sql, ids: readonly string[]): Promise<Map<string, Contact>> {
  const rows = await sql<
    { state: Contact }[]
  >`select state from contacts where id = any(${ids}::text[]) and state is not null`;
  return new Map(rows.map(({ state }) => [state.id, state]));
}

export function setOwnLimit(
  sql: Sql,
  { contactId, tenant }: ContactRef,
  dailyLimit: number | null,
): Statement {
  if (dailyLimit === null) {
    return sql`delete from daily_limits where contact_id = ${contactId} and generation = limit_generation(${tenant})`;
  }
  return sql`
    insert into daily_limits (generation, contact_id, daily_limit)
    values (limit_generation(${tenant}), ${contactId}, ${dailyLimit})
    on conflict (generation, contact_id) do update set daily_limit = excluded.daily_limit`;
}
