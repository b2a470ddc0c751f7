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
import { searchPage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";
import { ownersSeenBy } from "./actions.ts";

const ACTIONS = [
  { action: "retry", done: "retried", summary: "Put a dead letter back on its topic or queue" },
  { action: "dismiss", done: "dismissed", summary: "Discard a dead letter" },
] as const;

const operation = operationsUnder("Operations");

export function deadLetterRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/dead-letters",
    operation(
      "listDeadLetters",
      { scope: "read", testKey: "test data", records: [], acrossTenants: true },
      "List the records that a service could not handle, newest first",
      { querystring: pageQuerySchema, response: { 200: pageOf(deadLetterSchema) } },
    ),
    async (request) => {
      const page = await searchPage(
        store,
        listDeadLetters,
        { tenants: ownersSeenBy(request) },
        request.query,
      );
      return { ...page, data: page.data.map(present) };
    },
  );

  for (const { action, done, summary } of ACTIONS) {
    app.post(
      `/v1/dead-letters/:id/${action}`,
      operation(
        `${action}DeadLetter`,
        { scope: "admin", testKey: "refused", records: [`action.dead_letter_${done}`], acrossTenants: true },
        summary,
        {
          params: idParamsSchema,
          response: { 200: deadLetterSchema },
        },
      ),
      (request) =>
        store.transact(async (tx) => {
          const letter = await takeDeadLetter(tx, request.params.id);
          const owner = letter?.tenant ?? NO_TENANT;
          if (!letter || ownersSeenBy(request)?.includes(owner) === false) throw notFound("dead letter");
          if (action === "retry") retry(tx, letter);
          const shown = present(letter);
          const facts = {
            deadLetterId: letter.id,
            topic: shown.topic,
            eventId: letter.event?.id,
            job: shown.job,
          };
          recordAction(tx, owner, `action.dead_letter_${done}`, { key: request.holder.key, ...facts });
          return shown;
        }),
    );
  }
}

function retry(tx: Transaction, { topic, event, job }: DeadLetter): void {
  if (job) tx.schedule({ ...job, dueAt: tx.now });
  else if (event) publishAgain(tx, topic, event);
  else throw new Problem(409, "not_retryable", "This record could not be read, so it was not kept.");
}

function present({ createdAt, topic, job, ...letter }: DeadLetter): DeadLetterDocument {
  const about = job ? ({ topic: "jobs", job: { queue: job.queue, id: job.id } } as const) : { topic };
  return { ...letter, ...about, created_at: createdAt.toISOString() };
}
