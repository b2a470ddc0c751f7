import { Problem, type Tenant } from "@textrail/runtime";
import {
  type CampaignDocument,
  campaignPreviewSchema,
  campaignRequestSchema,
  campaignSchema,
  fileOptionsSchema,
  idempotencyKeySchema,
  idParamsSchema,
  pageOf,
  pageQuerySchema,
} from "@textrail/schemas";
import { cancelCampaign, cancelStep } from "@textrail/store";
import { z } from "zod";
import type { ApiContext, Routes } from "../context.ts";
import { findUpload, KINDS } from "../uploads/accept.ts";
import { fileSchema, receiving, withUploads } from "../uploads/receive.ts";
import { pageOfUploads, rejectedRowsRoute } from "../uploads/reports.ts";
import { createCampaign } from "./create.ts";
import { presentCampaign } from "./present.ts";

const tags = ["Campaigns"];
const byId = { tags, params: idParamsSchema, response: { 200: campaignSchema } };

export function campaignRoutes(app: Routes, { store }: ApiContext): void {
  const read = async (tenant: Tenant, id: string): Promise<CampaignDocument> =>
    presentCampaign(store, tenant, await findUpload(store, tenant, "campaign", id));

  withUploads(app, (uploads) =>
    uploads.post(
      "/v1/campaigns",
      {
        config: { scope: "send" },
        schema: {
          operationId: "createCampaign",
          tags,
          summary: "Text everyone in a file, or preview doing so",
          description:
            "Answers 202 once the whole file is committed, and 200 to a dry run or a repeated Idempotency-Key.",
          headers: z.object({ "idempotency-key": idempotencyKeySchema.optional() }),
          querystring: fileOptionsSchema,
          consumes: ["multipart/form-data"],
          body: campaignRequestSchema.extend({ file: fileSchema }),
          response: { 202: campaignSchema, 200: z.union([campaignSchema, campaignPreviewSchema]) },
        },
      },
      async (http, reply) => {
        if (!http.isMultipart())
          throw new Problem(400, "unsupported_content_type", "A campaign is sent as multipart/form-data.");
        const { status, body } = await receiving(store, http, "cmp", (received) =>
          createCampaign(store, http.caller, received, http.headers["idempotency-key"]),
        );
        return reply.code(status).send(body);
      },
    ),
  );

  app.get(
    "/v1/campaigns",
    {
      config: { scope: "read" },
      schema: {
        operationId: "listCampaigns",
        tags,
        summary: "List campaigns, newest first",
        querystring: pageQuerySchema,
        response: { 200: pageOf(campaignSchema) },
      },
    },
    async ({ caller: { tenant }, query }) => {
      const page = await pageOfUploads(store, tenant, KINDS.campaign, query);
      const data: CampaignDocument[] = [];
      // One at a time, so that a long page cannot take the whole pool.
      for (const upload of page.data) data.push(await presentCampaign(store, tenant, upload));
      return { ...page, data };
    },
  );

  app.get(
    "/v1/campaigns/:id",
    {
      config: { scope: "read" },
      schema: { ...byId, operationId: "getCampaign", summary: "Read a campaign's progress and live counts" },
    },
    ({ caller, params }) => read(caller.tenant, params.id),
  );

  app.post(
    "/v1/campaigns/:id/cancel",
    {
      config: { scope: "send" },
      schema: {
        ...byId,
        operationId: "cancelCampaign",
        summary: "Stop loading, and cancel the messages that wait",
      },
    },
    async ({ caller: { tenant, key }, params }) => {
      const { id } = await findUpload(store, tenant, "campaign", params.id);
      await store.transact(async (tx) => {
        await cancelCampaign(tx, { id, key });
        await cancelStep(tx, { id, key });
      });
      return read(tenant, id);
    },
  );

  rejectedRowsRoute(app, store, "campaign");
}
