import { maxHeaderSize } from "node:http";
import type { Socket } from "node:net";
import { finished } from "node:stream";
import {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  fastify,
} from "fastify";
import type { Logger } from "../log.ts";
import { asProblem, Problem } from "./problem.ts";

export const USUAL_BODY_BYTES = 256 * 1024;
/** Longer than the usual load balancer's 60 s, so that it is never we who close a connection under a request. */
const KEEP_ALIVE_MS = 75_000;
const IDLE_SWEEP_MS = 500;
const DISCARD_BODY_MS = 30_000;
const MAX_CONNECTIONS = 10_000;
/** Long enough to upload the largest file. */
const REQUEST_TIMEOUT_MS = 10 * 60_000;

/** The one HTTP server of a process. Requests are not logged, since their URLs may hold phone numbers. */
export function createServer(log: Logger): FastifyInstance {
  const fail = async (
    error: FastifyError,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<FastifyReply> => {
    if (!request.raw.complete) await discardBody(request, reply);
    const problem = asProblem(error) ?? unreadable(error, request);
    if (!problem) log.error({ err: error, route: request.routeOptions.url }, "request failed");
    return sendProblem(
      reply,
      problem ?? new Problem(500, "internal_error", "Textrail failed; its log says why."),
    );
  };
  const app = fastify({
    bodyLimit: USUAL_BODY_BYTES,
    keepAliveTimeout: KEEP_ALIVE_MS,
    requestTimeout: REQUEST_TIMEOUT_MS,
    // A request that has reached us while we drain is served: providers rarely send one twice.
    return503OnClosing: false,
    routerOptions: { maxParamLength: 300 },
    frameworkErrors: fail,
    clientErrorHandler: refuseConnection,
  });
  app.server.maxConnections = MAX_CONNECTIONS;
  // Node closes idle connections once, and would then keep alive those that were busy at that moment.
  app.addHook("preClose", async () => {
    const sweep = setInterval(() => app.server.closeIdleConnections(), IDLE_SWEEP_MS).unref();
    app.server.once("close", () => clearInterval(sweep));
  });
  app.setErrorHandler(fail);
  app.setNotFoundHandler((request, reply) =>
    sendProblem(reply, new Problem(404, "not_found", `This server has no such route for ${request.method}.`)),
  );
  return app;
}

/** Closing a connection under a caller who is still writing resets it, and they never see our answer. */
async function discardBody({ raw }: FastifyRequest, reply: FastifyReply): Promise<void> {
  reply.removeHeader("connection");
  const giveUp = setTimeout(() => raw.complete || raw.socket.destroy(), DISCARD_BODY_MS).unref();
  const discarded = new Promise<void>((resolve) => finished(raw, () => resolve(clearTimeout(giveUp))));
  raw.unpipe().removeAllListeners("readable").resume();
  // This caller has asked us to close as soon as we have answered.
  if (!reply.raw.shouldKeepAlive) await discarded;
}

function unreadable(error: FastifyError, request: FastifyRequest): Problem | null {
  if (error.statusCode === 413) {
    return new Problem(
      413,
      "too_large",
      `The request is over this route's limit of ${request.routeOptions.bodyLimit} bytes.`,
    );
  }
  if (error.statusCode === 415) {
    return new Problem(
      400,
      "unsupported_content_type",
      "This route cannot read that Content-Type; JSON needs application/json.",
    );
  }
  const isCallers = error.statusCode !== undefined && error.statusCode >= 400 && error.statusCode < 500;
  return isCallers ? new Problem(400, "unreadable", error.message) : null;
}

function sendProblem(reply: FastifyReply, problem: Problem): FastifyReply {
  if ((problem.status === 429 || problem.status === 503) && !reply.hasHeader("retry-after"))
    reply.header("retry-after", "1");
  if (problem.status === 401) reply.header("www-authenticate", "Bearer");
  return reply
    .code(problem.status)
    .type("application/problem+json")
    .send(JSON.stringify(problem.toDocument()));
}

const PARSER_PROBLEMS: Readonly<Record<string, Problem>> = {
  HPE_HEADER_OVERFLOW: new Problem(431, "too_large", `The URL and headers are over ${maxHeaderSize} bytes.`),
  ERR_HTTP_REQUEST_TIMEOUT: new Problem(408, "request_timeout", "The request took too long to arrive."),
};

/** For what Node's parser refuses. Without `Connection: close`, the caller's next request would be lost on it. */
function refuseConnection({ code }: { code: string }, socket: Socket): void {
  const problem = PARSER_PROBLEMS[code] ?? new Problem(400, "unreadable", "The request is not valid HTTP.");
  const document = problem.toDocument();
  const body = JSON.stringify(document);
  const head = [
    `HTTP/1.1 ${document.status} ${document.title}`,
    "Connection: close",
    "Content-Type: application/problem+json",
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  if (socket.writable) socket.write(`${head.join("\r\n")}\r\n\r\n${body}`);
  socket.destroy();
}

/** The W3C trace context of each request that is being traced. Empty while tracing is off. */
export const traceparents: WeakMap<FastifyRequest, string> = new WeakMap();
