import type { Bus } from "@textrail/bus";
import { isTestTenant } from "@textrail/domain";
import type { Feature } from "@textrail/features";
import { type Instruments, type Reading, serveMetrics } from "@textrail/runtime/metrics";
import type { Tracing } from "@textrail/runtime/tracing";
import { accountsOf, type Settings } from "@textrail/settings";
import { readMessages, readRollupGauges, readWorkGauges, type Store } from "@textrail/store";
import type { FastifyInstance } from "fastify";
import { readTroubles } from "../health.ts";
import { messageMeter } from "./messages.ts";
import { providerObserver } from "./providers.ts";

interface Observed {
  readonly bus: Bus;
  readonly instruments: Instruments;
  readonly wrapProvider: ReturnType<typeof providerObserver>;
}

/** Measures and traces what services are given, so that they hold no code for either. */
export function observe(
  {
    settings,
    store,
    bus,
  }: { readonly settings: Settings<Feature>; readonly store: Store; readonly bus: Bus },
  services: readonly string[],
  app: FastifyInstance,
  tracing: Tracing | null,
): Observed {
  const tracedBus = tracing && trace(store, bus, app, tracing);
  const sources = {
    postgres: () => readWorkGauges(store),
    rollups: () => readRollupGauges(store),
    troubles: async (): Promise<Reading[]> =>
      (await readTroubles(store)).map(({ tenant, code, subject, severity }) => ({
        gauge: "trouble",
        labels: { tenant, code, subject: subject ?? "", severity },
        value: 1,
      })),
    ...bus.gaugeSources,
  };
  const instruments = serveMetrics(app, settings.OPERATOR_KEY, services, sources, store.log);
  const known = {
    tenant: () => [...store.tenants.keys()],
    account: () => accountsOf(store.tenants).map(({ name }) => name),
  };
  const count = messageMeter(instruments, known);
  store.watch(({ messages }) => messages.forEach(count));
  const types = settings.features.flatMap(({ countedEvents = [] }) => countedEvents);
  const events = instruments.counter("events_total", "Events of codes and alerts.", {
    tenant: known.tenant,
    type: types,
  });
  const meters = settings.features.flatMap((feature) => feature.metrics?.(instruments, known.tenant) ?? []);
  store.watch((commit) => {
    for (const event of commit.events.filter(({ tenant }) => !isTestTenant(tenant))) {
      if (types.includes(event.type)) events.inc({ tenant: event.tenant, type: event.type });
      for (const count of meters) count(event);
    }
  });
  store.directory.onChange(() => instruments.startKnownSeries());
  return {
    bus: tracedBus ?? bus,
    instruments,
    wrapProvider: providerObserver(instruments, known.account, tracing),
  };
}

function trace(store: Store, bus: Bus, app: FastifyInstance, tracing: Tracing): Bus {
  tracing.traceRequests(app);
  store.watch(({ messages }) => {
    for (const change of messages) tracing.committed(change);
  });
  const subscribe: Bus["subscribe"] = (subscription) =>
    bus.subscribe({
      ...subscription,
      async handle(tx, events) {
        const startedAt = Date.now();
        await subscription.handle(tx, events);
        const streams = [...new Set(events.map((event) => event.stream))];
        tracing.consumed(subscription.topic, await readMessages(tx.sql, streams), startedAt);
      },
    });
  return { ...bus, subscribe };
}
