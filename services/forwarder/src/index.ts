import type { Bus } from "@textrail/bus";
import { eventsMatching, type Instant, type PublicEvent } from "@textrail/domain";
import { type Settings, type Stoppable, together } from "@textrail/runtime";
import {
  registerEndpoints,
  type Store,
  scheduleJobs,
  startJobWorker,
  webhookJob,
  webhookQueue,
} from "@textrail/store";
import { deliveryWorker } from "./deliveries.ts";

export interface ForwarderContext {
  readonly settings: Settings;
  readonly store: Store;
  readonly bus: Bus;
}

/** Copies each public event to the queue of every endpoint that wants it. Each endpoint has its own worker. */
export function startForwarder({ settings, store, bus }: ForwarderContext): Stoppable {
  const routes = [...store.tenants.values()].flatMap((tenant) =>
    tenant.webhooks.map((endpoint) => ({
      tenant,
      endpoint,
      queue: webhookQueue(tenant.name, endpoint.id),
      types: new Set(endpoint.events.flatMap(eventsMatching)),
    })),
  );
  // Kafka carries every tenant's events, and reading them for nobody would be waste.
  if (routes.length === 0 && settings.KAFKA_BROKERS) return together([]);

  const workers = routes.map(({ tenant, endpoint }) =>
    startJobWorker(store, deliveryWorker(store, tenant, endpoint)),
  );
  let knownSince: ReadonlyMap<string, Instant> | undefined;
  const wants = ({ tenant, types, queue }: (typeof routes)[number], event: PublicEvent): boolean =>
    event.tenant === tenant.name &&
    types.has(event.type) &&
    Date.parse(event.occurred_at) >= (knownSince?.get(queue) ?? 0);

  const intake = bus.subscribe({
    topic: "events",
    async handle(tx, events) {
      knownSince ??= await registerEndpoints(tx.sql, store.tenants.values());
      const jobs = routes.flatMap((route) =>
        events
          .filter((event) => wants(route, event))
          .map((event) => webhookJob(route.endpoint.id, event, tx.now)),
      );
      if (jobs.length > 0) tx.write(scheduleJobs(tx.sql, jobs));
    },
    committed: store.jobPoll.wake,
  });
  return together([intake, ...workers]);
}
