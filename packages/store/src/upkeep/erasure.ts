import type { Person } from "../features.ts";
import type { Transaction } from "../log/transaction.ts";

/** Deletes the contents of a person's rows in a table that has `id` and `contact_id`. */
export function eraseContentsIn(tx: Transaction, table: string, { contactIds }: Person): void {
  tx.write(tx.sql`
    delete from contents where id = any(array(select id from ${tx.sql(table)} where contact_id = any(${contactIds}::text[])))`);
}

/** Deletes the contents of a person's messages and replies, and those under their own id, such as evidence. */
export function eraseCoreContents(tx: Transaction, person: Person): void {
  for (const table of ["messages", "inbound"]) eraseContentsIn(tx, table, person);
  for (const id of person.contactIds)
    tx.write(tx.sql`delete from contents where id >= ${id} and id < ${`${id};`}`);
}
