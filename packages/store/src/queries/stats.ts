import {
  DAY,
  HOUR,
  type Instant,
  idsOf,
  MINUTE,
  type StatDelta,
  type StatKey,
  statDeltaOf,
  sumStatDeltas,
} from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { and, asc, eq, gt, lt, type SQL, sql } from "drizzle-orm";
import type { Reader } from "../database.ts";
import { readMessages } from "../log/message-log.ts";
import { messages } from "../schema/index.ts";

type Dimension = keyof StatKey;
export type Sums<By extends Dimension> = Pick<StatDelta, By | "messages" | "segments" | "costMicros">;

interface StatsQuery<By extends Dimension> {
  readonly tenants: readonly string[];
  readonly since: Instant;
  readonly until: Instant;
  readonly by: readonly By[];
  readonly campaign?: string;
  /** The length of a `period` in the result: whole minutes, and one by default. */
  readonly stepMs?: number;
}

const floorTo = (instant: Instant, grain: number): Instant => Math.floor(instant / grain) * grain;
const ceilTo = (instant: Instant, grain: number): Instant => Math.ceil(instant / grain) * grain;

/** The lengths of period that counts are folded into, longest first. */
export const GRAINS = [DAY, HOUR, MINUTE];

/** Covers a period with the longest grain that fits, and its two ends with shorter ones. */
function cover(
  since: Instant,
  until: Instant,
  [grain, ...shorter]: readonly number[],
): [number, Instant, Instant][] {
  if (grain === undefined || since >= until) return [];
  if (shorter.length === 0) return [[grain, since, until]];
  const [from, to] = [ceilTo(since, grain), floorTo(until, grain)];
  if (from >= to) return cover(since, until, shorter);
  return [...cover(since, from, shorter), [grain, from, to], ...cover(to, until, shorter)];
}

/** Delivery counts for the minutes that begin in the period. */
export async function readStats<By extends Dimension>(
  reader: Reader,
  query: StatsQuery<By>,
): Promise<Sums<By>[]> {
  const { since, until, by, stepMs = MINUTE } = query;
  const isByPeriod = (by as readonly Dimension[]).includes("period");
  const grains = GRAINS.filter((grain) => !isByPeriod || stepMs % grain === 0);
  const dimensions = by.map((name) => sql.identifier(name));
  const stepped = by.map((name) =>
    name === "period" ? sql`period - period % ${stepMs} as period` : sql.identifier(name),
  );
  const columns = sql.join([...stepped, sql`messages, segments, cost_micros`], sql`, `);
  const part = (source: SQL, from: Instant, to: Instant): SQL => sql`
    select ${columns} from ${source} period >= ${from} and period < ${to}
      and tenant = any(${sql.param(query.tenants)}::text[])
      ${query.campaign === undefined ? sql`` : sql`and campaign = ${query.campaign} and campaign <> ''`}`;
  const folded = cover(since, until, grains).map(([grain, from, to]) =>
    part(sql`rollups where grain = ${grain} and`, from, to),
  );
  const keys = by.map((name) => (name === "period" ? sql`period::float8` : sql.identifier(name)));
  const sums = sql`sum(messages)::float8 as messages, sum(segments)::float8 as segments, sum(cost_micros)::float8 as "costMicros"`;
  const rows = await reader.execute(sql`
    select ${sql.join([...keys, sums], sql`, `)}
    from (${sql.join([...folded, part(sql`rollup_deltas where`, since, until)], sql` union all `)}) parts
    group by ${by.length > 0 ? sql.join(dimensions, sql`, `) : sql`()`}
    having sum(messages) <> 0`);
  return [...rows] as Sums<By>[];
}

/** To the millisecond: the part minutes at either end are counted from the messages. Keys may repeat. */
export async function readExactStats<By extends Dimension>(
  reader: Reader,
  query: Omit<StatsQuery<By>, "tenants" | "campaign"> & { readonly tenant: string },
): Promise<Sums<By>[]> {
  const { tenant, by } = query;
  const since = Math.min(query.until, ceilTo(query.since, MINUTE));
  const until = Math.max(since, floorTo(query.until, MINUTE));
  return [
    ...(await countMessages(reader, tenant, query.since, since)),
    ...(await readStats(reader, { tenants: [tenant], since, until, by })),
    ...(await countMessages(reader, tenant, until, query.until)),
  ];
}

const COUNT_BATCH = 2000;

async function countMessages(
  reader: Reader,
  tenant: string,
  since: Instant,
  until: Instant,
): Promise<StatDelta[]> {
  let deltas: StatDelta[] = [];
  let after = since < until ? idBoundary("msg", since) : undefined;
  while (after !== undefined) {
    const rows = await reader
      .select({ id: messages.id })
      .from(messages)
      .where(
        and(eq(messages.tenant, tenant), gt(messages.id, after), lt(messages.id, idBoundary("msg", until))),
      )
      .orderBy(asc(messages.id))
      .limit(COUNT_BATCH);
    const batch = await readMessages(reader.$client, idsOf(rows));
    deltas = sumStatDeltas([...deltas, ...batch.map((message) => statDeltaOf(message))]);
    after = rows[COUNT_BATCH - 1]?.id;
  }
  return deltas;
}
