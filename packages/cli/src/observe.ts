import type { Bus } from "@textrail/bus";
import type { Account, Settings } from "@textrail/runtime";
import { serveMetrics } from "@textrail/runtime/metrics";
import { readRollupGauges, readWorkGauges, type Store } from "@textrail/store";
import type { FastifyInstance } from "fastify";

interface Parts {
  readonly settings: Settings;
  readonly store: Store;
  readonly bus: Bus;
  readonly accounts: ReadonlyMap<string, Account>;
}

/** The same parts, measured. Services take these, and so hold no code for metrics. */
export function observe(parts: Parts, app: FastifyInstance): Parts {
  const { settings, store, bus } = parts;
  const sources = {
    postgres: () => readWorkGauges(store),
    rollups: () => readRollupGauges(store),
    ...bus.gaugeSources,
  };
  const metrics = serveMetrics(app, settings, sources, store.log);
  store.watch(({ messages }) => messages.forEach(metrics.count));
  const accounts = new Map(
    [...parts.accounts].map(([name, account]) => [name, { ...account, provider: metrics.measure(account) }]),
  );
  return { ...parts, accounts };
}
