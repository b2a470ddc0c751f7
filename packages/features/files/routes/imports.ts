import { type ApiContext, type Caller, operationsUnder, parse, type Routes, searchPage } from "@textrail/api";
import { DEFAULTS, toRfc3339 } from "@textrail/domain";
import { readOptOuts } from "@textrail/messaging";
import { Problem } from "@textrail/runtime";
import { idempotencyKeySchema, idParamsSchema, pageOf } from "@textrail/schemas";
import type { Store } from "@textrail/store";
import { inspectTable } from "@textrail/tables";
import { z } from "zod";
import { limitReading, optOutReading } from "../reading/imports.ts";
import type { RowReading } from "../reading/rows.ts";
import {
  type ImportDocument,
  type ImportRequest,
  importQuerySchema,
  importRequestSchema,
  importSchema,
  type UploadPreview,
  uploadPreviewSchema,
} from "../schemas/imports.ts";
import { listUploads, type Upload } from "../store/uploads.ts";
import { accept, findUpload, KINDS, previewFile } from "./accept.ts";
import {
  fileSchema,
  MAX_REQUEST_BYTES,
  MAX_UPLOADS_AT_ONCE,
  type Received,
  receiving,
  withUploads,
} from "./receive.ts";
import { CSV_RESPONSE, presentUpload, rejectedRowsRoute, sendCsv } from "./reports.ts";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const operation = operationsUnder("Imports");

export function importRoutes(app: Routes, { store }: ApiContext): void {
  withUploads(app, (uploads) =>
    uploads.post(
      "/v1/imports",
      operation(
        "createImport",
        {
          scope: "admin",
          testKey: "refused",
          records: ["action.import_started"],
          maxBodyBytes: MAX_REQUEST_BYTES,
          atOnce: MAX_UPLOADS_AT_ONCE,
          takesOwnTurns: true,
        },
        "Import an opt-out list or a limit table",
        {
          description:
            "Answers 202 once the whole file is committed, and 200 to a dry run or a repeated Idempotency-Key.",
          headers: z.object({ "idempotency-key": idempotencyKeySchema.optional() }),
          querystring: importRequestSchema,
          body: {
            content: {
              "text/csv": { schema: fileSchema },
              [XLSX]: { schema: fileSchema },
              "application/octet-stream": { schema: fileSchema },
              "multipart/form-data": { schema: z.object({ file: fileSchema }) },
            },
          },
          response: { 202: importSchema, 200: z.union([importSchema, uploadPreviewSchema]) },
        },
      ),
      async (http, reply) => {
        const { status, body } = await receiving(store, http, "imp", (received) =>
          createImport(store, http.caller, received, http.headers["idempotency-key"]),
        );
        return reply.code(status).send(body);
      },
    ),
  );

  app.get(
    "/v1/imports",
    operation(
      "listImports",
      { scope: "read", testKey: "test data", records: [] },
      "List imports, newest first",
      {
        querystring: importQuerySchema,
        response: { 200: pageOf(importSchema) },
      },
    ),
    async ({ caller, query }) => {
      const kinds = query.type ? [query.type] : KINDS.import;
      const page = await searchPage(store, listUploads, { tenant: caller.tenant.name, kinds }, query);
      const data: ImportDocument[] = [];
      // One at a time, so that a long page cannot take the whole pool.
      for (const upload of page.data) data.push(await presentImport(store, upload));
      return { ...page, data };
    },
  );

  app.get(
    "/v1/imports/:id",
    operation(
      "getImport",
      { scope: "read", testKey: "test data", records: [] },
      "Read an import's progress",
      {
        params: idParamsSchema,
        response: { 200: importSchema },
      },
    ),
    async ({ caller, params }) =>
      presentImport(store, await findUpload(store, caller.tenant, "import", params.id)),
  );

  rejectedRowsRoute(app, store, "import");

  app.get(
    "/v1/opt-outs",
    operation(
      "exportOptOuts",
      { scope: "read", testKey: "test data", records: [] },
      "Download everyone who has opted out",
      {
        description: "An erased person's row has no phone number, and the note `erased`.",
        response: CSV_RESPONSE,
      },
    ),
    async ({ caller }, reply) =>
      sendCsv(reply, "opt-outs", readOptOuts(store, caller.tenant.name), {
        phone: ({ phone }) => phone ?? null,
        opted_out_at: ({ at }) => (at === null ? null : toRfc3339(at)),
        note: ({ phone }) => (phone ? null : "erased"),
      }),
  );
}

/** Previews a received file, or queues it as an import. */
async function createImport(
  store: Store,
  caller: Caller,
  received: Received,
  idempotencyKey: string | undefined,
): Promise<{ status: 200 | 202; body: ImportDocument | UploadPreview }> {
  const { dry_run, ...request } = withMode(parse(importRequestSchema, received.fields));
  const read = request.type === "limits" ? limitReading : optOutReading;
  const usual = read(store, caller.tenant, request);
  // These are asked about now, and not on loading, where nobody could answer.
  const questions = {
    hiddenRows: request.hidden_rows ?? "ask",
    refuseLog: request.type === "opt_outs",
  } as const;
  const reading: RowReading<{ contactId: string }> = {
    ...usual,
    options: { ...usual.options, ...questions },
  };
  if (dry_run) return { status: 200, body: await previewFile(store, received, reading) };

  const { lines } = await inspectTable(received.file, reading.options);
  const order = { kind: request.type, mode: request.mode ?? null, lines, request, idempotencyKey };
  const { status, upload } = await accept(store, caller, received, order);
  return { status, body: await presentImport(store, upload) };
}

async function presentImport(store: Store, upload: Upload): Promise<ImportDocument> {
  const { kind: type, mode, status } = upload;
  return { ...(await presentUpload(store, upload)), type, mode, status } as ImportDocument;
}

function withMode(request: ImportRequest): ImportRequest {
  if (request.type === "limits") return { ...request, mode: request.mode ?? DEFAULTS.import.mode };
  const stray = (["mode", "limit_column"] as const).find((field) => request[field] !== undefined);
  if (stray) throw new Problem(422, "invalid_field", `${stray} is only for type=limits.`, stray);
  return request;
}
