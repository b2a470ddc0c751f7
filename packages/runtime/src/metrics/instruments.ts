import { SECOND } from "@textrail/domain";
import type { FastifyInstance } from "fastify";
import { Counter, Gauge, Histogram, Registry } from "prom-client";

/** For each label, the values that it is known to take. */
type Known<Label extends string> = Readonly<Record<Label, readonly string[] | (() => string[])>>;

export const REQUEST_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];

/** The metrics of one process. */
export class Instruments {
  readonly registry = new Registry();

  readonly #starters: (() => void)[] = [];

  /** Every known series starts at zero, or `increase()` would miss its first event. Call it when more are known. */
  startKnownSeries(): void {
    for (const start of this.#starters) start();
  }

  counter<Label extends string>(name: string, help: string, known: Known<Label>): Counter<Label> {
    const counter = new Counter(this.#describe(name, help, Object.keys(known) as Label[]));
    this.#startAtZero(known, (labels) => counter.inc(labels, 0));
    return counter;
  }

  histogram<Label extends string>(
    name: string,
    help: string,
    known: Known<Label>,
    buckets: readonly number[],
  ): Histogram<Label> {
    const labelNames = Object.keys(known) as Label[];
    const histogram = new Histogram({ ...this.#describe(name, help, labelNames), buckets: [...buckets] });
    this.#startAtZero(known, (labels) => histogram.zero(labels));
    return histogram;
  }

  gauge<Label extends string>(name: string, help: string, labelNames: readonly Label[]): Gauge<Label> {
    return new Gauge(this.#describe(name, help, labelNames));
  }

  #startAtZero<Label extends string>(
    known: Known<Label>,
    zero: (labels: Record<Label, string>) => void,
  ): void {
    const started = new Set<string>();
    const start = (): void => {
      for (const labels of combinations(known)) {
        if (!started.has(JSON.stringify(labels))) zero(labels);
        started.add(JSON.stringify(labels));
      }
    };
    this.#starters.push(start);
    start();
  }

  #describe<Label extends string>(
    name: string,
    help: string,
    labelNames: readonly Label[],
  ): { name: string; help: string; labelNames: readonly Label[]; registers: Registry[] } {
    return { name: `textrail_${name}`, help, labelNames, registers: [this.registry] };
  }
}

function combinations<Label extends string>(known: Known<Label>): Record<Label, string>[] {
  return Object.entries<Known<string>[string]>(known).reduce(
    (all, [label, values]) =>
      all.flatMap((labels) =>
        (typeof values === "function" ? values() : values).map((value) => ({ ...labels, [label]: value })),
      ),
    [{} as Record<Label, string>],
  );
}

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
