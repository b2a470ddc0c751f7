import {
  type Attributes,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  type SpanOptions,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import { parseTraceParent } from "@opentelemetry/core";
import {
  formatAttemptId,
  type Instant,
  type Message,
  type MessageChange,
  type MessageEvent,
  type Recorded,
  type SendOutcome,
  type Topic,
} from "@textrail/domain";
import type { FastifyInstance } from "fastify";
import { traceparents } from "../http/server.ts";
import type { Sdk } from "./sdk.ts";

const UNTRACED_ROUTES = new Set([undefined, "/healthz", "/readyz", "/metrics"]);
/** An attempt that misses its deadline is never called, so the oldest are let go. */
const MAX_AWAITED_CALLS = 10_000;

/**
 * Work is batched and crosses processes, so no context is ambient: a message keeps its request's `traceparent`
 * among its facts, and each of its spans is a child of that. Spans hold only what events hold.
 */
export class Tracing {
  readonly #sdk: Sdk;
  /** By attempt id: the messages whose attempts this process has committed and is about to make. */
  readonly #awaitedCalls = new Map<string, Message>();

  constructor(sdk: Sdk) {
    this.#sdk = sdk;
  }

  traceRequests(app: FastifyInstance): void {
    app.addHook("onRequest", (request, reply, done) => {
      const { method, headers } = request;
      const route = request.routeOptions.url;
      if (UNTRACED_ROUTES.has(route)) return done();
      const span = this.#start(`${method} ${route}`, String(headers.traceparent), {
        kind: SpanKind.SERVER,
        attributes: { "http.request.method": method, "http.route": route },
      });
      const { traceId, spanId } = span.spanContext();
      if (span.isRecording()) traceparents.set(request, `00-${traceId}-${spanId}-01`);
      reply.raw.once("close", () => {
        span.setAttribute("http.response.status_code", reply.statusCode);
        if (reply.statusCode >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
        span.end();
      });
      done();
    });
  }

  /** A span for each event, from when it was decided until it was committed. */
  committed({ state: message, added }: MessageChange): void {
    for (const event of message.traceparent ? added : []) {
      this.#startFor(message, event.type, { startTime: event.at, attributes: factsOf(event) }).end();
      if (event.type !== "message.sending") continue;
      this.#awaitedCalls.set(formatAttemptId(message.id, event.data.attempt), message);
      const [oldest = ""] = this.#awaitedCalls.keys();
      if (this.#awaitedCalls.size > MAX_AWAITED_CALLS) this.#awaitedCalls.delete(oldest);
    }
  }

  /** A span for each message in a batch that was taken from the bus. */
  consumed(topic: Topic, messages: readonly Message[], startTime: Instant): void {
    const attributes = {
      "messaging.destination.name": topic,
      "messaging.batch.message_count": messages.length,
    };
    for (const message of messages.filter((each) => each.traceparent)) {
      this.#startFor(message, `process ${topic}`, { kind: SpanKind.CONSUMER, startTime, attributes }).end();
    }
  }

  /** Returns the way to end the span of a call to a provider, if its message is traced. */
  startCall(attemptId: string, provider: string, account: string): ((outcome: SendOutcome) => void) | null {
    const message = this.#awaitedCalls.get(attemptId);
    if (!message) return null;
    this.#awaitedCalls.delete(attemptId);
    const attributes = { "textrail.account": account };
    const span = this.#startFor(message, `send ${provider}`, { kind: SpanKind.CLIENT, attributes });
    return ({ kind }) => {
      span.setAttribute("textrail.outcome", kind);
      if (kind !== "accepted") span.setStatus({ code: SpanStatusCode.ERROR });
      span.end();
    };
  }

  stop(): Promise<void> {
    return this.#sdk.stop();
  }

  #startFor({ id, tenant, traceparent = "" }: Message, name: string, options: SpanOptions): Span {
    const attributes = { ...options.attributes, "textrail.message_id": id, "textrail.tenant": tenant };
    return this.#start(name, traceparent, { ...options, attributes });
  }

  /** A `traceparent` that is not valid starts a new trace. */
  #start(name: string, traceparent: string, options: SpanOptions): Span {
    const parent = parseTraceParent(traceparent);
    const context = parent ? trace.setSpanContext(ROOT_CONTEXT, { ...parent, isRemote: true }) : ROOT_CONTEXT;
    return this.#sdk.tracer.startSpan(name, options, context);
  }
}

function factsOf({ data }: Recorded<MessageEvent>): Attributes {
  return {
    ...("priority" in data && { "textrail.priority": data.priority }),
    ...("attempt" in data && { "textrail.attempt": data.attempt }),
    ...("sender" in data && { "textrail.sender": data.sender }),
    ...("channel" in data && { "textrail.channel": data.channel }),
    ...("failure" in data && { "textrail.reason": data.failure.class }),
    ...("reason" in data && { "textrail.reason": data.reason.code }),
  };
}
