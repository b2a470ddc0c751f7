import {
  type EventSubject,
  FORWARDED_EVENTS,
  type InboundContent,
  type MessageContent,
  type PublicEvent,
} from "@textrail/domain";
import type { Tenant } from "@textrail/runtime";
import { presentInbound, presentMessage, type WebhookPayload } from "@textrail/schemas";
import { type ContactContent, readInbound, readMessages, type Store } from "@textrail/store";

type Reading = (store: Store, ids: string[], tenant: Tenant) => Promise<{ readonly id: string }[]>;

const READINGS: Readonly<Record<EventSubject, Reading>> = {
  async message(store, ids, tenant) {
    const [messages, contents] = await Promise.all([
      store.query((sql) => readMessages(sql, ids)),
      store.contents<MessageContent>(ids),
    ]);
    return messages.map((message) => presentMessage(message, contents.get(message.id), tenant));
  },
  async inbound(store, ids) {
    const [rows, contents] = await Promise.all([
      store.read((reader) => readInbound(reader, ids)),
      store.contents<InboundContent>(ids),
    ]);
    return rows.map((row) => presentInbound(row, contents.get(row.id)));
  },
  async contact(store, ids) {
    const contents = await store.contents<ContactContent>(ids);
    return ids.map((id) => ({ id, phone: contents.get(id)?.phone ?? null }));
  },
};

/** Reads what the events are about as it stands now, so that no queue holds anything personal. */
export async function preparePayloads(
  store: Store,
  tenant: Tenant,
  events: readonly PublicEvent[],
): Promise<(event: PublicEvent) => WebhookPayload> {
  const read = await Promise.all(
    Object.entries(READINGS).map(([subject, reading]) => {
      const about = events.filter(({ type }) => FORWARDED_EVENTS.get(type) === subject);
      return about.length > 0 ? reading(store, [...new Set(about.map(({ stream }) => stream))], tenant) : [];
    }),
  );
  const documents = new Map(read.flat().map((document) => [document.id, document]));
  return ({ occurred_at: timestamp, data, ...envelope }) => {
    const subject = FORWARDED_EVENTS.get(envelope.type);
    return {
      ...envelope,
      timestamp,
      data: { ...data, ...(subject && { [subject]: documents.get(envelope.stream) ?? null }) },
    };
  };
}
