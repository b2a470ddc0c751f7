import { setTimeout as sleep } from "node:timers/promises";
import type { Tracer } from "@opentelemetry/api";
import { setGlobalErrorHandler } from "@opentelemetry/core";
import { OTLPTraceExporter as JsonExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { OTLPTraceExporter as ProtobufExporter } from "@opentelemetry/exporter-trace-otlp-proto";
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from "@opentelemetry/resources";
import { BasicTracerProvider, BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { SECOND } from "@textrail/domain";
import type { Logger } from "../log.ts";
import type { Stoppable } from "../loop.ts";

const EXPORTERS = { "http/protobuf": ProtobufExporter, "http/json": JsonExporter };
/** A collector that is down must not hold up a drain. */
const LAST_EXPORT_MS = 2 * SECOND;

export type Protocol = keyof typeof EXPORTERS;

export interface Sdk extends Stoppable {
  readonly tracer: Tracer;
}

/** The sampler, the batches and the exporter each read their own `OTEL_*` variables. */
export function startSdk(protocol: Protocol, serviceName: string, log: Logger): Sdk {
  const warn = (error: unknown): void => log.warn({ err: error }, "spans not exported");
  setGlobalErrorHandler(warn);
  const provider = new BasicTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ "service.name": serviceName }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(new EXPORTERS[protocol]())],
  });
  return {
    tracer: provider.getTracer("textrail"),
    stop: () => Promise.race([provider.shutdown().catch(warn), sleep(LAST_EXPORT_MS)]),
  };
}
