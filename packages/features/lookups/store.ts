import type { Instant, Money } from "@textrail/domain";
import { defineQueue, type Queue } from "@textrail/jobs";
import { idBoundary } from "@textrail/runtime";
import type { ContactRef, Sql, Transaction } from "@textrail/store";

const QUEUE = defineQueue<ContactRef>("number_lookup");

/** All lookups but those for bulk texts are urgent. A job's id is its contact's. */
export function numberLookupQueue(tenant: string, isUrgent: boolean): Queue<ContactRef> {
  return isUrgent ? QUEUE.of(tenant, "urgent") : QUEUE.of(tenant);
}

/** The content that holds a number which the API was asked about, until it is looked up. Erasure covers it. */
export function lookupRequestId(contactId: string): string {
  return `${contactId}:lookup`;
}

export function dropLookupRequest(tx: Transaction, contactId: string): void {
  tx.write(tx.sql`delete from contents where id = ${lookupRequestId(contactId)}`);
}

export function noteLookupCharge(tx: Transaction, tenant: string, { micros }: Money): void {
  tx.write(
    tx.sql`insert into lookup_charges (tenant, id, cost_micros) values (${tenant}, ${tx.newId("lkp")}, ${micros})`,
  );
}

export async function hasTextedUs(sql: Sql, contactIds: readonly string[]): Promise<boolean> {
  return (await sql`select from inbound where contact_id = any(${contactIds}::text[]) limit 1`).length > 0;
}

const BATCH = 1000;

export async function pruneCharges(
  { sql }: Transaction,
  tenant: string,
  cutoff: Instant,
): Promise<string | undefined> {
  const deleted = await sql`
    delete from lookup_charges where tenant = ${tenant} and id = any(array(
      select id from lookup_charges where tenant = ${tenant} and id < ${idBoundary("lkp", cutoff)} limit ${BATCH}))`;
  return deleted.count === BATCH ? "" : undefined;
}
