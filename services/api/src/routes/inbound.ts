import { type InboundContent, idsOf } from "@textrail/domain";
import { reviewInbound } from "@textrail/messaging";
import { notFound, Problem } from "@textrail/runtime";
import {
  type InboundDocument,
  idParamsSchema,
  inboundQuerySchema,
  inboundSchema,
  pageOf,
  presentInbound,
} from "@textrail/schemas";
import { type InboundRow, readInbound, type Store, searchInbound } from "@textrail/store";
import type { ApiContext, Routes } from "../context.ts";
import { instantOf, searchPage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";
import { contactIdsOf } from "./contacts.ts";

const REVIEWS = [
  { action: "confirm", decision: "confirmed", summary: "Confirm that a flagged text is an opt-out" },
  { action: "dismiss", decision: "dismissed", summary: "Dismiss a flagged text as no opt-out" },
] as const;

const operation = operationsUnder("Inbound");

export function inboundRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/inbound",
    operation(
      "listInbound",
      { scope: "read", testKey: "test data", records: [] },
      "Search texts received, newest first",
      {
        querystring: inboundQuerySchema,
        response: { 200: pageOf(inboundSchema) },
      },
    ),
    async ({ caller: { tenant }, query }) => {
      const search = {
        tenant: tenant.name,
        contactIds:
          query.from === undefined ? undefined : await contactIdsOf(store, tenant, query.from, "from"),
        keyword: query.keyword,
        review: query.review,
        since: instantOf(query.since),
        until: instantOf(query.until),
      };
      const page = await searchPage(store, searchInbound, search, query);
      return { ...page, data: await present(store, page.data) };
    },
  );

  for (const { action, decision, summary } of REVIEWS) {
    app.post(
      `/v1/inbound/:id/${action}`,
      operation(
        `${action}OptOut`,
        { scope: "admin", testKey: "refused", records: [`action.reply_${decision}`] },
        summary,
        {
          params: idParamsSchema,
          response: { 200: inboundSchema },
        },
      ),
      async ({ caller: { tenant, key }, params }) => {
        const [row] = await store.read(readInbound, [params.id]);
        if (row?.tenant !== tenant.name) throw notFound("inbound text");
        if (!(await store.transact((tx) => reviewInbound(tx, row, decision, key)))) {
          throw new Problem(409, "not_pending", "This text is not waiting for review.");
        }
        const contents = await store.contents<InboundContent>([row.id]);
        return presentInbound({ ...row, review: decision }, contents.get(row.id));
      },
    );
  }
}

async function present(store: Store, rows: readonly InboundRow[]): Promise<InboundDocument[]> {
  const contents = await store.contents<InboundContent>(idsOf(rows));
  return rows.map((row) => presentInbound(row, contents.get(row.id)));
}
