import { CORE_EVENTS, type InboundContent, type MessageContent } from "@textrail/domain";
import { inboundSchema, messageSchema, presentInbound, presentMessage } from "@textrail/schemas";
import { readInbound, readMessages, type StoreFeature, type Subject } from "@textrail/store";
import { z } from "zod";
import type { ContactContent } from "./consent.ts";

const CORE_SUBJECTS: readonly Subject[] = [
  {
    name: "message",
    events: CORE_EVENTS.message,
    schema: messageSchema,
    async present(store, ids, tenant) {
      const [messages, contents] = await Promise.all([
        store.query(readMessages, ids),
        store.contents<MessageContent>(ids),
      ]);
      return messages.map((message) => presentMessage(message, contents.get(message.id), tenant));
    },
  },
  {
    name: "inbound",
    events: CORE_EVENTS.inbound,
    schema: inboundSchema,
    async present(store, ids) {
      const [rows, contents] = await Promise.all([
        store.read(readInbound, ids),
        store.contents<InboundContent>(ids),
      ]);
      return rows.map((row) => presentInbound(row, contents.get(row.id)));
    },
  },
  {
    name: "contact",
    events: CORE_EVENTS.contact,
    schema: z.object({ id: z.string(), phone: z.string().nullable() }),
    async present(store, ids) {
      const contents = await store.contents<ContactContent>(ids);
      return ids.map((id) => ({ id, phone: contents.get(id)?.phone ?? null }));
    },
  },
];

/** All that a webhook's event can be about. */
export function subjectsOf(features: readonly StoreFeature[]): Subject[] {
  return [...CORE_SUBJECTS, ...features.flatMap(({ streams = [] }) => streams)];
}
