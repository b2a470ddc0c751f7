import { toRfc3339 } from "@textrail/domain";
import {
  idempotencyKeySchema,
  idParamsSchema,
  importQuerySchema,
  importRequestSchema,
  importSchema,
  pageOf,
  uploadPreviewSchema,
} from "@textrail/schemas";
import { readOptOuts } from "@textrail/store";
import { z } from "zod";
import type { ApiContext, Routes } from "../context.ts";
import { findUpload, KINDS } from "../uploads/accept.ts";
import { fileSchema, receiving, withUploads } from "../uploads/receive.ts";
import { CSV_RESPONSE, pageOfUploads, rejectedRowsRoute, sendCsv } from "../uploads/reports.ts";
import { createImport, presentImport } from "./create.ts";

const tags = ["Imports"];
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export function importRoutes(app: Routes, { store }: ApiContext): void {
  withUploads(app, (uploads) =>
    uploads.post(
      "/v1/imports",
      {
        config: { scope: "admin" },
        schema: {
          operationId: "createImport",
          tags,
          summary: "Import an opt-out list or a limit table",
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
      },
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
    {
      config: { scope: "read" },
      schema: {
        operationId: "listImports",
        tags,
        summary: "List imports, newest first",
        querystring: importQuerySchema,
        response: { 200: pageOf(importSchema) },
      },
    },
    async ({ caller, query }) => {
      const page = await pageOfUploads(store, caller.tenant, query.type ? [query.type] : KINDS.import, query);
      return { ...page, data: page.data.map(presentImport) };
    },
  );

  app.get(
    "/v1/imports/:id",
    {
      config: { scope: "read" },
      schema: {
        operationId: "getImport",
        tags,
        summary: "Read an import's progress",
        params: idParamsSchema,
        response: { 200: importSchema },
      },
    },
    async ({ caller, params }) => presentImport(await findUpload(store, caller.tenant, "import", params.id)),
  );

  rejectedRowsRoute(app, store, "import");

  app.get(
    "/v1/opt-outs",
    {
      config: { scope: "read" },
      schema: {
        operationId: "exportOptOuts",
        tags,
        summary: "Download everyone who has opted out",
        description: "An erased person's row has no phone number, and the note `erased`.",
        response: CSV_RESPONSE,
      },
    },
    async ({ caller }, reply) =>
      sendCsv(reply, "opt-outs", readOptOuts(store, caller.tenant.name), {
        phone: ({ phone }) => phone ?? null,
        opted_out_at: ({ at }) => (at === null ? null : toRfc3339(at)),
        note: ({ phone }) => (phone ? null : "erased"),
      }),
  );
}
