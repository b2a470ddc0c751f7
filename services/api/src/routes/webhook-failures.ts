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
import { searchPage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const operation = operationsUnder("Webhooks");

export function webhookFailureRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/webhook-failures",
    operation(
      "listWebhookFailures",
      { scope: "read", testKey: "test data", records: [] },
      "List the events that could not be posted, newest first",
      {
        querystring: pageQuerySchema,
        response: { 200: pageOf(webhookFailureSchema) },
      },
    ),
    async ({ caller, query }) => {
      const page = await searchPage(store, searchWebhookFailures, { tenant: caller.tenant.name }, query);
      return { ...page, data: page.data.map(present) };
    },
  );

  app.post(
    "/v1/webhook-failures/:id/retry",
    operation(
      "retryWebhookFailure",
      { scope: "admin", testKey: "refused", records: ["action.webhook_retried"] },
      "Post an event again, with a new round of tries",
      {
        params: idParamsSchema,
        response: { 202: webhookFailureSchema },
      },
    ),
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

function present(failure: WebhookFailure): WebhookFailureDocument {
  const { id, endpoint, event, tries, lastError, failedAt } = failure;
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
