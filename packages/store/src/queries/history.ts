import type { Recorded } from "@textrail/domain";
import type { Sql } from "../database.ts";

export function readHistory(sql: Sql, stream: string, afterSeq: number, limit: number): Promise<Recorded[]> {
  return sql<Recorded[]>`
    select stream, seq, tenant, type, (extract(epoch from at) * 1000)::float8 as at, data
    from events where stream = ${stream} and seq > ${afterSeq} order by seq limit ${limit}`;
}

/** Whole streams, each in order. */
export function readStreams(sql: Sql, streams: readonly string[]): Promise<Recorded[]> {
  return sql<Recorded[]>`
    select stream, seq, tenant, type, (extract(epoch from at) * 1000)::float8 as at, data
    from events where stream = any(${streams}::text[]) order by stream, seq`;
}
