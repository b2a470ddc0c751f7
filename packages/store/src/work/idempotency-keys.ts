import { idsOf, type Message } from "@textrail/domain";
import type { Sql } from "../database.ts";
import { readMessages } from "../log/message-log.ts";
import type { Transaction } from "../log/transaction.ts";

export interface KeyRow {
  readonly digest: string;
  readonly fingerprint: string;
  readonly messageId: string;
}

/** Waits for any transaction that holds one of the keys. Returns the rows that won, when any of ours lost. */
export async function claimKeys(tx: Transaction, keys: readonly KeyRow[]): Promise<Map<string, KeyRow>> {
  if (keys.length === 0) return new Map();
  const digests = keys.map((key) => key.digest);
  const inserted = await tx.sql`
    insert into idempotency_keys (digest, fingerprint, message_id)
    select * from unnest(
      ${digests}::text[], ${keys.map((key) => key.fingerprint)}::text[], ${keys.map((key) => key.messageId)}::text[])
    order by 1, 3
    on conflict do nothing`;
  if (inserted.count === keys.length) return new Map();
  const rows = await tx.sql<KeyRow[]>`
    select digest, fingerprint, message_id as "messageId" from idempotency_keys where digest = any(${digests}::text[])`;
  return new Map(rows.map((row) => [row.digest, row]));
}

/** The message that a key made, if it came with this very request. */
export async function messagesWithKey(
  sql: Sql,
  { digest, fingerprint }: Omit<KeyRow, "messageId">,
): Promise<Message[]> {
  const keys = await sql<{ id: string }[]>`
    select message_id as id from idempotency_keys where digest = ${digest} and fingerprint = ${fingerprint}`;
  return readMessages(sql, idsOf(keys));
}
