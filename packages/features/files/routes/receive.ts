import { createHash } from "node:crypto";
import multipart from "@fastify/multipart";
import { type Routes, validateWith } from "@textrail/api";
import { HOUR } from "@textrail/domain";
import { asProblem, currentTime, idFactory, noteHandledError, Problem } from "@textrail/runtime";
import type { Store } from "@textrail/store";
import { TABLE_LIMITS, TableError, type TableFile } from "@textrail/tables";
import type { FastifyRequest, FastifySchemaCompiler } from "fastify";
import { z } from "zod";
import { fileProblem } from "../reading/rows.ts";
import { openUploadFile, writeUploadFile } from "../store/files.ts";
import { discardUnaccepted, tidyAt } from "../store/tidy.ts";

export interface Received {
  readonly id: string;
  readonly file: TableFile;
  readonly sha256: string;
  /** The query's parameters and the form's fields. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** False once the caller has hung up. */
  isAwaited(): boolean;
}

export const MAX_UPLOADS_AT_ONCE = 8;
const FORM_LIMITS = { fields: 40, parts: 41, fieldSize: 64 * 1024, fileSize: TABLE_LIMITS.bytes + 1 };
export const MAX_REQUEST_BYTES = TABLE_LIMITS.bytes + FORM_LIMITS.parts * FORM_LIMITS.fieldSize;
/** A file is deleted by then even if the process that was receiving it has died. */
const ABANDONED_AFTER_MS = HOUR;

const nextId = idFactory();

export const fileSchema = z.string().meta({ format: "binary", description: "CSV or .xlsx" });

/** Registers routes that read their own bodies, with {@link receiving}. A body's schema only documents it. */
export function withUploads(app: Routes, register: (app: Routes) => void): void {
  app.register(async (scope: Routes) => {
    scope.removeAllContentTypeParsers();
    // A file's first bytes say what it is, more reliably than its sender does.
    scope.addContentTypeParser("*", (_request, _body, done) => done(null));
    await scope.register(multipart, { limits: FORM_LIMITS });
    scope.setValidatorCompiler(((route) =>
      route.httpPart === "body"
        ? () => true
        : validateWith(route)) satisfies FastifySchemaCompiler<z.ZodType>);
    register(scope);
  });
}

/** Stores the request's file for `use`, and has it deleted unless `use` accepts it as an upload. */
export async function receiving<Result>(
  store: Store,
  request: FastifyRequest,
  prefix: string,
  use: (received: Received) => Promise<Result>,
): Promise<Result> {
  if (Number(request.headers["content-length"]) > MAX_REQUEST_BYTES) throw tooLarge();
  const id = nextId(prefix, currentTime());
  await store.query(tidyAt, id, currentTime() + ABANDONED_AFTER_MS);
  try {
    return await use(await receive(store, request, id));
  } catch (error) {
    throw error instanceof TableError ? fileProblem(error) : error;
  } finally {
    // Should this fail, the file is still deleted as abandoned.
    await store
      .query((sql) => discardUnaccepted(sql, id))
      .catch((error) => noteHandledError(store.log, "cleanup_failed", error));
  }
}

async function receive(store: Store, request: FastifyRequest, id: string): Promise<Received> {
  const fields = new Map(Object.entries(request.query as object));
  const { socket } = request;
  const hash = createHash("sha256");
  async function* body(): AsyncGenerator<Buffer> {
    let size = 0;
    try {
      const source = request.isMultipart()
        ? formFile(request, fields)
        : request.raw.iterator({ destroyOnReturn: false });
      for await (const bytes of source) {
        size += bytes.length;
        if (size > TABLE_LIMITS.bytes) throw tooLarge();
        hash.update(bytes);
        yield bytes;
      }
    } catch (error) {
      throw (
        asProblem(error) ??
        new Problem(400, "unreadable", `The upload cannot be read: ${(error as Error).message}`)
      );
    }
  }
  const size = await writeUploadFile(store, { id, tenant: request.caller.tenant.name }, body());
  return {
    id,
    file: openUploadFile(store, id, size),
    sha256: hash.digest("hex"),
    fields: Object.fromEntries(fields),
    isAwaited: () => !socket.destroyed,
  };
}

/** Yields the form's file, and collects the fields that come before and after it. */
async function* formFile(request: FastifyRequest, fields: Map<string, unknown>): AsyncGenerator<Buffer> {
  let hasFile = false;
  for await (const part of request.parts({ isPartAFile: (name) => name === "file" })) {
    const name = part.fieldname;
    if (part.type === "file" ? hasFile : fields.has(name)) throw invalidField(name, "is given twice");
    if (part.type === "file") {
      hasFile = true;
      yield* part.file;
    } else {
      if (part.valueTruncated) throw invalidField(name, `is over ${FORM_LIMITS.fieldSize} bytes`);
      // Browsers turn each line break of a field into CRLF, which would cost a character more in every text.
      fields.set(name, typeof part.value === "string" ? part.value.replaceAll("\r\n", "\n") : part.value);
    }
  }
  if (!hasFile) throw invalidField("file", "is missing");
}

function invalidField(name: string, fault: string): Problem {
  const field = name.slice(0, 200);
  return new Problem(422, "invalid_field", `${field} ${fault}.`, field);
}

function tooLarge(): Problem {
  return new Problem(413, "file_too_large", `The file has more than ${TABLE_LIMITS.bytes} bytes.`, "file");
}
