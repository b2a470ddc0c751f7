import {
  type Contact,
  EVENT_VERSION,
  type PublicEvent,
  type Recorded,
  type StatDelta,
  type Topic,
  type Usage,
} from "@textrail/domain";
import { asJson, asJsonLines, type Sql, type Statement } from "../database.ts";

export function appendEvents(sql: Sql, events: readonly Recorded[]): Statement {
  return sql`
    insert into events (stream, seq, tenant, type, version, at, data)
    select stream, seq, tenant, type, ${EVENT_VERSION}, to_timestamp(at / 1000), data
    from unnest(
      ${events.map((event) => event.stream)}::text[], ${events.map((event) => event.seq)}::int[],
      ${events.map((event) => event.tenant)}::text[], ${events.map((event) => event.type)}::text[],
      ${events.map((event) => event.at)}::float8[],
      string_to_array(${asJsonLines(events.map((event) => event.data))}, chr(10))::json[]
    ) as event (stream, seq, tenant, type, at, data)`;
}

export function updateContacts(sql: Sql, contacts: readonly { state: Contact; usage: Usage }[]): Statement {
  const rows = contacts.map(({ state, usage }) => ({
    id: state.id,
    consent: state.consent,
    state: state.seq > 0 ? state : null,
    usage,
  }));
  return sql`
    update contacts set consent = given.consent, state = given.state, usage = given.usage
    from json_to_recordset(${asJson(rows)}::text::json) as given (id text, consent text, state json, usage json)
    where contacts.id = given.id`;
}

export function appendStatDeltas(sql: Sql, deltas: readonly StatDelta[]): Statement {
  return sql`
    insert into rollup_deltas (
      tenant, period, status, priority, country, provider, sender, carrier, reason, campaign, band,
      messages, segments, cost_micros)
    select * from json_to_recordset(${asJson(deltas)}::text::json) as given (
      tenant text, period int8, status text, priority text, country text, provider text, sender text,
      carrier text, reason text, campaign text, band int, messages int8, segments int8, "costMicros" int8)`;
}

export function appendToOutbox(sql: Sql, topic: Topic, events: readonly PublicEvent[]): Statement {
  return sql`insert into outbox (topic, size, events) values (${topic}, ${events.length}, ${asJson(events)}::text::json)`;
}
