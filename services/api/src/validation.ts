import { invalidInput, Problem } from "@textrail/runtime";
import type { FastifyInstance, FastifySchemaCompiler } from "fastify";
import type { z } from "zod";
import { checkJsonBounds, checkListBounds } from "./bounds.ts";

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Requests are checked against their zod schemas. Responses are checked by the types, and by the tests. */
export function useZod(app: FastifyInstance): void {
  app.setValidatorCompiler(validateWith);
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<Buffer>(
    "application/json",
    { parseAs: "buffer" },
    async (_request: unknown, body: Buffer) => readJson(body),
  );
}

export const validateWith = (({ schema }) =>
  (data) => {
    try {
      return { value: parse(schema, data) };
    } catch (error) {
      return { error: error as Error };
    }
  }) satisfies FastifySchemaCompiler<z.ZodType>;

/** Throws a 422 that names the field. */
export function parse<Schema extends z.ZodType>(schema: Schema, data: unknown): z.output<Schema> {
  checkListBounds(schema, data);
  const result = schema.safeParse(data);
  if (!result.success) throw invalidInput(result.error);
  return result.data;
}

function readJson(body: Buffer): unknown {
  if (body.length === 0) return undefined;
  checkJsonBounds(body);
  let text: string;
  try {
    text = utf8.decode(body);
  } catch {
    throw new Problem(400, "invalid_json", "The body is not valid UTF-8.");
  }
  try {
    return JSON.parse(text, text.includes("__proto__") ? refuseProtoKey : undefined);
  } catch (error) {
    throw new Problem(400, "invalid_json", `The body is not valid JSON: ${(error as Error).message}`);
  }
}

/** Validation would drop such a key without a word. */
function refuseProtoKey(key: string, value: unknown): unknown {
  if (key === "__proto__") throw new Error("__proto__ cannot be a key");
  return value;
}

export function sorted(fields: object): [string, unknown][] {
  return Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1));
}
