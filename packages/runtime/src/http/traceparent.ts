import type { FastifyRequest } from "fastify";

/** The W3C trace context of each request that is being traced. Empty while tracing is off. */
export const traceparents: WeakMap<FastifyRequest, string> = new WeakMap();
