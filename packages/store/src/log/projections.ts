import type { DomainEvent, Instant, Recorded } from "@textrail/domain";
import { asJson, type Sql, type Statement } from "../database.ts";

export interface StreamState {
  readonly id: string;
  readonly tenant: string;
  readonly seq: number;
  readonly updatedAt: Instant;
}

/** A kind of stream whose state is one row of a table. `Transaction.track`, replay and retention work on any. */
export interface Projection<
  State extends StreamState = StreamState,
  Event extends DomainEvent = DomainEvent,
> {
  readonly prefix: string;
  readonly table: string;
  evolve(state: State | undefined, event: Recorded<Event>): State;
  /** Besides `id`, `tenant` and `state`. */
  columns(state: State): Record<string, string | number | boolean | null>;
}

export function saveStates<State extends StreamState>(
  sql: Sql,
  projection: Pick<Projection<State, never>, "table" | "columns">,
  states: readonly State[],
): Statement {
  const rows = states.map((state) => ({
    id: state.id,
    tenant: state.tenant,
    state,
    ...projection.columns(state),
  }));
  const changes = Object.keys(rows[0] ?? { id: "" }).map((column) => `${column} = excluded.${column}`);
  const table = sql(projection.table);
  return sql`
    insert into ${table} select * from json_populate_recordset(null::${table}, ${asJson(rows)}::text::json)
    on conflict (id) do update set ${sql.unsafe(changes.join(", "))}`;
}

export async function readStates<State extends StreamState>(
  sql: Sql,
  { table }: Pick<Projection<State, never>, "table" | "columns">,
  ids: readonly string[],
): Promise<State[]> {
  const rows = await sql<{ state: State }[]>`select state from ${sql(table)} where id = any(${ids}::text[])`;
  return rows.map((row) => row.state);
}
