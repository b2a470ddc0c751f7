import { HOUR, type Instant, idsOf, type Message, SECOND } from "@textrail/domain";
import { idBoundary, Problem } from "@textrail/runtime";
import { and, desc, type SQL, sql } from "drizzle-orm";
import { errorCode, type Reader } from "../database.ts";
import { readMessages } from "../log/message-log.ts";
import { messages } from "../schema/index.ts";
import { countedAs, given, isTrouble, type MessageFilters, messagesMatching } from "./message-filters.ts";

const MAX_SEARCH_MS = 5 * SECOND;
const QUERY_CANCELED = "57014";

interface MessageSearch extends MessageFilters {
  readonly limit: number;
}

/** Runs a statement in what is left of the search's time. */
type Run = <Rows>(statement: (reader: Pick<Reader, "select" | "execute">) => Promise<Rows>) => Promise<Rows>;

/** Newest first. A search that runs out of time is refused, and never answered in part. */
export async function searchMessages(reader: Reader, search: MessageSearch): Promise<Message[]> {
  return readMessages(reader.$client, await searchIds(reader, search));
}

async function searchIds(reader: Reader, search: MessageSearch): Promise<string[]> {
  try {
    return await reader.transaction((tx) => {
      const endsAt = performance.now() + MAX_SEARCH_MS;
      return findMessages(search, async (statement) => {
        const leftMs = Math.ceil(endsAt - performance.now());
        if (leftMs <= 0) throw tookTooLong();
        await tx.execute(sql`select set_config('statement_timeout', ${String(leftMs)}, true)`);
        return statement(tx);
      });
    });
  } catch (error) {
    throw errorCode(error) === QUERY_CANCELED ? tookTooLong() : error;
  }
}

function tookTooLong(): Problem {
  const detail = `The search did not finish within ${MAX_SEARCH_MS / SECOND} seconds. Narrow it with since and until, or to.`;
  return new Problem(422, "search_too_broad", detail);
}

async function findMessages(search: MessageSearch, run: Run): Promise<string[]> {
  const { since = 0, until = Number.POSITIVE_INFINITY, before } = search;
  const counted = hasIndex(search) ? undefined : countsMatching(search);
  if (!counted) return scan(search, run);
  // The rollups say which hours are worth reading.
  const found: string[] = [];
  for (const hour of await hoursWith(counted, search, run)) {
    const stretch = { since: Math.max(since, hour), until: Math.min(until, hour + HOUR) };
    if (stretch.since >= stretch.until || (before && before <= idBoundary("msg", hour))) continue;
    found.push(...(await scan({ ...search, ...stretch, limit: search.limit - found.length }, run)));
    if (found.length === search.limit) break;
  }
  return found;
}

/** Whether one of the filters leads straight to its messages. */
function hasIndex({ status, contactIds, providerId, tag, dueFor, conditions }: MessageSearch): boolean {
  return Boolean(
    (status && isTrouble(status)) || contactIds || providerId || tag || dueFor || conditions?.length,
  );
}

function countsMatching({ status, counted = {} }: MessageSearch): SQL | undefined {
  return and(
    given(status, (wanted) => sql`status = ${wanted}`),
    countedAs(counted, (name) => sql`${sql.identifier(name)}`),
  );
}

/** The hours in which the messages that are now counted so were accepted, newest first. */
async function hoursWith(
  counted: SQL,
  { tenant, since, until }: MessageSearch,
  run: Run,
): Promise<Instant[]> {
  const wanted = and(
    sql`tenant = ${tenant}`,
    counted,
    given(since, (time) => sql`period >= ${Math.floor(time / HOUR) * HOUR}`),
    given(until, (time) => sql`period < ${Math.ceil(time / HOUR) * HOUR}`),
  );
  const rows = await run((reader) =>
    reader.execute<{ hour: Instant }>(sql`
      select (period - period % ${HOUR})::float8 as hour from (
        select period, messages from rollups where grain = ${HOUR} and ${wanted}
        union all select period, messages from rollup_deltas where ${wanted}) periods
      group by 1 having sum(messages) > 0 order by 1 desc`),
  );
  return rows.map((row) => row.hour);
}

async function scan(search: MessageSearch, run: Run): Promise<string[]> {
  const rows = await run((reader) =>
    reader
      .select({ id: messages.id })
      .from(messages)
      .where(messagesMatching(search))
      .orderBy(desc(messages.id))
      .limit(search.limit),
  );
  return idsOf(rows);
}
