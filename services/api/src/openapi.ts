import swagger from "@fastify/swagger";
import { problemSchema } from "@textrail/schemas";
import type { FastifyInstance } from "fastify";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";

const PROBLEM = {
  description: "A problem document (RFC 9457)",
  content: { "application/problem+json": { schema: problemSchema } },
};

/** Serves `/openapi.json`, made from the schemas that the routes registered after it validate with. */
export async function serveOpenApi(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Textrail",
        version: "1",
        description: "Send texts, follow them to the handset, and manage consent.",
      },
      components: { securitySchemes: { apiKey: { type: "http", scheme: "bearer" } } },
      security: [{ apiKey: [] }],
    },
    hideUntagged: true,
    transform(input) {
      const { schema = {}, route } = input;
      const scope = route.config?.scope;
      const description = [
        schema.description,
        scope === "any" ? "Any key may call it." : `Needs the \`${scope}\` scope.`,
      ]
        .filter(Boolean)
        .join(" ");
      const response = { ...(schema.response as object), default: PROBLEM };
      return jsonSchemaTransform({ ...input, schema: { ...schema, description, response } });
    },
    transformObject: jsonSchemaTransformObject,
  });
  app.get("/openapi.json", () => app.swagger());
}
