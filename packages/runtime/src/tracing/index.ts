import { type Environment, SettingsError } from "../errors.ts";
import type { Logger } from "../log.ts";
import type { Protocol } from "./sdk.ts";
import type { Tracing } from "./tracing.ts";

export type { Tracing };

/** Null, with none of OpenTelemetry's SDK loaded, unless the standard variables ask for traces. */
export async function startTracing(
  env: Environment,
  serviceName: string,
  log: Logger,
): Promise<Tracing | null> {
  const protocol = wantedProtocol(env);
  if (!protocol) return null;
  // The SDK reads only the process's variables, and some may have come from `.env`.
  for (const [name, value] of Object.entries(env)) if (name.startsWith("OTEL_")) process.env[name] = value;
  const [{ startSdk }, { Tracing }] = await Promise.all([import("./sdk.ts"), import("./tracing.ts")]);
  return new Tracing(startSdk(protocol, serviceName, log));
}

export function wantedProtocol(env: Environment): Protocol | null {
  const hasEndpoint = env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT || env.OTEL_EXPORTER_OTLP_ENDPOINT;
  const exporter = env.OTEL_TRACES_EXPORTER?.toLowerCase() || (hasEndpoint ? "otlp" : "none");
  if (exporter === "none" || env.OTEL_SDK_DISABLED?.toLowerCase() === "true") return null;
  if (exporter !== "otlp") throw new SettingsError("OTEL_TRACES_EXPORTER must be otlp or none.");

  const name = `OTEL_EXPORTER_OTLP_${env.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL ? "TRACES_" : ""}PROTOCOL`;
  const protocol = env[name] || "http/protobuf";
  if (protocol === "http/protobuf" || protocol === "http/json") return protocol;
  throw new SettingsError(`${name} must be http/protobuf or http/json; collectors take both on port 4318.`);
}
