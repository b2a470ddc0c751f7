import { type InboundContent, type MessageContent, toPublicEvent } from "@textrail/domain";
import { type Evidence, erasePerson, evidenceId, personOf } from "@textrail/messaging";
import {
  contactSchema,
  inboundSchema,
  ledgerEntrySchema,
  messageSchema,
  phoneSchema,
  presentInbound,
  presentMessage,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import {
  latestIdsIn,
  type Person,
  readContact,
  readInbound,
  readJoinedHistory,
  readMessages,
  type Store,
} from "@textrail/store";
import { z } from "zod";
import type { ApiContext, Routes } from "../context.ts";
import { operationsUnder } from "../route-table.ts";
import { contactOf, presentContact } from "./contacts.ts";

/** Of each kind of record. */
const MAX_EXPORTED = 1000;

const params = z.object({ phone: phoneSchema });

const erasureSchema = contactSchema
  .extend({
    complete: z.boolean().describe("False while the search for the number in other people's data goes on"),
    left_to_do: z
      .array(z.object({ source: z.enum(["file", "api"]), setting: z.string() }))
      .describe("The settings that still hold the number, for you to change"),
  })
  .meta({ id: "Erasure" });

const exportSchema = z
  .object({
    contact: contactSchema,
    events: z.array(ledgerEntrySchema).describe("The consent ledger, oldest first"),
    messages: z.array(messageSchema),
    inbound: z.array(inboundSchema),
    truncated: z.array(z.string()).describe(`The lists that had more than ${MAX_EXPORTED} records`),
  })
  .catchall(z.unknown())
  .meta({ id: "ContactExport" });

const operation = operationsUnder("Contacts");

export function personalDataRoutes(app: Routes, { store }: ApiContext): void {
  app.delete(
    "/v1/contacts/:phone",
    operation(
      "eraseContact",
      { scope: "admin", testKey: "refused", records: ["action.contact_erased"], forRemovedTenants: true },
      "Erase a person's number and content, and keep their opt-out",
      { params, response: { 200: erasureSchema } },
    ),
    async ({ caller: { tenant, key }, params }) => {
      const named = contactOf(store, tenant, params.phone, "phone");
      const { isComplete, leftToDo } = await erasePerson(store, tenant.name, named.phone, key);
      return { ...(await presentContact(store, tenant, named)), complete: isComplete, left_to_do: leftToDo };
    },
  );

  app.get(
    "/v1/contacts/:phone/export",
    operation(
      "exportContact",
      { scope: "admin", testKey: "refused", records: [], atOnce: 2, forRemovedTenants: true },
      "Export all that is held about a person",
      {
        description: `Each list has at most ${MAX_EXPORTED} records, newest first. Features add lists of their own, such as \`calls\`.`,
        params,
        response: { 200: exportSchema },
      },
    ),
    ({ caller: { tenant }, params }) => exportPerson(store, tenant, params.phone),
  );
}

async function exportPerson(
  store: Store,
  tenant: Tenant,
  typed: string,
): Promise<z.infer<typeof exportSchema>> {
  const named = contactOf(store, tenant, typed, "phone");
  const person = personOf(store.vault, tenant.name, named.phone, (await store.query(readContact, named)).ids);
  const core = await exportCore(store, tenant, person, MAX_EXPORTED + 1);
  const lists: [string, readonly unknown[]][] = Object.entries(core);
  for (const { personalData } of store.features)
    lists.push(...Object.entries(await personalData.export(store, person, MAX_EXPORTED + 1)));
  return {
    contact: await presentContact(store, tenant, named),
    ...(Object.fromEntries(lists.map(([name, all]) => [name, all.slice(0, MAX_EXPORTED)])) as typeof core),
    truncated: lists.filter(([, all]) => all.length > MAX_EXPORTED).map(([name]) => name),
  };
}

async function exportCore(
  store: Store,
  tenant: Tenant,
  person: Person,
  most: number,
): Promise<Pick<z.infer<typeof exportSchema>, "events" | "messages" | "inbound">> {
  const events = await store.query(readJoinedHistory, person.contactIds, 0, most);
  const evidence = await store.contents<Evidence>(events.map(({ stream, seq }) => evidenceId(stream, seq)));
  const messageIds = await store.query(latestIdsIn, "messages", person, most);
  const texts = await store.contents<MessageContent>(messageIds);
  const inboundIds = await store.query(latestIdsIn, "inbound", person, most);
  const replies = await store.contents<InboundContent>(inboundIds);
  return {
    events: events.map((event) => ({
      ...toPublicEvent(event),
      evidence: evidence.get(evidenceId(event.stream, event.seq)) ?? null,
    })),
    messages: (await store.query(readMessages, messageIds)).map((message) =>
      presentMessage(message, texts.get(message.id), tenant),
    ),
    inbound: (await store.read(readInbound, inboundIds))
      .sort((one, other) => (one.id < other.id ? 1 : -1))
      .map((row) => presentInbound(row, replies.get(row.id))),
  };
}
