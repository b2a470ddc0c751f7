import { Readable } from "node:stream";
import { operationsUnder, type Routes } from "@textrail/api";
import { Problem } from "@textrail/runtime";
import { idParamsSchema } from "@textrail/schemas";
import type { Store } from "@textrail/store";
import { csvLine } from "@textrail/tables";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import { presentWarnings } from "../reading/warnings.ts";
import type { UploadDocument } from "../schemas/imports.ts";
import { readRejectedRows } from "../store/rows.ts";
import type { Upload } from "../store/uploads.ts";
import { readWarnings } from "../store/warnings.ts";
import { findUpload } from "./accept.ts";

export const CSV_RESPONSE = {
  200: { description: "A CSV file", content: { "text/csv": { schema: z.string() } } },
};

/** Without it, Excel reads UTF-8 as its local code page. */
const BYTE_ORDER_MARK = "\ufeff";

export async function presentUpload(store: Store, upload: Upload): Promise<UploadDocument> {
  const { id, accepted, rejected, duplicates, line, lines, problem } = upload;
  const share = lines ? Math.min(1, Math.floor((line / lines) * 1000) / 1000) : null;
  return {
    id,
    rows: { total: accepted + rejected, accepted, rejected },
    duplicates,
    warnings: line > 0 && upload.hasContent ? presentWarnings(await readWarnings(store, id)) : [],
    progress: upload.status === "completed" ? 1 : share,
    problem,
    created_by: upload.createdBy,
    created_at: upload.createdAt.toISOString(),
    finished_at: upload.finishedAt?.toISOString() ?? null,
  };
}

/** Streams at the reader's pace. A failure part of the way breaks the connection, so no short file looks whole. */
export function sendCsv<Row>(
  reply: FastifyReply,
  name: string,
  batches: AsyncIterable<readonly Row[]>,
  columns: Readonly<Record<string, (row: Row) => string | number | null>>,
): FastifyReply {
  const cells = Object.values(columns);
  async function* lines(): AsyncGenerator<string> {
    let head = BYTE_ORDER_MARK + csvLine(Object.keys(columns));
    for await (const rows of batches) {
      yield head + rows.map((row) => csvLine(cells.map((cell) => cell(row)))).join("");
      head = "";
    }
    yield head;
  }
  return reply
    .type("text/csv; charset=utf-8")
    .header("content-disposition", `attachment; filename="${name}.csv"`)
    .send(Readable.from(lines(), { objectMode: false }));
}

export function rejectedRowsRoute(app: Routes, store: Store, what: "import" | "campaign"): void {
  const name = what === "import" ? "Import" : "Campaign";
  const operation = operationsUnder(`${name}s`);
  app.get(
    `/v1/${what}s/:id/rejected`,
    operation(
      `get${name}RejectedRows`,
      { scope: "read", testKey: "test data", records: [] },
      "Download the rows that were left out: line, cause and value",
      { params: idParamsSchema, response: CSV_RESPONSE },
    ),
    async ({ caller, params }, reply) => {
      const { id, hasContent, rejected, duplicates } = await findUpload(
        store,
        caller.tenant,
        what,
        params.id,
      );
      if (rejected + (what === "campaign" ? duplicates : 0) > 0 && !hasContent)
        throw new Problem(
          410,
          "past_retention",
          "The rejected rows are past the tenant's retention.content_days.",
        );
      return sendCsv(reply, `${id}-rejected`, readRejectedRows(store, id), {
        line: (row) => row.line,
        cause: (row) => row.cause,
        value: (row) => row.value,
      });
    },
  );
}
