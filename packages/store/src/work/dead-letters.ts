import type { PublicEvent, Topic } from "@textrail/domain";
import { and, desc, inArray, lt, sql } from "drizzle-orm";
import type { Reader } from "../database.ts";
import { appendToOutbox } from "../log/statements.ts";
import type { Transaction } from "../log/transaction.ts";
import { deadLetters } from "../schema/index.ts";
import { NO_TENANT, type TenantsPage } from "../steps/actions.ts";

export type DeadLetter = typeof deadLetters.$inferSelect;

export function listDeadLetters(reader: Reader, page: TenantsPage): Promise<DeadLetter[]> {
  return reader
    .select()
    .from(deadLetters)
    .where(
      and(
        page.before === undefined ? undefined : lt(deadLetters.id, page.before),
        page.tenants ? inArray(sql`coalesce(${deadLetters.tenant}, ${NO_TENANT})`, page.tenants) : undefined,
      ),
    )
    .orderBy(desc(deadLetters.id))
    .limit(page.limit);
}

/** Removes it, unless the transaction fails. */
export async function takeDeadLetter(tx: Transaction, id: string): Promise<DeadLetter | undefined> {
  const [row] = await tx.sql<DeadLetter[]>`
    delete from dead_letters where id = ${id} returning id, tenant, topic, event, error, created_at as "createdAt"`;
  return row;
}

export function publishAgain(tx: Transaction, topic: Topic, event: PublicEvent): void {
  tx.write(appendToOutbox(tx.sql, topic, [event]));
}
