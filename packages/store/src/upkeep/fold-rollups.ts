import type { Sql } from "../database.ts";
import { GRAINS } from "../queries/tallies.ts";

const FOLD_BATCH = 50_000;

/** Moves deltas into the rollups. Readers add up both tables, so they see the same counts before and after. */
export async function foldRollups(sql: Sql): Promise<void> {
  await sql`
    with moved as (
      delete from rollup_deltas where ctid = any(array(select ctid from rollup_deltas limit ${FOLD_BATCH})) returning *)
    insert into rollups (
      grain, period, tenant, status, priority, country, provider, sender, carrier, reason, campaign, band,
      messages, segments, cost_micros)
    select grain, period - period % grain, tenant, status, priority, country, provider, sender, carrier, reason,
      campaign, band, sum(messages), sum(segments), sum(cost_micros)
    from moved, unnest(${GRAINS}::int[]) as grain
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    on conflict on constraint rollups_pk do update set
      messages = rollups.messages + excluded.messages,
      segments = rollups.segments + excluded.segments,
      cost_micros = rollups.cost_micros + excluded.cost_micros`;
  await sql`delete from rollups where messages = 0 and segments = 0 and cost_micros = 0`;
}
