import { evolveMessage, type Message, type MessageEvent, type Recorded } from "@textrail/domain";
import { bitsOfId } from "@textrail/runtime";
import type { Sql, Statement } from "../database.ts";
import { packEvent, unpackEvent } from "./packing.ts";

/** A message's key in `message_events`. Null for an id that no message can have. */
export function messageKey(id: string): string | null {
  return bitsOfId("msg", id);
}

export function appendMessageEvents(sql: Sql, events: readonly Recorded[]): Statement {
  return sql`
    insert into message_events (message, seq, at, tenant, event)
    select * from unnest(
      ${events.map(({ stream }) => messageKey(stream))}::uuid[], ${events.map(({ seq }) => seq)}::int[],
      ${events.map(({ at }) => at)}::float8[], ${events.map(({ seq, tenant }) => (seq === 1 ? tenant : null))}::text[],
      string_to_array(${events.map(packEvent).join("\n")}, chr(10)))`;
}

type Row = [place: number, seq: number, at: number, tenant: string | null, event: string];

/** Whole streams, each in order. One may begin in `events`. */
export async function readMessageEvents(sql: Sql, ids: readonly string[]): Promise<Recorded<MessageEvent>[]> {
  if (ids.length === 0) return [];
  const rows = await sql`
    select place::int, seq, at, tenant, event
    from unnest(${ids}::text[], ${ids.map(messageKey)}::uuid[]) with ordinality as wanted (id, key, place), lateral (
      select seq, at, tenant, event from message_events where message = wanted.key
      union all
      select seq, (extract(epoch from at) * 1000)::float8, tenant, json_build_array(type, data)::text
      from events where stream = wanted.id and wanted.key is not null) stream
    order by place, seq`.values();
  let tenant = "";
  return (rows as unknown as Row[]).map(([place, seq, at, named, event]) => {
    tenant = named ?? tenant;
    const { type, data } = unpackEvent(event);
    return { stream: ids[place - 1], seq, tenant, at, type, data } as Recorded<MessageEvent>;
  });
}

/** A message's state is not stored: it is its events, folded. Ids that name no message are left out. */
export async function readMessages(sql: Sql, ids: readonly string[]): Promise<Message[]> {
  const messages = new Map<string, Message>();
  for (const event of await readMessageEvents(sql, [...new Set(ids)]))
    messages.set(event.stream, evolveMessage(messages.get(event.stream), event));
  return [...messages.values()];
}
