import { decideReview, idsOf } from "@textrail/domain";
import type { Sql } from "../database.ts";
import type { Person } from "../features.ts";
import { readMessages } from "../log/message-log.ts";
import { deleteTags, tagRows } from "../log/message-rows.ts";
import type { Transaction } from "../log/transaction.ts";

const BATCH = 1000;

/** Deletes the contents of a person's rows in a table that has `id` and `contact_id`. */
export function eraseContentsIn(tx: Transaction, table: string, { contactIds }: Person): void {
  tx.write(tx.sql`
    delete from contents where id = any(array(select id from ${tx.sql(table)} where contact_id = any(${contactIds}::text[])))`);
}

/** Erases a person's messages and replies, and the contents under their own id, such as evidence. */
export async function eraseCoreData(tx: Transaction, person: Person, key: string): Promise<void> {
  const { sql } = tx;
  for (const table of ["messages", "inbound"]) eraseContentsIn(tx, table, person);
  for (const id of person.contactIds)
    tx.write(sql`delete from contents where id >= ${id} and id < ${`${id};`}`);

  const ids = idsOf(
    await sql<{ id: string }[]>`select id from messages where contact_id = any(${person.contactIds}::text[])`,
  );
  for (let start = 0; start < ids.length; start += BATCH) {
    const tags = (await readMessages(sql, ids.slice(start, start + BATCH))).flatMap(tagRows);
    if (tags.length > 0) tx.write(deleteTags(sql, tags));
  }

  // Without its words, nobody could judge a reply.
  const flagged = await sql<{ id: string; tenant: string }[]>`
    update inbound set review = 'dismissed'
    where contact_id = any(${person.contactIds}::text[]) and review = 'pending' returning id, tenant`;
  for (const row of flagged) tx.append(decideReview(row, "dismissed", key));
}

/** A person's latest rows in a table that has `id` and `contact_id`, newest first. */
export async function latestIdsIn(
  sql: Sql,
  table: string,
  { contactIds }: Person,
  most: number,
): Promise<string[]> {
  return idsOf(
    await sql<{ id: string }[]>`
      select id from unnest(${contactIds}::text[]) as wanted, lateral (
        select id from ${sql(table)} where contact_id = wanted order by id desc limit ${most}) latest
      order by id desc limit ${most}`,
  );
}
