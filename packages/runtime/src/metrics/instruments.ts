import { Counter, Gauge, Histogram, Registry } from "prom-client";

/** For each label, the values that it is known to take. */
type Known<Label extends string> = Readonly<Record<Label, readonly string[]>>;

export const REQUEST_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];

/** The metrics of one process. */
export class Instruments {
  readonly registry = new Registry();

  /** Every known series starts at zero, or `increase()` would miss its first event. */
  counter<Label extends string>(name: string, help: string, known: Known<Label>): Counter<Label> {
    const counter = new Counter(this.#describe(name, help, Object.keys(known) as Label[]));
    for (const labels of combinations(known)) counter.inc(labels, 0);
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
    for (const labels of combinations(known)) histogram.zero(labels);
    return histogram;
  }

  gauge<Label extends string>(name: string, help: string, labelNames: readonly Label[]): Gauge<Label> {
    return new Gauge(this.#describe(name, help, labelNames));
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
  return Object.entries<readonly string[]>(known).reduce(
    (all, [label, values]) => all.flatMap((labels) => values.map((value) => ({ ...labels, [label]: value }))),
    [{} as Record<Label, string>],
  );
}
