import { notFound, Problem } from "@textrail/runtime";
import {
  idParamsSchema,
  pageOf,
  pageQuerySchema,
  type WebhookFailureDocument,
  webhookFailureSchema,
} from "@textrail/schemas";
import { retryWebhookFailure, searchWebhookFailures, type WebhookFailure } from "@textrail/store";
import type { ApiContext, Routes } from "../context.ts";
import { readPage } from "../paging.ts";

export function webhookFailureRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/webhook-failures",
    {
      config: { scope: "read" },
      schema: {
        operationId: "listWebhookFailures",
        tags: ["Webhooks"],
        summary: "List the events that could not be posted, newest first",
        querystring: pageQuerySchema,
        response: { 200: pageOf(webhookFailureSchema) },
      },
    },
    async ({ caller, query }) => {
      const search = { tenant: caller.tenant.name, before: query.cursor };
      const page = await readPage(
        query.limit,
        (limit) => store.read((reader) => searchWebhookFailures(reader, { ...search, limit })),
        ({ id }) => id,
      );
      return { ...page, data: page.data.map(present) };
    },
  );

  app.post(
    "/v1/webhook-failures/:id/retry",
    {
      config: { scope: "admin" },
      schema: {
        operationId: "retryWebhookFailure",
        tags: ["Webhooks"],
        summary: "Post an event again, with a new round of tries",
        params: idParamsSchema,
        response: { 202: webhookFailureSchema },
      },
    },
    async ({ caller: { tenant, key }, params }, reply) => {
      const retried = await store.transact(async (tx) => {
        const failure = await retryWebhookFailure(tx, tenant.name, params.id, key);
        if (!failure) throw notFound("webhook failure");
        if (tenant.webhooks.some(({ id }) => id === failure.endpoint)) return failure;
        throw new Problem(
          409,
          "endpoint_removed",
          `The settings have no endpoint ${failure.endpoint} any more.`,
        );
      });
      return reply.code(202).send(present(retried));
    },
  );
}

function present({
  id,
  endpoint,
  event,
  tries,
  lastError,
  failedAt,
}: WebhookFailure): WebhookFailureDocument {
  return {
    id,
    endpoint,
    event_id: event.id,
    event_type: event.type,
    stream: event.stream,
    tries,
    last_error: lastError,
    failed_at: failedAt.toISOString(),
  };
}
