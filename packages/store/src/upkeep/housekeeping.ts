import {
  DAY,
  HOUR,
  type Instant,
  idsOf,
  type MessageContent,
  SECOND,
  textNeededUntil,
  withoutText,
} from "@textrail/domain";
import { currentTime, type Stoppable, startLoop, together } from "@textrail/runtime";
import type { Sql } from "../database.ts";
import type { Transaction } from "../log/transaction.ts";
import { GRAINS } from "../queries/stats.ts";
import { readAbsentTenants } from "../settings/removed-tenants.ts";
import type { Store } from "../store.ts";
import { FORGET_QUEUE } from "../work/follow-ups.ts";
import { startMentionSearches } from "./mentions.ts";
import { enforceRetention } from "./retention.ts";

const FOLD_EVERY_MS = 5 * SECOND;

/** The chores that keep tables small. Any number of processes may run them. */
export function startHousekeeping(store: Store): Stoppable {
  return together([
    store.jobs.start({
      queues: [FORGET_QUEUE],
      batchSize: 200,
      handle: (jobs) => store.transact((tx) => forgetTexts(tx, idsOf(jobs))),
    }),
    startMentionSearches(store),
    startLoop("rollups", store.log, async () => {
      await store.transact(async ({ sql }) => {
        const [lock] = await sql`select pg_try_advisory_xact_lock(hashtext('textrail rollups')) as held`;
        if (lock?.held) await foldRollups(sql);
      });
      return FOLD_EVERY_MS;
    }),
    startLoop("retention", store.log, async (stopping) => {
      await enforceRetention(store, currentTime(), stopping);
      const tenants = [...store.tenants.values(), ...(await readAbsentTenants(store))];
      const days = Math.min(...tenants.map(({ retention }) => retention.content_days));
      return Math.max(SECOND, Math.min(HOUR, (days * DAY) / 10));
    }),
  ]);
}

const FOLD_BATCH = 50_000;

/** Moves deltas into the rollups. Readers add up both tables, so they see the same counts before and after. */
async function foldRollups(sql: Sql): Promise<void> {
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

/** A message whose text is still needed gets a new job with its next change. */
async function forgetTexts(tx: Transaction, ids: readonly string[]): Promise<(Instant | null)[]> {
  const [, contents] = await Promise.all([tx.lockMessages(ids), tx.contents<MessageContent>(ids)]);
  return ids.map((id) => {
    const [message, content] = [tx.message(id)?.state, contents.get(id)];
    const until = message && content && !content.isTextDeleted ? textNeededUntil(message) : null;
    if (!content || until === null || until > tx.now) return until;
    tx.replaceContent(id, withoutText(content));
    return null;
  });
}
