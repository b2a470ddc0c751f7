import { type Instant, isTooLateToPost, nextPostAt, type PublicEvent, SECOND } from "@textrail/domain";
import type { Job } from "@textrail/jobs";
import { openPoster, subjectsOf } from "@textrail/messaging";
import { currentTime, type Stoppable } from "@textrail/runtime";
import { presentEvent } from "@textrail/schemas";
import type { Tenant, TenantEndpoint } from "@textrail/settings";
import { keepWebhookFailures, type Store, WEBHOOK_QUEUE, type WebhookDelivery } from "@textrail/store";

/** Also the most requests that one process has open to one endpoint. */
const BATCH_SIZE = 50;

/** Posts one endpoint's events, and keeps those that it gives up on. */
export function startDeliveries(
  store: Store,
  tenant: string,
  endpoint: TenantEndpoint,
  networks: readonly string[],
): Stoppable {
  const queue = WEBHOOK_QUEUE.of(tenant, endpoint.id);
  const { post, close } = openPoster(endpoint, networks);

  async function handle(jobs: Job<WebhookDelivery>[]): Promise<(Instant | null)[]> {
    const payloadOf = await preparePayloads(
      store,
      store.tenant(tenant),
      jobs.map(({ payload }) => payload.event),
    );
    const results = await Promise.all(
      jobs.map(async ({ payload: { event, queuedAt }, tries }) => {
        const giveUpAt = queuedAt + endpoint.retry_seconds * SECOND;
        if (isTooLateToPost(giveUpAt, currentTime()))
          return { event, tries: tries - 1, lastError: "overdue", againAt: null };
        const lastError = await post(event.id, JSON.stringify(payloadOf(event)));
        if (lastError === null) return null;
        return {
          event,
          tries,
          lastError,
          againAt: nextPostAt(tries, giveUpAt, currentTime(), Math.random()),
        };
      }),
    );

    const failures = results.filter((result) => result !== null);
    const abandoned = failures.filter(({ againAt }) => againAt === null);
    if (abandoned.length > 0)
      await store.transact(async (tx) => keepWebhookFailures(tx, endpoint.id, abandoned));
    if (failures[0]) {
      const counts = { failed: failures.length, abandoned: abandoned.length };
      store.log.warn(
        { queue: queue.name, detail: failures[0].lastError, ...counts },
        "webhook not delivered",
      );
    }
    return results.map((result) => result?.againAt ?? null);
  }

  const leaseMs = (endpoint.timeout_seconds + 5) * SECOND;
  const worker = store.jobs.start({ queues: [queue], batchSize: BATCH_SIZE, leaseMs, handle });
  return { stop: () => worker.stop().then(close) };
}

/** Reads what the events are about as it stands now, so that no queue holds anything personal. */
async function preparePayloads(
  store: Store,
  tenant: Tenant,
  events: readonly PublicEvent[],
): Promise<(event: PublicEvent) => object> {
  const subjects = subjectsOf(store.features);
  const read = await Promise.all(
    subjects.map((subject) => {
      const about = events.filter(({ type }) => subject.events.includes(type));
      return about.length > 0
        ? subject.present(store, [...new Set(about.map(({ stream }) => stream))], tenant)
        : [];
    }),
  );
  const documents = new Map(read.flat().map((document) => [document.id, document]));
  return (event) => {
    const { occurred_at: timestamp, data, ...envelope } = presentEvent(event);
    const subject = subjects.find(({ events }) => events.includes(envelope.type))?.name;
    return {
      ...envelope,
      timestamp,
      data: { ...data, ...(subject && { [subject]: documents.get(envelope.stream) ?? null }) },
    };
  };
}
