import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

/** An OTLP receiver on loopback. */
async function startCollector() {
  const exports = [];
  const server = createServer(async (request, response) => {
    exports.push({ url: request.url, type: request.headers["content-type"], body: await buffer(request) });
    response.end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const plain = (attributes) =>
    Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    exports,
    spans: () =>
      exports
        .flatMap(({ body }) => JSON.parse(body).resourceSpans)
        .flatMap(({ resource, scopeSpans }) =>
          scopeSpans[0].spans.map((span) => ({
            ...span,
            attributes: plain(span.attributes),
            service: plain(resource.attributes)["service.name"],
          })),
        ),
    close: () => server.close(),
  };
}

function newParent(flags = "01") {
  const [traceId, spanId] = [16, 8].map((bytes) => randomBytes(bytes).toString("hex"));
  return { traceId, spanId, headers: { traceparent: `00-${traceId}-${spanId}-${flags}` } };
}

const post = async (tenant, headers, fields = {}) =>
  (await tenant.request("POST", "/v1/messages", { to: newPhone(), body: "Hello", ...fields }, headers)).body;

describe.each(BUSES)("traces on the %s bus", (bus) => {
  let collector;
  let stack;
  let acme;

  beforeAll(async () => {
    collector = await startCollector();
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
      OTEL_BSP_SCHEDULE_DELAY: "50",
    };
    stack = await startStack({ bus, env, processes: [["api"], ["sender"], ["ingester"]] });
    ({ acme } = stack.tenants);
  });
  afterEach(() => stack.simulator.setBehaviour(null));
  afterAll(async () => {
    await stack?.stop();
    collector.close();
  });

  const spansOf = ({ id }) =>
    collector.spans().filter((span) => span.attributes["textrail.message_id"] === id);
  const spanOf = (message, name) => until(() => spansOf(message).find((span) => span.name === name));

  test("each of several messages at once is followed in its caller's trace, across three processes", async () => {
    const parents = [newParent(), newParent(), newParent()];
    const messages = await Promise.all(parents.map(({ headers }) => post(acme, headers)));
    for (const [index, { traceId, spanId }] of parents.entries()) {
      const request = await until(() => collector.spans().find((span) => span.parentSpanId === spanId));
      expect(request).toMatchObject({ traceId, name: "POST /v1/messages", service: "textrail-api" });
      for (const [name, service] of [
        ["message.accepted", "textrail-api"],
        ["process send.normal", "textrail-sender"],
        ["send twilio", "textrail-sender"],
        ["message.delivered", "textrail-ingester"],
      ]) {
        expect(await spanOf(messages[index], name)).toMatchObject({
          traceId,
          service,
          parentSpanId: request.spanId,
        });
      }
    }
  });

  test("a batch is traced, and a refusal shows with its reason", async () => {
    stack.simulator.setBehaviour(() => ({ refuse: { status: 400, code: 21614 } }));
    const [message] = await acme.sendMany([{ to: newPhone(), body: "Hello" }]);
    expect((await spanOf(message, "send twilio")).status.code).toBe(2);
    expect((await spanOf(message, "message.failed")).attributes["textrail.reason"]).toBe("landline");
  });

  test("an unsampled caller is not traced, and a broken traceparent starts a new trace", async () => {
    const unsampled = await post(acme, newParent("00").headers);
    await acme.waitFor(unsampled, "delivered");
    const broken = await post(acme, { traceparent: "00-+12125550000-x" });
    expect((await spanOf(broken, "message.delivered")).traceId).toMatch(/^[0-9a-f]{32}$/);
    expect(spansOf(unsampled)).toEqual([]);
  });

  test("spans hold nothing personal", async () => {
    const message = await post(acme, {}, { body: "Secret words", metadata: { note: "Secret note" } });
    await spanOf(message, "message.delivered");
    await acme.contact(message.to);
    await until(() => collector.spans().some((span) => span.name === "GET /v1/contacts/:phone"));
    const exported = collector.exports.map(({ body }) => body).join("");
    for (const secret of [message.to.slice(2), "Secret", acme.key, acme.tw.authToken]) {
      expect(exported).not.toContain(secret);
    }
  });
});

test("tracing is off until .env asks for it, and a drain exports the last spans", async ({
  onTestFinished,
}) => {
  const collector = await startCollector();
  const stack = await startStack();
  onTestFinished(() => stack.stop().then(collector.close));
  const { acme } = stack.tenants;
  const [only] = stack.processes;

  const [untraced] = await acme.history(await post(acme, newParent().headers));
  expect(untraced.data).not.toHaveProperty("traceparent");

  const variables = `OTEL_EXPORTER_OTLP_ENDPOINT=${collector.url}\nOTEL_BSP_SCHEDULE_DELAY=600000\nOTEL_SERVICE_NAME=our-texts`;
  await writeFile(join(stack.folder, ".env"), variables);
  await only.restart();
  const { traceId, headers } = newParent();
  const [traced] = await acme.history(await post(acme, headers));
  expect(traced.data.traceparent).toContain(traceId);
  expect(await only.run.stop()).toBe(0);
  expect(collector.exports).toMatchObject([{ url: "/v1/traces", type: "application/x-protobuf" }]);
  const [{ body }] = collector.exports;
  expect([Buffer.from(traceId, "hex"), "our-texts"].map((part) => body.includes(part))).toEqual([true, true]);
});
