import {
  decideArrived,
  decideCancel,
  decideClose,
  decideResend,
  type Instant,
  idsOf,
  type Message,
  type MessageContent,
  type MessageEvent,
  toPublicEvent,
  toRfc3339,
} from "@textrail/domain";
import { findUnsettled, settleUnknown } from "@textrail/messaging";
import { currentTime, notFound, Problem, USUAL_BODY_BYTES } from "@textrail/runtime";
import {
  closeRequestSchema,
  eventSchema,
  idParamsSchema,
  type MessageDocument,
  messageSchema,
  messageUrlQuerySchema,
  numberedPageQuerySchema,
  pageOf,
  presentEvent,
  presentMessage,
  settlementSchema,
  settleRequestSchema,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { readMessageHistory, readMessages, type Store, searchMessages } from "@textrail/store";
import { z } from "zod";
import type { Caller } from "../auth.ts";
import type { ApiContext, Routes } from "../context.ts";
import { filtersOf, gatherMetadata } from "../message-query.ts";
import { instantOf, readPage, searchPage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

type Decide = (message: Message, key: string, now: Instant) => MessageEvent[] | null;
type Conflict = readonly [code: string, detail: string];

const NOT_CANCELABLE: Conflict = [
  "not_cancelable",
  "A provider has the message, or may have it, or it has ended.",
];
const NOT_UNKNOWN: Conflict = [
  "not_unknown",
  "The message's outcome is not unknown, or another attempt is due or under way.",
];
const ON_ONE_MESSAGE = { params: idParamsSchema, response: { 200: messageSchema } };

const operation = operationsUnder("Messages");

export function messageRoutes(app: Routes, { store, features }: ApiContext): void {
  const searches = features.flatMap(({ messageSearch }) => messageSearch ?? []);

  app.get(
    "/v1/messages",
    {
      ...operation(
        "listMessages",
        { scope: "read", testKey: "test data", records: [] },
        "Search messages, newest first",
        {
          description: "A search that takes over 5 seconds gets 422 `search_too_broad`.",
          querystring: messageUrlQuerySchema.extend(
            Object.assign({}, ...searches.map(({ fields }) => fields)) as Record<never, never>,
          ),
          response: { 200: pageOf(messageSchema) },
        },
      ),
      preValidation: gatherMetadata,
    },
    async ({ caller: { tenant }, query }) => {
      const filters = await filtersOf(store, tenant, query);
      const conditions = searches.flatMap((search) => search.matching(query, filters) ?? []);
      const page = await searchPage(store, searchMessages, { ...filters, conditions }, query);
      const contents = await store.contents<MessageContent>(idsOf(page.data));
      return {
        ...page,
        data: page.data.map((message) => presentMessage(message, contents.get(message.id), tenant)),
      };
    },
  );

  app.get(
    "/v1/messages/:id",
    operation(
      "getMessage",
      { scope: "read", testKey: "test data", records: [] },
      "Read a message",
      ON_ONE_MESSAGE,
    ),
    async ({ caller: { tenant }, params }) =>
      present(store, tenant, await findMessage(store, tenant, params.id)),
  );

  app.get(
    "/v1/messages/:id/events",
    operation(
      "listMessageEvents",
      { scope: "read", testKey: "test data", records: [] },
      "Read a message's history, oldest first",
      {
        params: idParamsSchema,
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(eventSchema) },
      },
    ),
    async ({ caller, params, query }) => {
      const { id } = await findMessage(store, caller.tenant, params.id);
      const page = await readPage(
        query.limit,
        (limit) => store.query(readMessageHistory, id, Number(query.cursor ?? 0), limit),
        ({ seq }) => seq,
      );
      return { ...page, data: page.data.map(toPublicEvent).map(presentEvent) };
    },
  );

  app.post(
    "/v1/messages/:id/cancel",
    operation(
      "cancelMessage",
      { scope: "send", testKey: "test data", records: ["message.canceled", "fallback.step_skipped"] },
      "Cancel a message that waits for an attempt, or the rest of a fallback chain that has started",
      ON_ONE_MESSAGE,
    ),
    ({ caller, params }) => act(store, caller, params.id, decideCancel, NOT_CANCELABLE),
  );

  app.post(
    "/v1/messages/:id/resend",
    operation(
      "resendMessage",
      { scope: "admin", testKey: "refused", records: ["message.retry_scheduled"] },
      "Send an unknown message again, at the risk of a double text",
      ON_ONE_MESSAGE,
    ),
    ({ caller, params }) => act(store, caller, params.id, decideResend, NOT_UNKNOWN),
  );

  app.post(
    "/v1/messages/:id/close",
    operation(
      "closeMessage",
      {
        scope: "admin",
        testKey: "refused",
        records: ["message.failed", "message.delivered"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Close an unknown message as failed, or as delivered",
      {
        ...ON_ONE_MESSAGE,
        body: z.preprocess(
          (body) => (body?.constructor === Object ? body : undefined),
          closeRequestSchema.nullish(),
        ),
      },
    ),
    ({ caller, params, body }) =>
      act(store, caller, params.id, body?.outcome === "delivered" ? decideArrived : decideClose, NOT_UNKNOWN),
  );

  app.post(
    "/v1/messages/settle",
    operation(
      "settleMessages",
      {
        scope: "admin",
        testKey: "refused",
        records: ["action.messages_settled"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Resend, fall back or close all the unknown messages that match",
      {
        body: settleRequestSchema,
        response: { 200: settlementSchema },
      },
    ),
    async ({ caller: { tenant, key }, body }) => {
      const now = currentTime();
      const until = Math.min(now, instantOf(body.until) ?? now);
      const settlement = { action: body.action, search: body.search, until, key };
      const count = body.dry_run
        ? (await findUnsettled(store, tenant.name, settlement)).length
        : await settleUnknown(store, tenant.name, settlement);
      return { count, until: toRfc3339(until) };
    },
  );
}

async function act(
  store: Store,
  { tenant, key }: Caller,
  id: string,
  decide: Decide,
  conflict: Conflict,
): Promise<MessageDocument> {
  const message = await store.transact(async (tx) => {
    const [stream] = await tx.lockMessages([id]);
    if (stream?.state.tenant !== tenant.name) throw notFound("message");
    const events = decide(stream.state, key, tx.now);
    if (!events) throw new Problem(409, ...conflict);
    stream.record(events);
    return stream.state;
  });
  return present(store, tenant, message);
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
