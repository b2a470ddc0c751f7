import {
  type ApiContext,
  type Caller,
  operationsUnder,
  parse,
  type Routes,
  searchPage,
  totalsOf,
  withLatestSettings,
} from "@textrail/api";
import { DAY, DEFAULTS } from "@textrail/domain";
import { currentTime, Problem } from "@textrail/runtime";
import {
  idempotencyKeySchema,
  idParamsSchema,
  pageOf,
  pageQuerySchema,
  type Totals,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { readStats, type Store } from "@textrail/store";
import { inspectTable } from "@textrail/tables";
import { z } from "zod";
import { campaignReading } from "../reading/campaign.ts";
import { readBatches } from "../reading/rows.ts";
import {
  type CampaignDocument,
  type CampaignPreview,
  type CampaignRequest,
  campaignPreviewSchema,
  campaignRequestSchema,
  campaignSchema,
} from "../schemas/campaigns.ts";
import { fileOptionsSchema } from "../schemas/imports.ts";
import { cancelCampaign, cancelStep } from "../store/campaign-messages.ts";
import { listUploads, type Upload, uploadRequestId } from "../store/uploads.ts";
import { accept, findRepeatedUpload, findUpload, KINDS } from "./accept.ts";
import { previewCampaign } from "./campaign-preview.ts";
import {
  fileSchema,
  MAX_REQUEST_BYTES,
  MAX_UPLOADS_AT_ONCE,
  type Received,
  receiving,
  withUploads,
} from "./receive.ts";
import { presentUpload, rejectedRowsRoute } from "./reports.ts";

const byId = { params: idParamsSchema, response: { 200: campaignSchema } };

const operation = operationsUnder("Campaigns");

export function campaignRoutes(app: Routes, { store }: ApiContext): void {
  const read = async (tenant: Tenant, id: string): Promise<CampaignDocument> =>
    presentCampaign(store, tenant, await findUpload(store, tenant, "campaign", id));

  withUploads(app, (uploads) =>
    uploads.post(
      "/v1/campaigns",
      operation(
        "createCampaign",
        {
          scope: "send",
          testKey: "test data",
          records: ["action.campaign_started"],
          maxBodyBytes: MAX_REQUEST_BYTES,
          atOnce: MAX_UPLOADS_AT_ONCE,
          takesOwnTurns: true,
        },
        "Text everyone in a file, or preview doing so",
        {
          description:
            "Answers 202 once the whole file is committed, and 200 to a dry run or a repeated Idempotency-Key.",
          headers: z.object({ "idempotency-key": idempotencyKeySchema.optional() }),
          querystring: fileOptionsSchema,
          consumes: ["multipart/form-data"],
          body: campaignRequestSchema.extend({ file: fileSchema }),
          response: { 202: campaignSchema, 200: z.union([campaignSchema, campaignPreviewSchema]) },
        },
      ),
      async (http, reply) => {
        if (!http.isMultipart())
          throw new Problem(400, "unsupported_content_type", "A campaign is sent as multipart/form-data.");
        const { status, body } = await receiving(store, http, "cmp", async (received) =>
          createCampaign(
            store,
            await withLatestSettings(store, http.caller),
            received,
            http.headers["idempotency-key"],
          ),
        );
        return reply.code(status).send(body);
      },
    ),
  );

  app.get(
    "/v1/campaigns",
    operation(
      "listCampaigns",
      { scope: "read", testKey: "test data", records: [] },
      "List campaigns, newest first",
      {
        querystring: pageQuerySchema,
        response: { 200: pageOf(campaignSchema) },
      },
    ),
    async ({ caller: { tenant }, query }) => {
      const page = await searchPage(
        store,
        listUploads,
        { tenant: tenant.name, kinds: KINDS.campaign },
        query,
      );
      const data: CampaignDocument[] = [];
      // One at a time, so that a long page cannot take the whole pool.
      for (const upload of page.data) data.push(await presentCampaign(store, tenant, upload));
      return { ...page, data };
    },
  );

  app.get(
    "/v1/campaigns/:id",
    operation(
      "getCampaign",
      { scope: "read", testKey: "test data", records: [] },
      "Read a campaign's progress and live counts",
      { ...byId },
    ),
    ({ caller, params }) => read(caller.tenant, params.id),
  );

  app.post(
    "/v1/campaigns/:id/cancel",
    operation(
      "cancelCampaign",
      { scope: "send", testKey: "test data", records: ["action.campaign_canceled"], repeatable: true },
      "Stop loading, and cancel the messages that wait",
      { ...byId },
    ),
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

type Answer =
  | { readonly status: 200 | 202; readonly body: CampaignDocument }
  | { readonly status: 200; readonly body: CampaignPreview };

/** Previews a received file, or queues it as a campaign. */
async function createCampaign(
  store: Store,
  caller: Caller,
  received: Received,
  idempotencyKey: string | undefined,
): Promise<Answer> {
  const { tenant } = caller;
  const { dry_run, priority: _, ...given } = parse(campaignRequestSchema, received.fields);
  const request = { ...given, category: given.category ?? DEFAULTS.message.category };
  if (request.body === undefined && request.template === undefined && !request.media_urls?.length)
    throw new Problem(422, "empty_body", "Give a body, a template or media_urls.", "body");
  const order = { kind: "campaign", mode: null, request, idempotencyKey } as const;
  const repeat = !dry_run && (await findRepeatedUpload(store, tenant, received, order));
  if (repeat) return { status: 200, body: await presentCampaign(store, tenant, repeat) };

  const reading = campaignReading(store, tenant, request, currentTime());

  if (dry_run) {
    const figures = await previewCampaign(store, tenant, received, reading);
    return { status: 200, body: { ...figures, category: request.category } };
  }
  const { lines } = await inspectTable(received.file, reading.options);
  // Drafting the first rows refuses a bad message option now, rather than after the 202.
  for await (const _batch of readBatches(received.file, reading)) break;
  const pinned = Object.fromEntries(
    Object.entries(tenant.templates).filter(([name]) => name === request.template),
  );
  const { status, upload } = await accept(store, caller, received, { ...order, lines, extra: { pinned } });
  return { status, body: await presentCampaign(store, tenant, upload) };
}

async function presentCampaign(store: Store, tenant: Tenant, upload: Upload): Promise<CampaignDocument> {
  const { id, createdAt } = upload;
  // A day to spare at either end, for the clock of the process that loads it.
  const period = { since: createdAt.getTime() - DAY, until: currentTime() + DAY };
  const sums = await store.read((reader) =>
    readStats(reader, { tenants: [tenant.name], ...period, by: ["status"], campaign: id }),
  );
  const [request] = (await store.contents<CampaignRequest>([uploadRequestId(id)])).values();
  const totals = totalsOf(sums, tenant.pricing.currency);
  return {
    ...(await presentUpload(store, upload)),
    status: statusOf(upload, totals),
    body: request?.body ?? null,
    template: request?.template ?? null,
    ...totals,
  };
}

function statusOf({ status }: Upload, { messages }: Totals): CampaignDocument["status"] {
  if (status === "running") return "loading";
  return status === "completed" && messages.queued + messages.sending > 0 ? "sending" : status;
}
