import { toPublicEvent } from "@textrail/domain";
import { eventSchema, pageOf, pageQuerySchema } from "@textrail/schemas";
import { listActions, NO_TENANT } from "@textrail/store";
import type { FastifyRequest } from "fastify";
import { TENANT_HEADER } from "../auth.ts";
import type { ApiContext, Routes } from "../context.ts";
import { readPage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const operation = operationsUnder("Operations");

export function actionRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/actions",
    operation(
      "listActions",
      { scope: "read", testKey: "test data", records: [], acrossTenants: true },
      "See which key changed what, newest first",
      { querystring: pageQuerySchema, response: { 200: pageOf(eventSchema) } },
    ),
    async (request) => {
      const search = { tenants: ownersSeenBy(request), before: request.query.cursor };
      const page = await readPage(
        request.query.limit,
        (limit) => store.read(listActions, { ...search, limit }),
        ({ stream }) => stream,
      );
      return { ...page, data: page.data.map(toPublicEvent) };
    },
  );
}

/** Null is everyone, tenants that have left the settings included. */
export function ownersSeenBy({ holder, headers }: FastifyRequest): string[] | null {
  const names = holder.tenants.map(({ name }) => name);
  if (!holder.isOperator) return names;
  return headers[TENANT_HEADER] === undefined ? null : [...names, NO_TENANT];
}
