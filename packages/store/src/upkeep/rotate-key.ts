import { idsOf } from "@textrail/domain";
import { KEY_ID_BYTES } from "@textrail/runtime";
import type { Store } from "../store.ts";

/** Small, since a content may be as large as a piece of an uploaded file. */
const BATCH = 200;

/** Seals everything with the first key, and then retires the others. Returns how many contents it sealed again. */
export async function rotateKey(store: Store): Promise<number> {
  const { keyring } = store.vault;
  let resealed = 0;
  let after: string | undefined = "";
  while (after !== undefined) {
    const from: string = after;
    const rows = await store.query(
      (sql) => sql<{ id: string; sealed: Buffer | null }[]>`
        select id, case when encode(substr(sealed, 1, ${KEY_ID_BYTES}), 'hex') <> ${keyring.currentId} then sealed end as sealed
        from contents where id > ${from} order by id limit ${BATCH}`,
    );
    const stale = rows.flatMap(({ id, sealed }) =>
      sealed ? { id, before: sealed, sealed: keyring.seal(id, keyring.open(id, sealed)) } : [],
    );
    // A content that was erased or changed meanwhile stays so.
    await store.query(
      (sql) => sql`
        update contents set sealed = given.sealed
        from unnest(${idsOf(stale)}::text[], ${stale.map((row) => row.sealed)}::bytea[],
          ${stale.map((row) => row.before)}::bytea[]) as given (id, sealed, before)
        where contents.id = given.id and contents.sealed = given.before`,
    );
    resealed += stale.length;
    after = rows[BATCH - 1]?.id;
  }
  await store.query((sql) => sql`delete from encryption_keys where id <> ${keyring.currentId}`);
  return resealed;
}
