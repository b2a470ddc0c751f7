import swagger from "@fastify/swagger";
import { subjectsOf } from "@textrail/messaging";
import { problemSchema, webhookPayloadSchema } from "@textrail/schemas";
import type { FastifyInstance, FastifySchema } from "fastify";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";
import type { ApiContext } from "./context.ts";
import { addExamples } from "./examples/add-examples.ts";
import { PROBLEM_DESCRIPTION, PROCESS_PATHS } from "./process-paths.ts";

const PROBLEM = {
  description: PROBLEM_DESCRIPTION,
  content: { "application/problem+json": { schema: problemSchema } },
};

const INTRODUCTION = `Send texts, follow them to the handset, and manage consent.

Start with [Send a message](#post-/v1/messages). To try a route here, set an API key under [Authentication](#auth).
**Try** makes a real request to this server, so it can text a real person. A test key, or \`textrail dev\`, texts nobody.`;

/** A reference lists these groups first, and the others as their routes were registered. */
const FIRST_TAGS = [
  "Messages",
  "Contacts",
  "Inbound",
  "One-time codes",
  "Alerts",
  "Templates",
  "Webhooks",
  "Keys",
];

/** Serves `/openapi.json`, made from the schemas that the routes registered after it validate with. */
export async function serveOpenApi(app: FastifyInstance, { features, store }: ApiContext): Promise<void> {
  // No route answers with it. Being named puts it among the components.
  webhookPayloadSchema(subjectsOf(store.features));
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Textrail",
        version: "1",
        description: INTRODUCTION,
      },
      tags: FIRST_TAGS.map((name) => ({ name })),
      components: { securitySchemes: { apiKey: { type: "http", scheme: "bearer" } } },
      security: [{ apiKey: [] }],
      paths: PROCESS_PATHS,
    },
    hideUntagged: true,
    transform(input) {
      const { schema = {}, route } = input;
      const { scope, testKey, records, maxBodyBytes, repeatable } = route.config?.terms ?? {};
      const terms = { scope, test_key: testKey, records, max_body_bytes: maxBodyBytes, repeatable };
      const description = [
        schema.description,
        scope === "any" ? "Any key may call it." : `Needs the \`${scope}\` scope.`,
      ]
        .filter(Boolean)
        .join(" ");
      const response = { ...(schema.response as object), default: PROBLEM };
      const described = { ...schema, description, response, "x-textrail": terms };
      return toJsonSchemas({ ...input, schema: described });
    },
    transformObject: (input) => withOptionalBodies(jsonSchemaTransformObject(input)),
  });
  let document: object | undefined;
  app.get(
    "/openapi.json",
    () =>
      (document ??= addExamples(
        app.swagger(),
        features.map(({ examples }) => examples),
      )),
  );
}

/** The library converts a response that has several media types, but not such a request body. */
function toJsonSchemas(
  input: Parameters<typeof jsonSchemaTransform>[0],
): ReturnType<typeof jsonSchemaTransform> {
  const { body, ...rest } = input.schema as FastifySchema & {
    body?: { content?: Record<string, { schema: unknown }> };
  };
  if (!body?.content) return jsonSchemaTransform(input);
  const content = Object.entries(body.content).map(([type, { schema }]) => [
    type,
    { schema: jsonSchemaTransform({ ...input, schema: { body: schema } }).schema.body },
  ]);
  const { schema, url } = jsonSchemaTransform({ ...input, schema: rest });
  return { schema: { ...schema, body: { content: Object.fromEntries(content) } }, url };
}

interface Operation {
  readonly requestBody?: {
    required?: boolean;
    content: Record<string, { schema?: { anyOf?: { type?: string }[] } }>;
  };
}

/** The library marks every body as required. One whose schema takes null may be left out. */
function withOptionalBodies<Document extends object>(document: Document): Document {
  const { paths } = document as { paths: Record<string, Record<string, Operation>> };
  for (const { requestBody } of Object.values(paths).flatMap((methods) => Object.values(methods))) {
    const forms = requestBody?.content["application/json"]?.schema?.anyOf;
    if (requestBody && forms?.some(({ type }) => type === "null")) requestBody.required = false;
  }
  return document;
}
