import { isDeepStrictEqual } from "node:util";
import type { MessageContent } from "@textrail/domain";
import {
  type Contact,
  type DomainEvent,
  evolveContact,
  idsOf,
  type Message,
  newContact,
  type Recorded,
} from "@textrail/domain";
import { idOfBits } from "@textrail/runtime";
import { asJson, type Sql } from "../database.ts";
import { projectionsOf } from "../features.ts";
import { messageKey, readMessages } from "../log/message-log.ts";
import {
  insertMessages,
  insertTags,
  linkProviderIds,
  messageRow,
  providerLinks,
  tagRows,
} from "../log/message-rows.ts";
import { type Projection, readStates, saveStates } from "../log/projections.ts";
import { metadataTag } from "../queries/message-filters.ts";
import { readStreams } from "../queries/messages.ts";
import type { messages } from "../schema/index.ts";
import type { Store } from "../store.ts";
import type { Vault } from "../vault.ts";
import { saveTurns } from "../work/follow-ups.ts";
import { type ReplayRun, StatsAudit } from "./replay-stats.ts";
import { requeueOpenMessages } from "./requeue.ts";

interface ReplayReport {
  messages: number;
  contacts: number;
  /** Projections that were not what the events say. */
  differences: number;
  /** The first few of them. */
  examples: string[];
}

const CORE_TABLES = ["contacts", "messages", "events", "message_events", "rollup_deltas", "rollups"];
const BATCH = 1000;
const MAX_EXAMPLES = 20;

/**
 * Folds the log again, and compares messages, calls, consent and delivery counts with the result.
 * A check reads one snapshot and disturbs nobody. A repair also mends what differs, and writers wait for it.
 */
export async function replay(store: Store, mode: "check" | "repair"): Promise<ReplayReport> {
  const report: ReplayReport = { messages: 0, contacts: 0, differences: 0, examples: [] };
  const differs = (what: string): void => {
    report.differences += 1;
    if (report.examples.length < MAX_EXAMPLES) report.examples.push(what);
  };
  const projections = projectionsOf(store.features);
  const tables = [...projections.map(({ table }) => table), ...CORE_TABLES];
  await store.query((pool) =>
    pool.begin(
      mode === "check" ? "isolation level repeatable read, read only" : "read write",
      async (sql) => {
        if (mode === "repair") await sql`lock table ${sql(tables)} in exclusive mode`;
        const run = { sql, repair: mode === "repair", differs };
        report.messages = await replayMessages(run, store.vault);
        report.contacts = await replayContacts(run);
        for (const projection of projections) await replayProjection(run, projection);
      },
    ),
  );
  if (mode === "repair") await requeueOpenMessages(store);
  return report;
}

async function replayMessages(run: ReplayRun, vault: Vault): Promise<number> {
  const { sql } = run;
  const deltas = new StatsAudit(run);
  let count = 0;
  for await (const ids of streamIds(sql, "messages", "msg", (after) => loggedMessages(sql, after))) {
    const folded = new Map((await readMessages(sql, ids)).map((message) => [message.id, message]));
    const rows = await sql<(typeof messages.$inferSelect)[]>`
      select id, tenant, contact_id as "contactId", campaign_id as "campaignId", status, trouble, state,
        key, priority, country, provider, sender, carrier, reason, band
      from messages where id = any(${ids}::text[])`;
    const stored = new Map(rows.map((row) => [row.id, row]));
    const wrong = ids.filter((id) => !isRowOf(folded.get(id), stored.get(id)));
    for (const id of wrong) run.differs(id);
    if (run.repair) {
      await sql`delete from messages where id = any(${wrong}::text[])`;
      await insertMessages(
        sql,
        wrong.flatMap((id) => folded.get(id) ?? []),
      );
      await insertTags(sql, await tagsStillHeld(sql, vault, [...folded.values()]));
      await saveTurns(
        sql,
        [...folded.values()].filter(({ turn }) => turn !== undefined),
      );
      await linkProviderIds(
        sql,
        [...folded.values()].flatMap((message) => providerLinks(message)),
      );
    }
    for (const message of folded.values()) await deltas.add(message);
    count += folded.size;
  }
  await deltas.finish();
  return count;
}

