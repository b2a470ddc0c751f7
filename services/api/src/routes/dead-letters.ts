import { notFound, Problem } from "@textrail/runtime";
import {
  type DeadLetterDocument,
  deadLetterSchema,
  idParamsSchema,
  pageOf,
  pageQuerySchema,
} from "@textrail/schemas";
import {
  type DeadLetter,
  listDeadLetters,
  NO_TENANT,
  publishAgain,
  recordAction,
  type Transaction,
  takeDeadLetter,
} from "@textrail/store";
import type { ApiContext, Routes } from "../context.ts";
import { readPage } from "../paging.ts";
import { ownersSeenBy } from "./actions.ts";

const ACTIONS = [
  { action: "retry", done: "retried", summary: "Put a dead letter back on its topic" },
  { action: "dismiss", done: "dismissed", summary: "Discard a dead letter" },
] as const;

export function deadLetterRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/dead-letters",
    {
      config: { scope: "read", acrossTenants: true },
      schema: {
        operationId: "listDeadLetters",
        tags: ["Operations"],
        summary: "List the records that a service could not handle, newest first",
        querystring: pageQuerySchema,
        response: { 200: pageOf(deadLetterSchema) },
      },
    },
    async (request) => {
      const search = { tenants: ownersSeenBy(request), before: request.query.cursor };
      const page = await readPage(
        request.query.limit,
        (limit) => store.read((reader) => listDeadLetters(reader, { ...search, limit })),
        ({ id }) => id,
      );
      return { ...page, data: page.data.map(present) };
    },
  );

  for (const { action, done, summary } of ACTIONS) {
    app.post(
      `/v1/dead-letters/:id/${action}`,
      {
        config: { scope: "admin", acrossTenants: true },
        schema: {
          operationId: `${action}DeadLetter`,
          tags: ["Operations"],
          summary,
          params: idParamsSchema,
          response: { 200: deadLetterSchema },
        },
      },
      (request) =>
        store.transact(async (tx) => {
          const letter = await takeDeadLetter(tx, request.params.id);
          const owner = letter?.tenant ?? NO_TENANT;
          if (!letter || ownersSeenBy(request)?.includes(owner) === false) throw notFound("dead letter");
          if (action === "retry") retry(tx, letter);
          const facts = { deadLetterId: letter.id, topic: letter.topic, eventId: letter.event?.id };
          recordAction(tx, owner, `action.dead_letter_${done}`, { key: request.holder.key, ...facts });
          return present(letter);
        }),
    );
  }
}

function retry(tx: Transaction, { topic, event }: DeadLetter): void {
  if (!event) throw new Problem(409, "not_retryable", "This record could not be read, so it was not kept.");
  publishAgain(tx, topic, event);
}

function present({ createdAt, ...letter }: DeadLetter): DeadLetterDocument {
  return { ...letter, created_at: createdAt.toISOString() };
}
