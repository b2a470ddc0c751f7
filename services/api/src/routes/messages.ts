import {
  decideCancel,
  decideClose,
  decideResend,
  type Instant,
  idsOf,
  type Message,
  type MessageContent,
  type MessageEvent,
  type Scope,
  toPublicEvent,
} from "@textrail/domain";
import { notFound, Problem } from "@textrail/runtime";
import {
  eventSchema,
  idParamsSchema,
  type MessageDocument,
  messageQuerySchema,
  messageSchema,
  numberedPageQuerySchema,
  pageOf,
  presentEvent,
  presentMessage,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { readHistory, readMessages, type Store, searchMessages } from "@textrail/store";
import { type ApiContext, operationsUnder, type Routes } from "../context.ts";
import { instantOf, readPage, searchPage } from "../paging.ts";
import { contactIdsOf } from "./contacts.ts";

interface Action {
  readonly scope: Scope;
  readonly summary: string;
  readonly decide: (message: Message, key: string, now: Instant) => MessageEvent[] | null;
  readonly conflict: readonly [code: string, detail: string];
}

const NOT_UNKNOWN = [
  "not_unknown",
  "The message's outcome is not unknown, or another attempt is already due.",
] as const;

const ACTIONS: Record<string, Action> = {
  cancel: {
    scope: "send",
    summary: "Cancel a message that has not left, or the rest of a fallback chain that has started",
    decide: decideCancel,
    conflict: ["not_cancelable", "An attempt has begun, or the message has ended."],
  },
  resend: {
    scope: "admin",
    summary: "Send an unknown message again, at the risk of a double text",
    decide: decideResend,
    conflict: NOT_UNKNOWN,
  },
  close: {
    scope: "admin",
    summary: "Close an unknown message as failed",
    decide: decideClose,
    conflict: NOT_UNKNOWN,
  },
};

const operation = operationsUnder("Messages");

export function messageRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/messages",
    operation("listMessages", "read", "Search messages, newest first", {
      querystring: messageQuerySchema,
      response: { 200: pageOf(messageSchema) },
    }),
    async ({ caller: { tenant }, query }) => {
      const search = {
        tenant: tenant.name,
        contactIds: query.to === undefined ? undefined : await contactIdsOf(store, tenant, query.to, "to"),
        status: query.status,
        since: instantOf(query.since),
        until: instantOf(query.until),
        campaign: query.campaign,
        providerId: query.provider_id,
      };
      const page = await searchPage(store, searchMessages, search, query);
      const contents = await store.contents<MessageContent>(idsOf(page.data));
      return {
        ...page,
        data: page.data.map((message) => presentMessage(message, contents.get(message.id), tenant)),
      };
    },
  );

  app.get(
    "/v1/messages/:id",
    operation("getMessage", "read", "Read a message", {
      params: idParamsSchema,
      response: { 200: messageSchema },
    }),
    async ({ caller: { tenant }, params }) =>
      present(store, tenant, await findMessage(store, tenant, params.id)),
  );

  app.get(
    "/v1/messages/:id/events",
    operation("listMessageEvents", "read", "Read a message's history, oldest first", {
      params: idParamsSchema,
      querystring: numberedPageQuerySchema,
      response: { 200: pageOf(eventSchema) },
    }),
    async ({ caller, params, query }) => {
      const { id } = await findMessage(store, caller.tenant, params.id);
      const page = await readPage(
        query.limit,
        (limit) => store.query(readHistory, id, Number(query.cursor ?? 0), limit),
        ({ seq }) => seq,
      );
      return { ...page, data: page.data.map(toPublicEvent).map(presentEvent) };
    },
  );

  for (const [name, { scope, summary, decide, conflict }] of Object.entries(ACTIONS)) {
    app.post(
      `/v1/messages/:id/${name}`,
      operation(`${name}Message`, scope, summary, {
        params: idParamsSchema,
        response: { 200: messageSchema },
      }),
      async ({ caller: { tenant, key }, params }) => {
        const message = await store.transact(async (tx) => {
          const [stream] = await tx.lockMessages([params.id]);
          if (stream?.state.tenant !== tenant.name) throw notFound("message");
          const events = decide(stream.state, key, tx.now);
          if (!events) throw new Problem(409, ...conflict);
          stream.record(events);
          return stream.state;
        });
        return present(store, tenant, message);
      },
    );
  }
}

async function findMessage(store: Store, tenant: Tenant, id: string): Promise<Message> {
  const [message] = await store.query(readMessages, [id]);
  if (message?.tenant !== tenant.name) throw notFound("message");
  return message;
}

async function present(store: Store, tenant: Tenant, message: Message): Promise<MessageDocument> {
  const contents = await store.contents<MessageContent>([message.id]);
  return presentMessage(message, contents.get(message.id), tenant);
}
