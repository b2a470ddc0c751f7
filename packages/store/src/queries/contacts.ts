import type { Contact, ContactEvent } from "@textrail/domain";
import type { Sql, Statement } from "../database.ts";
import { type ContactRow, ContactStream } from "../log/stream.ts";
import type { ContactRef } from "../vault.ts";

/** In the order of `refs`, with a row even for a number that we have never seen. */
export function selectContacts(sql: Sql, refs: readonly ContactRef[]): Promise<ContactRow[]> {
  return sql<ContactRow[]>`
    select wanted.id, wanted.tenant, state, usage, (
      select daily_limit from daily_limits where contact = contact_digest(wanted.id)
        and generation = ${generationOf(sql, sql`wanted.tenant`)}) as "ownLimit"
    from unnest(${refs.map((ref) => ref.contactId)}::text[], ${refs.map((ref) => ref.tenant)}::text[])
      with ordinality as wanted (id, tenant, place)
    left join contacts on contacts.id = wanted.id
    order by place`;
}

export async function selectOtherSpellings(
  sql: Sql,
  refs: readonly ContactRef[],
): Promise<Map<string, ContactRow>> {
  const others = refs.flatMap(({ tenant, otherIds = [] }) =>
    otherIds.map((contactId) => ({ tenant, contactId })),
  );
  const rows = others.length === 0 ? [] : await selectContacts(sql, others);
  return new Map(rows.map((row) => [row.id, row]));
}

type KnownContact = Readonly<Pick<ContactStream, "state" | "usage" | "ownLimit" | "ids">>;

/** Each contact as locking it would show it, with no lock taken. In the order of `refs`. */
export async function readContacts(sql: Sql, refs: readonly ContactRef[]): Promise<KnownContact[]> {
  const [rows, others] = await Promise.all([selectContacts(sql, refs), selectOtherSpellings(sql, refs)]);
  return rows.map((row, index) => {
    const contact = new ContactStream(row, { now: 0 });
    contact.merge(refs[index]?.otherIds?.flatMap((id) => others.get(id) ?? []) ?? []);
    return contact;
  });
}

export async function readContact(sql: Sql, ref: ContactRef): Promise<KnownContact> {
  const [contact] = await readContacts(sql, [ref]);
  return contact as KnownContact;
}

/** Quicker than {@link readContacts}, where consent is all that matters. A contact with no events may be left out. */
export async function readContactStates(
  sql: Sql,
  refs: readonly ContactRef[],
): Promise<Map<string, Contact>> {
  const rows = refs.some((ref) => ref.otherIds?.length)
    ? await readContacts(sql, refs)
    : await sql<{ state: Contact }[]>`
        select state from contacts where id = any(${refs.map((ref) => ref.contactId)}::text[]) and state is not null`;
  return new Map(rows.map(({ state }) => [state.id, state]));
}

export function clearOwnLimit(sql: Sql, { state, ids }: KnownContact): Statement {
  return sql`
    delete from daily_limits
    where contact = any(array(select contact_digest(id) from unnest(${ids}::text[]) as id))
      and generation = ${generationOf(sql, sql`${state.tenant}`)}`;
}

export function setOwnLimit(sql: Sql, { state }: KnownContact, dailyLimit: number): Statement {
  return sql`
    insert into daily_limits (generation, contact, daily_limit)
    values (${generationOf(sql, sql`${state.tenant}`)}, contact_digest(${state.id}), ${dailyLimit})
    on conflict (generation, contact) do update set daily_limit = excluded.daily_limit`;
}

function generationOf(sql: Sql, tenant: Statement): Statement {
  return sql`(select generation from limit_tables where tenant = ${tenant})`;
}

const MAX_LEDGER = 1000;

/** A locked contact's latest opt-ins, opt-outs and erasures, oldest first, with those of this transaction. */
export async function readConsentLedger(sql: Sql, { ids, added }: ContactStream): Promise<ContactEvent[]> {
  const stored = await sql<ContactEvent[]>`
    select type, data from events
    where stream = any(${ids}::text[]) and type in ('consent.opted_in', 'consent.opted_out', 'contact.erased')
    order by at desc, seq desc limit ${MAX_LEDGER}`;
  return [...stored.toReversed(), ...added];
}

/** Gives each new tenant an empty table. */
export function createLimitTables(sql: Sql, tenants: readonly string[]): Statement {
  return sql`
    insert into limit_tables (tenant, generation)
    select tenant, nextval('uploads_turn_seq') from unnest(${tenants}::text[]) as tenant order by tenant
    on conflict do nothing`;
}

/** In the order of their ids. */
export function optedOutAfter(
  sql: Sql,
  tenant: string,
  after: string,
  limit: number,
): Promise<{ state: Contact }[]> {
  return sql<{ state: Contact }[]>`
    select state from contacts where tenant = ${tenant} and consent = 'opted_out' and id > ${after} order by id limit ${limit}`;
}
