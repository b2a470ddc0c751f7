import type { FastifyDynamicSwaggerOptions } from "@fastify/swagger";

type Paths = NonNullable<NonNullable<FastifyDynamicSwaggerOptions["openapi"]>["paths"]>;
type Content = Record<string, object>;

const TEXT = { schema: { type: "string" } } as const;
const OBJECT = { schema: { type: "object" } } as const;

const ACCOUNT = {
  in: "path",
  name: "account",
  required: true,
  description: "Its name in the settings",
  ...TEXT,
} as const;
const SECRET = { in: "query", name: "secret", description: "A gateway's webhook_secret", ...TEXT } as const;

export const PROBLEM_DESCRIPTION = "A problem document (RFC 9457)";

/** The 200 with this content, and the problem document. */
function responses(
  description: string,
  content: Content,
): Record<string, { description: string; content: Content }> {
  const problem = { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } };
  return { 200: { description, content }, default: { description: PROBLEM_DESCRIPTION, content: problem } };
}

function status(value: string): Content {
  const properties = { status: { type: "string", enum: [value] } };
  return { "application/json": { schema: { type: "object", properties, required: ["status"] } } };
}

/** The routes that the api service does not serve itself, and that may be in other processes. */
export const PROCESS_PATHS: Paths = {
  "/healthz": {
    get: {
      operationId: "getHealth",
      tags: ["Processes"],
      summary: "See whether the process is alive",
      description: "On every process. Needs no key.",
      security: [],
      responses: responses("It is alive", status("ok")),
    },
  },
  "/readyz": {
    get: {
      operationId: "getReadiness",
      tags: ["Processes"],
      summary: "See whether the process can take requests",
      description: "On every process. Needs no key. Answers 503 while it drains, or cannot reach Postgres.",
      security: [],
      responses: responses("It is ready", status("ready")),
    },
  },
  "/metrics": {
    get: {
      operationId: "getMetrics",
      tags: ["Processes"],
      summary: "Read the process's Prometheus metrics",
      description: "On every process. Needs the operator key.",
      responses: responses("Prometheus's text format", { "text/plain": TEXT }),
    },
  },
  "/webhooks/{account}": {
    get: {
      operationId: "receiveGatewayWebhook",
      tags: ["Providers"],
      summary: "Take a receipt or an inbound text from a gateway that calls by GET",
      description:
        "On the ingester. Needs the account's webhook_secret, or a callback URL's own mac: 403 without.",
      security: [],
      parameters: [ACCOUNT, SECRET],
      responses: responses("It is committed", { "text/plain": TEXT }),
    },
    post: {
      operationId: "receiveProviderWebhook",
      tags: ["Providers"],
      summary: "Take a receipt, an inbound text or a call event from a provider",
      description: "On the ingester. Needs the provider's signature in place of a key: 403 if it is wrong.",
      security: [],
      parameters: [
        ACCOUNT,
        SECRET,
        { in: "header", name: "x-twilio-signature", ...TEXT },
        { in: "header", name: "telnyx-signature-ed25519", ...TEXT },
        { in: "header", name: "telnyx-timestamp", ...TEXT },
      ],
      requestBody: { content: { "application/x-www-form-urlencoded": OBJECT, "application/json": OBJECT } },
      responses: responses("It is committed: TwiML for Twilio, JSON for Telnyx, and otherwise plain text", {
        "text/plain": TEXT,
        "text/xml": TEXT,
        "application/json": OBJECT,
      }),
    },
  },
};
