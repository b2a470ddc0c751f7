import { expect, test } from "vitest";
import { wantedProtocol } from "./index.ts";

const endpoint = { OTEL_EXPORTER_OTLP_ENDPOINT: "http://127.0.0.1:4318" };

test.each([
  [{}, null],
  [{ OTEL_SERVICE_NAME: "sms", OTEL_EXPORTER_OTLP_PROTOCOL: "grpc" }, null],
  [{ ...endpoint, OTEL_SDK_DISABLED: "TRUE" }, null],
  [{ ...endpoint, OTEL_TRACES_EXPORTER: "none" }, null],
  [endpoint, "http/protobuf"],
  [{ OTEL_TRACES_EXPORTER: "otlp" }, "http/protobuf"],
  [{ OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: "http://127.0.0.1:4318/v1/traces" }, "http/protobuf"],
  [
    { ...endpoint, OTEL_EXPORTER_OTLP_PROTOCOL: "grpc", OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: "http/json" },
    "http/json",
  ],
])("%j asks for %s", (env, protocol) => {
  expect(wantedProtocol(env)).toBe(protocol);
});

test.each([
  ["OTEL_EXPORTER_OTLP_PROTOCOL", "grpc"],
  ["OTEL_TRACES_EXPORTER", "zipkin"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => wantedProtocol({ ...endpoint, [name]: value })).toThrow(`${name} must be`);
});
