import { type Contact, newContact } from "@textrail/domain";
import type { Sql, Statement } from "../database.ts";
import type { ContactRow } from "../log/stream.ts";
import type { ContactRef } from "../log/transaction.ts";

export function selectContacts(sql: Sql, ids: readonly string[]): Promise<ContactRow[]> {
  return sql<ContactRow[]>`
    select id, tenant, state, usage, (
      select daily_limit from daily_limits where contact = contact_digest(contacts.id)
        and generation = (select generation from limit_tables where tenant = contacts.tenant)) as "ownLimit"
    from contacts where id = any(${ids}::text[])`;
}

export type KnownContact = ContactRow & { readonly state: Contact };

/** Works for numbers that we have never seen, which may still have rows in the limit table. In the order of `ids`. */
export async function readContacts(
  sql: Sql,
  tenant: string,
  ids: readonly string[],
): Promise<KnownContact[]> {
  const rows = await sql<ContactRow[]>`
    select wanted.id, ${tenant} as tenant, state, coalesce(usage, '{}') as usage, (
      select daily_limit from daily_limits where contact = contact_digest(wanted.id)
        and generation = (select generation from limit_tables where tenant = ${tenant})) as "ownLimit"
    from unnest(${ids}::text[]) with ordinality as wanted (id, place) left join contacts on contacts.id = wanted.id
    order by place`;
  return rows.map((row) => ({ ...row, state: row.state ?? newContact(row.id, tenant) }));
}

export async function readContact(sql: Sql, { contactId, tenant }: ContactRef): Promise<KnownContact> {
  const [contact] = await readContacts(sql, tenant, [contactId]);
  return contact as KnownContact;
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
    return sql`
      delete from daily_limits
      where contact = contact_digest(${contactId})
        and generation = (select generation from limit_tables where tenant = ${tenant})`;
  }
  return sql`
    insert into daily_limits (generation, contact, daily_limit)
    select generation, contact_digest(${contactId}), ${dailyLimit} from limit_tables where tenant = ${tenant}
    on conflict (generation, contact) do update set daily_limit = excluded.daily_limit`;
}
