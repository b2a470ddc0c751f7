import type { FastifyInstance } from "fastify";
import { HANDLED_ERRORS, handledErrorCounts } from "../handled-errors.ts";
import { bearerKey, keyDigest } from "../http/bearer.ts";
import { Problem } from "../http/problem.ts";
import type { Logger } from "../log.ts";
import { type GaugeSources, gaugeReader } from "./gauges.ts";
import { Instruments, measureRequests } from "./instruments.ts";
import { measureProcess } from "./process.ts";

export type { GaugeSources, Reading } from "./gauges.ts";
export { Instruments, REQUEST_BUCKETS } from "./instruments.ts";

/** Serves `/metrics`, and measures the routes that are added to `app` after it. */
export function serveMetrics(
  app: FastifyInstance,
  operatorKey: string | undefined,
  services: readonly string[],
  sources: GaugeSources,
  log: Logger,
): Instruments {
  const instruments = new Instruments();
  const { registry } = instruments;
  const readGauges = gaugeReader(instruments, sources, log);
  const running = instruments.gauge("service_running", "1 for each service of this process.", ["service"]);
  for (const service of services) running.set({ service }, 1);
  const setbacks = instruments.counter("setbacks_total", "Errors that were retried or passed over.", {
    kind: HANDLED_ERRORS,
  });
  measureProcess(registry);
  measureRequests(instruments, app);

  app.get("/metrics", async (request, reply) => {
    if (!operatorKey) throw new Problem(401, "unauthorized", "Set OPERATOR_KEY to read the metrics.");
    if (keyDigest(bearerKey(request)) !== keyDigest(operatorKey))
      throw new Problem(401, "unauthorized", "The metrics need the operator's key.");
    await readGauges();
    setbacks.reset();
    for (const [kind, count] of handledErrorCounts) setbacks.inc({ kind }, count);
    return reply.type(registry.contentType).send(await registry.metrics());
  });

  return instruments;
}