/** The log keeps a message's tags for longer than its metadata, which may have been erased or have expired. */
async function tagsStillHeld(
  sql: Sql,
  vault: Vault,
  all: readonly Message[],
): Promise<ReturnType<typeof tagRows>> {
  const tagged = all.filter(({ tags }) => tags);
  const contents = await vault.read<MessageContent>(sql, idsOf(tagged));
  return tagged.flatMap((message) => {
    const entries = Object.entries(contents.get(message.id)?.metadata ?? {});
    const held = entries.map((entry) => metadataTag(vault, message.tenant, entry));
    return tagRows(message).filter(({ tag }) => held.includes(tag));
  });
}

/** A row has either the whole state or the columns that are searched. */
function isRowOf(message: Message | undefined, row: typeof messages.$inferSelect | undefined): boolean {
  if (!message || !row) return false;
  const { state, ...columns } = row;
  return state ? row.status === message.status && same(message, state) : same(messageRow(message), columns);
}

async function loggedMessages(sql: Sql, after: string): Promise<string[]> {
  const rows = await sql<{ message: string }[]>`
    select distinct message from message_events
    where message > ${messageKey(after) ?? "0".repeat(32)}::uuid order by 1 limit ${BATCH}`;
  return rows.map(({ message }) => idOfBits("msg", message));
}

async function replayContacts(run: ReplayRun): Promise<number> {
  const { sql } = run;
  let count = 0;
  for await (const ids of streamIds(sql, "contacts", "con")) {
    const folded = await fold<Contact, Parameters<typeof evolveContact>[1]>(sql, ids, evolveContact);
    const rows = await sql<{ id: string; tenant: string; consent: string; state: Contact | null }[]>`
      select id, tenant, consent, state from contacts where id = any(${ids}::text[])`;
    const stored = new Map(rows.map((row) => [row.id, row]));
    const wrong = ids.flatMap((id) => {
      const row = stored.get(id);
      const state = folded.get(id);
      const { tenant, consent } = state ?? newContact(id, row?.tenant ?? "");
      return row?.consent === consent && same(state, row.state ?? undefined)
        ? []
        : { id, tenant, consent, state };
    });
    for (const { id } of wrong) run.differs(id);
    if (run.repair) {
      await sql`
        insert into contacts (id, tenant, consent, state)
        select * from json_to_recordset(${asJson(wrong)}::text::json) as given (id text, tenant text, consent text, state json)
        on conflict (id) do update set consent = excluded.consent, state = excluded.state`;
    }
    count += folded.size;
  }
  return count;
}

async function replayProjection({ sql, repair, differs }: ReplayRun, projection: Projection): Promise<void> {
  for await (const ids of streamIds(sql, projection.table, projection.prefix)) {
    const folded = await fold(sql, ids, projection.evolve);
    const stored = new Map((await readStates(sql, projection, ids)).map((state) => [state.id, state]));
    const wrong = ids.filter((id) => !same(folded.get(id), stored.get(id)));
    for (const id of wrong) differs(id);
    if (!repair) continue;
    await sql`delete from ${sql(projection.table)} where id = any(${wrong}::text[])`;
    await saveStates(
      sql,
      projection,
      wrong.flatMap((id) => folded.get(id) ?? []),
    );
  }
}

/** The ids in the log or in the projection, in order: a row that one of them lacks is a difference too. */
async function* streamIds(
  sql: Sql,
  table: string,
  prefix: string,
  alsoLogged: (after: string) => Promise<string[]> = async () => [],
): AsyncGenerator<string[]> {
  let after: string | undefined = `${prefix}_`;
  while (after !== undefined) {
    const rows: { id: string }[] = await sql<{ id: string }[]>`
      (select distinct stream as id from events where stream > ${after} and stream < ${`${prefix}_~`} order by 1 limit ${BATCH})
      union (select id from ${sql(table)} where id > ${after} order by id limit ${BATCH})
      union select unnest(${await alsoLogged(after)}::text[])
      order by id limit ${BATCH}`;
    yield idsOf(rows);
    after = rows[BATCH - 1]?.id;
  }
}

async function fold<State, Event extends Recorded<DomainEvent>>(
  sql: Sql,
  ids: readonly string[],
  evolve: (state: State | undefined, event: Event) => State,
): Promise<Map<string, State>> {
  const states = new Map<string, State>();
  for (const event of await readStreams(sql, ids))
    states.set(event.stream, evolve(states.get(event.stream), event as Event));
  return states;
}

/** A stored state has been through JSON, which drops undefined fields. */
function same(folded: object | undefined, stored: object | null | undefined): boolean {
  return isDeepStrictEqual(folded && JSON.parse(JSON.stringify(folded)), stored);
}
