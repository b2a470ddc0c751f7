import {
  DAY,
  HOUR,
  type Instant,
  type Message,
  MINUTE,
  type StatDelta,
  statDeltaOf,
  sumStatDeltas,
  toRfc3339,
} from "@textrail/domain";
import type { Sql, Statement } from "../database.ts";
import { appendStatDeltas } from "../log/statements.ts";

export interface ReplayRun {
  readonly sql: Sql;
  readonly repair: boolean;
  differs(what: string): void;
}

const SUM_EVERY = 10_000;

/** Compares the rollups with replayed messages. Those come in order of time, so it holds one hour at most. */
export class StatsAudit {
  readonly #run: ReplayRun;
  #deltas: StatDelta[] = [];
  #added = 0;
  #from: Instant = 0;
  #until: Instant = 0;

  constructor(run: ReplayRun) {
    this.#run = run;
  }

  async add(message: Message): Promise<void> {
    if (message.createdAt >= this.#until) {
      await this.#compare();
      this.#until = message.createdAt - (message.createdAt % HOUR) + HOUR;
    }
    this.#deltas.push(statDeltaOf(message));
    this.#added += 1;
    if (this.#added % SUM_EVERY === 0) this.#deltas = sumStatDeltas(this.#deltas);
  }

  async finish(): Promise<void> {
    this.#until = Number.MAX_SAFE_INTEGER;
    await this.#compare();
    await this.#compareDays();
  }

  /** The hours have been checked or mended by now, and each day must be the sum of its hours. */
  async #compareDays(): Promise<void> {
    const { sql, repair, differs } = this.#run;
    const dimensions = sql`tenant, status, priority, country, provider, sender, carrier, reason, campaign, band`;
    const days = await sql<{ at: Instant }[]>`
      select distinct (period - period % ${DAY})::float8 as at from rollups where grain = any(${[HOUR, DAY]}::int[])`;
    for (const { at } of days) {
      const ofGrain = (grain: number): Statement => sql`
        select ${dimensions}, sum(messages), sum(segments), sum(cost_micros) from rollups
        where grain = ${grain} and period >= ${at} and period < ${at + DAY} group by ${dimensions}
        having sum(messages) <> 0 or sum(segments) <> 0 or sum(cost_micros) <> 0`;
      const gaps = await sql`
        (${ofGrain(HOUR)} except ${ofGrain(DAY)}) union all (${ofGrain(DAY)} except ${ofGrain(HOUR)}) limit 1`;
      if (gaps.length === 0) continue;
      differs(`delivery counts of the day from ${toRfc3339(at)}`);
      if (!repair) continue;
      await sql`delete from rollups where grain = ${DAY} and period = ${at}`;
      await sql`
        insert into rollups (grain, period, ${dimensions}, messages, segments, cost_micros)
        select ${DAY}, ${at}, * from (${ofGrain(HOUR)}) hours`;
    }
  }

  async #compare(): Promise<void> {
    const { sql, repair, differs } = this.#run;
    const [from, until, expected] = [this.#from, this.#until, sumStatDeltas(this.#deltas)];
    this.#from = until;
    this.#deltas = [];
    const gaps = [
      ...(await this.#gaps(expected, MINUTE, from, until)),
      ...(await this.#gaps(expected, HOUR, from, until)),
    ];
    if (!gaps[0]) return;
    differs(`delivery counts of ${toRfc3339(gaps[0].period)}`);
    if (!repair) return;
    await sql`delete from rollups where grain = any(${[MINUTE, HOUR]}::int[]) and period >= ${from} and period < ${until}`;
    await sql`delete from rollup_deltas where period >= ${from} and period < ${until}`;
    await appendStatDeltas(sql, expected);
  }

  /** What is left when the stored counts are taken from the expected ones. */
  async #gaps(
    expected: readonly StatDelta[],
    grain: number,
    from: Instant,
    until: Instant,
  ): Promise<StatDelta[]> {
    const { sql } = this.#run;
    const negated = sql`
      tenant, period::float8, status, priority, country, provider, sender, carrier, reason, campaign, band,
      -messages::float8 as messages, -segments::float8 as segments, -cost_micros::float8 as "costMicros"`;
    const stored = await sql<StatDelta[]>`
      select ${negated} from rollups where grain = ${grain} and period >= ${from} and period < ${until}
      union all select ${negated} from rollup_deltas where period >= ${from} and period < ${until}`;
    return sumStatDeltas(
      [...expected, ...stored].map((delta) => ({ ...delta, period: delta.period - (delta.period % grain) })),
    );
  }
}
