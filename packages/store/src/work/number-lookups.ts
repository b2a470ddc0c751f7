import type { Money } from "@textrail/domain";
import { defineQueue, type Queue } from "@textrail/jobs";
import type { Sql } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";
import type { ContactRef } from "../vault.ts";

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
