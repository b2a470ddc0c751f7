import { DAY, type Instant, idsOf, toRfc3339 } from "@textrail/domain";
import { asJson, type Sql, type Statement } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";

const BATCH = 1000;
/** Longer than any window of `limits.per_recipient`. */
const LONGEST_LIMIT_MS = 31 * DAY;

/** The pass reads every contact, so of all the processes, one makes it, and only now and then. */
export async function claimContactsPass(sql: Sql, now: Instant, everyMs: number): Promise<boolean> {
  const claimed = await sql`
    insert into marks values ('contacts pruned', ${String(now)})
    on conflict (name) do update set value = excluded.value where abs(${now}::float8 - marks.value::float8) >= ${everyMs}::float8`;
  return claimed.count > 0;
}

/**
 * Deletes the contacts that have never had a word of consent, and of whom nothing is left that a rule would read.
 * `cutoffs` has the start of each tenant's history. Returns where to go on from, or undefined once it is done.
 */
export async function pruneIdleContacts(
  tx: Transaction,
  cutoffs: Readonly<Record<string, Instant>>,
  now: Instant,
  after: string,
): Promise<string | undefined> {
  const { sql } = tx;
  const idle = (ids: string[]): Statement => sql`
    select id from contacts, lateral (select (${asJson(cutoffs)}::text::jsonb ->> tenant)::float8 as cutoff) history
    where id = any(${ids}::text[]) and consent = 'none' and cutoff is not null
      and not exists (select from messages where contact_id = contacts.id)
      and not exists (select from inbound where contact_id = contacts.id)
      and not exists (
        select from events where stream = contacts.id and (
          at >= to_timestamp(greatest(cutoff, 0) / 1000) or type like 'consent.%' or type in ('contact.merged', 'contact.limit_set')))
      and (state is not null or not exists (select from contents where id >= contacts.id and id < contacts.id || ';'))
      and coalesce((state ->> 'unreachableUntil')::float8, 0) < ${now}
      and coalesce(usage ->> 'day', '') < ${toRfc3339(now - 2 * DAY).slice(0, 10)}
      and coalesce((usage -> 'sentAt' ->> -1)::float8, 0) < ${now - LONGEST_LIMIT_MS}
      and coalesce((usage ->> 'textedBackAt')::float8, 0) < ${now - DAY}
      and coalesce((usage -> 'lookupFailure' ->> 'at')::float8, 0) < ${now - DAY}`;
  type Rows = { id: string }[];
  const page = await sql<Rows>`select id from contacts where id > ${after} order by id limit ${BATCH}`;
  const locked = await sql<Rows>`${idle(idsOf(page))} for update of contacts skip locked`;
  if (locked.length > 0) {
    // Asked again, so as to see all that was committed before the locks were taken.
    const ids = idsOf(await sql<Rows>`${idle(idsOf(locked))}`);
    tx.write(sql`select set_config('textrail.pruning', 'on', true)`);
    tx.write(sql`delete from events where stream = any(${ids}::text[])`);
    tx.write(sql`
      delete from contents where id = any(array(
        select id from unnest(${ids}::text[]) as owner, lateral (
          select id from contents where id >= owner and id < owner || ';' offset 0) own))`);
    tx.write(sql`delete from contacts where id = any(${ids}::text[])`);
  }
  return page[BATCH - 1]?.id;
}
