import { idsOf } from "@textrail/domain";
import type { Sql, StoreReads, Transaction } from "@textrail/store";

export interface RejectedRow {
  readonly line: number;
  readonly cause: string;
  readonly value: string;
  /** Whose row it is, where the cell at fault is another. An erasure finds it by this. */
  readonly phone?: string;
}

/** Padded, so that the ids sort as the lines do. */
const rejectedId = (uploadId: string, line: number): string =>
  `${uploadId}:rejected:${String(line).padStart(10, "0")}`;

export const isRejectedId = (id: string): boolean => id.includes(":rejected:");

export function keepRejectedRows(
  tx: Transaction,
  upload: { readonly id: string; readonly tenant: string },
  rows: readonly RejectedRow[],
): void {
  if (rows[0]) tx.keepContent(rejectedId(upload.id, rows[0].line), upload.tenant, rows);
}

/** In the order of the file, a batch at a time. */
export async function* readRejectedRows(store: StoreReads, uploadId: string): AsyncGenerator<RejectedRow[]> {
  for (let after = rejectedId(uploadId, 0); ; ) {
    const [next] = await store.query(
      (sql) => sql<{ id: string }[]>`
        select id from contents where id > ${after} and id < ${`${uploadId}:rejected;`} order by id limit 1`,
    );
    if (!next) return;
    yield* (await store.contents<RejectedRow[]>([next.id])).values();
    after = next.id;
  }
}

/** Keeps the rows whose number, or else `key`, is new to the file. Postgres remembers them, so memory need not. */
export async function firstOfEachNumber<
  Row extends { readonly contactId: string; readonly key?: string | undefined },
>(sql: Sql, uploadId: string, rows: readonly Row[]): Promise<Row[]> {
  const inserted = await sql<{ id: string }[]>`
    insert into upload_contacts (upload_id, contact_id)
    select ${uploadId}, unnest(${rows.map((row) => row.key ?? row.contactId)}::text[])
    on conflict do nothing returning contact_id as id`;
  const fresh = new Set(idsOf(inserted));
  return rows.filter((row) => fresh.delete(row.key ?? row.contactId));
}
