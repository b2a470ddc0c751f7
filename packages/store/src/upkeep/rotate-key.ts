import { idsOf, type ProcessReport } from "@textrail/domain";
import { KEY_ID_BYTES, SettingsError } from "@textrail/runtime";
import type { Store } from "../store.ts";
import { GONE_AFTER } from "../upgrade-gate.ts";

/** Small, since a content may be as large as a piece of an uploaded file. */
const BATCH = 200;

interface Rotation {
  readonly resealed: number;
  /** The ids of contents that no key opens. */
  readonly damaged: readonly string[];
}

/** Seals everything with the first key, and then retires the others. */
export async function rotateKey(store: Store): Promise<Rotation> {
  let resealed = 0;
  const damaged: string[] = [];
  // Only a pass that finds nothing shows that no process came, sealed behind the last one, and went.
  for (let isDone = false; !isDone; ) {
    await refuseOtherSealers(store);
    const pass = await resealAll(store);
    resealed += pass.resealed;
    damaged.push(...pass.damaged);
    isDone = pass.resealed === 0;
  }
  await refuseOtherSealers(store);
  await store.query((sql) => sql`delete from encryption_keys where id <> ${store.vault.keyring.currentId}`);
  return { resealed, damaged };
}

async function refuseOtherSealers(store: Store): Promise<void> {
  const others = await store.query(
    (sql) => sql<{ id: string; report: ProcessReport }[]>`
      select id, report from processes
      where seen_at > now() - ${GONE_AFTER}::text::interval
        and report->>'sealsWith' is distinct from ${store.vault.keyring.currentId}
      order by id`,
  );
  if (others.length === 0) return;
  const named = others.map(({ id, report: { services = [], whereabouts, sealsWith } }) => {
    const what = sealsWith
      ? `${whereabouts}, which seals with the key ${sealsWith}`
      : "of release 0.2.0, which does not say what it seals with";
    return `  ${id} (${services.join(", ")}), ${what}`;
  });
  const advice = `Restart each on this release, with the new key first in ENCRYPTION_KEY, and run this again. One that has died is forgotten after ${GONE_AFTER}.`;
  throw new SettingsError(
    ["No key was retired, since these processes may still seal with an old one:", ...named, advice].join(
      "\n",
    ),
  );
}

async function resealAll(store: Store): Promise<Rotation> {
  const { keyring } = store.vault;
  let resealed = 0;
  const damaged: string[] = [];
  let after: string | undefined = "";
  while (after !== undefined) {
    const from: string = after;
    const rows = await store.query(
      (sql) => sql<{ id: string; sealed: Buffer | null }[]>`
        select id, case when encode(substr(sealed, 1, ${KEY_ID_BYTES}), 'hex') <> ${keyring.currentId} then sealed end as sealed
        from contents where id > ${from} order by id limit ${BATCH}`,
    );
    const stale = rows.flatMap(({ id, sealed }) =>
      sealed ? { id, before: sealed, ...keyring.reseal(id, sealed) } : [],
    );
    // A content that was erased or changed meanwhile stays so.
    await store.query(
      (sql) => sql`
        update contents set sealed = given.sealed
        from unnest(${idsOf(stale)}::text[], ${stale.map((row) => row.sealed)}::bytea[],
          ${stale.map((row) => row.before)}::bytea[]) as given (id, sealed, before)
        where contents.id = given.id and contents.sealed = given.before`,
    );
    for (const { id, isDamaged } of stale)
      if (isDamaged) damaged.push(id);
      else resealed += 1;
    after = rows[BATCH - 1]?.id;
  }
  return { resealed, damaged };
}
