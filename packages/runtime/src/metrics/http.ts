import { SECOND } from "@textrail/domain";
import type { FastifyInstance } from "fastify";
import { type Instruments, REQUEST_BUCKETS } from "./instruments.ts";

/** Labels come from the route's pattern, never from the URL, which may hold a number or an id. */
export function measureRequests(instruments: Instruments, app: FastifyInstance): void {
  const responses = instruments.counter("http_responses_total", "Responses, by class of status.", {
    status: ["2xx", "3xx", "4xx", "5xx"],
  });
  const durations = instruments.histogram(
    "http_request_duration_seconds",
    "Requests, by route.",
    { method: [], route: [] },
    REQUEST_BUCKETS,
  );
  app.addHook("onResponse", ({ method, routeOptions: { url: route } }, reply, done) => {
    responses.inc({ status: `${Math.floor(reply.statusCode / 100)}xx` });
    if (route) durations.observe({ method, route }, reply.elapsedTime / SECOND);
    done();
  });
}
