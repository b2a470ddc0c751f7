// Two releases run side by side during an upgrade. What the older would misread is stored only once this gate is open,
// and from then on the database refuses the older one's writes (migration 0008). It never closes again.
import { Problem } from "@textrail/runtime";
import type postgres from "postgres";

/** Each session declares it as `textrail.format`. Release 0.2.0's is 2, and 0.1.0 has none. */
export const FORMAT = 3;

/** Processes report every 2 seconds, and take their row away as they stop. Only one that died needs this wait. */
export const GONE_AFTER = "15 seconds";

export interface GateState {
  readonly isOpen: boolean;
  readonly oldProcesses: number;
}

export async function readGate(sql: postgres.ISql): Promise<GateState> {
  const [state] = await sql<[GateState]>`
    select exists (select from marks where name = 'format' and value::int >= ${FORMAT}) as "isOpen",
      (select count(*)::int from processes
        where format < ${FORMAT} and seen_at > now() - ${GONE_AFTER}::text::interval) as "oldProcesses"`;
  return state;
}

export async function openGate(sql: postgres.ISql): Promise<void> {
  await sql`insert into marks values ('format', ${String(FORMAT)}) on conflict (name) do update set value = excluded.value`;
}

/** Opens the gate with this commit if it can, which ends the way back. So ask only when a new form is needed. */
export async function mayUseNewForms({ sql }: { readonly sql: postgres.ISql }): Promise<boolean> {
  const { isOpen, oldProcesses } = await readGate(sql);
  if (isOpen || oldProcesses > 0) return isOpen;
  // Openers take turns, so that the second lock is refused only for an old process that has yet to report.
  await sql`select pg_advisory_xact_lock(hashtext('textrail gate'))`;
  if ((await readGate(sql)).isOpen) return true;
  const [{ isAlone }] = await sql<[{ isAlone: boolean }]>`
    select pg_try_advisory_xact_lock(hashtext('textrail old writers')) as "isAlone"`;
  if (isAlone) await openGate(sql);
  return isAlone;
}

/** For a request that cannot be met in the old forms. What nobody asked for keeps its old behaviour instead. */
export async function requireNewForms(tx: { readonly sql: postgres.ISql }, what: string): Promise<void> {
  if (await mayUseNewForms(tx)) return;
  throw new Problem(
    409,
    "upgrade_in_progress",
    `${what} cannot be used while a process of the last release is running. Finish the upgrade, and try again.`,
  );
}
