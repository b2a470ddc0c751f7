import type { Bus } from "@textrail/bus";
import { type Instant, liveTenantOf, matchesEvent, type PublicEvent } from "@textrail/domain";
import type { Pipeline } from "@textrail/messaging";
import { currentTime, type Stoppable, supervise, together } from "@textrail/runtime";
import type { Tenants } from "@textrail/settings";
import { forwardedEvents } from "@textrail/settings";
import {
  DISCARD_QUEUE,
  discardDeliveries,
  registerEndpoints,
  type Transaction,
  webhookJob,
} from "@textrail/store";
import { startDeliveries } from "./deliveries.ts";

/** Copies each public event to the queue of every endpoint that wants it. Each endpoint has its own worker. */
export function startForwarder({ settings, store, bus }: Pipeline & { readonly bus: Bus }): Stoppable {
  const forwarded = new Set(forwardedEvents(store.features));
  let known: { readonly tenants: Tenants; readonly since: ReadonlyMap<string, Instant> } | undefined;

  async function handle(tx: Transaction, events: PublicEvent[]): Promise<void> {
    const { tenants } = tx;
    if (known?.tenants !== tenants)
      known = { tenants, since: await registerEndpoints(tx.sql, tenants.values()) };
    for (const event of events.filter(({ type }) => forwarded.has(type))) {
      for (const { id, events: patterns } of tenants.get(liveTenantOf(event.tenant))?.webhooks ?? []) {
        const job = webhookJob(id, event, tx.now);
        const isWanted = patterns.some((pattern) => matchesEvent(pattern, event.type));
        if (isWanted && Date.parse(event.occurred_at) >= (known.since.get(job.queue) ?? 0)) tx.schedule(job);
      }
    }
  }

  /** When the oldest endpoint was made. */
  async function since(): Promise<Instant> {
    const times =
      known?.tenants === store.tenants
        ? known.since
        : await store.query(registerEndpoints, store.tenants.values());
    return times.size > 0 ? Math.min(...times.values()) : 0;
  }

  const discards = store.jobs.start({
    queues: [DISCARD_QUEUE],
    batchSize: 1,
    handle: (jobs) =>
      Promise.all(
        jobs.map(async ({ id: queue, payload: { tenant, endpoint } }) => {
          const isBack = store.tenants.get(tenant)?.webhooks.some(({ id }) => id === endpoint);
          return !isBack && (await store.query(discardDeliveries, queue)) ? currentTime() : null;
        }),
      ),
  });

  const deliveries = supervise(store.directory, (tenants) => {
    const workers = [...tenants.values()].flatMap(({ name, webhooks }) =>
      webhooks.map((endpoint) => ({
        name: `${name} ${endpoint.id}`,
        settings: endpoint,
        start: () => startDeliveries(store, name, endpoint, settings.WEBHOOK_ALLOWED_NETWORKS),
      })),
    );
    const start = (): Stoppable => bus.subscribe({ topic: "events", handle, since });
    // Kafka carries every tenant's events, and reading them for nobody would be waste.
    return workers.length === 0 && settings.KAFKA_BROKERS ? [] : [{ name: "intake", start }, ...workers];
  });
  return together([deliveries, discards]);
}
