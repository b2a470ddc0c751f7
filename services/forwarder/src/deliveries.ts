import {
  type CallContent,
  type EventSubject,
  FORWARDED_EVENTS,
  groupBy,
  type InboundContent,
  type Instant,
  isTooLateToPost,
  type MessageContent,
  nextPostAt,
  type PublicEvent,
  SECOND,
} from "@textrail/domain";
import type { Job } from "@textrail/jobs";
import { type ContactContent, openPoster, presentAlerts, readVerifications } from "@textrail/messaging";
import { currentTime, type Stoppable } from "@textrail/runtime";
import {
  presentEvent,
  presentInbound,
  presentMessage,
  presentPhoneCall,
  presentVerification,
  type WebhookPayload,
} from "@textrail/schemas";
import type { Tenant, TenantEndpoint } from "@textrail/settings";
import {
  ALERTS,
  keepWebhookFailures,
  readCalls,
  readInbound,
  readMessages,
  readStates,
  type Store,
  WEBHOOK_QUEUE,
  type WebhookDelivery,
} from "@textrail/store";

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

type Reading = (store: Store, ids: string[], tenant: Tenant) => Promise<{ readonly id: string }[]>;

const READINGS: Readonly<Record<EventSubject, Reading>> = {
  async message(store, ids, tenant) {
    const [messages, contents] = await Promise.all([
      store.query(readMessages, ids),
      store.contents<MessageContent>(ids),
    ]);
    return messages.map((message) => presentMessage(message, contents.get(message.id), tenant));
  },
  async inbound(store, ids) {
    const [rows, contents] = await Promise.all([
      store.read(readInbound, ids),
      store.contents<InboundContent>(ids),
    ]);
    return rows.map((row) => presentInbound(row, contents.get(row.id)));
  },
  async verification(store, ids) {
    return (await readVerifications(store, ids)).map(({ state, content }) =>
      presentVerification(state, content, currentTime()),
    );
  },
  async alert(store, ids, tenant) {
    const alerts = await store.query((sql) => readStates(sql, ALERTS, ids));
    const owned = [...groupBy(alerts, (alert) => alert.tenant)].map(([name, some]) =>
      presentAlerts(store, { ...tenant, name }, some),
    );
    return (await Promise.all(owned)).flat();
  },
  async call(store, ids) {
    const [calls, contents] = await Promise.all([
      store.query(readCalls, ids),
      store.contents<CallContent>(ids),
    ]);
    return calls.map((call) => presentPhoneCall(call, contents.get(call.id)));
  },
  async contact(store, ids) {
    const contents = await store.contents<ContactContent>(ids);
    return ids.map((id) => ({ id, phone: contents.get(id)?.phone ?? null }));
  },
};

/** Reads what the events are about as it stands now, so that no queue holds anything personal. */
async function preparePayloads(
  store: Store,
  tenant: Tenant,
  events: readonly PublicEvent[],
): Promise<(event: PublicEvent) => WebhookPayload> {
  const read = await Promise.all(
    Object.entries(READINGS).map(([subject, reading]) => {
      const about = events.filter(({ type }) => FORWARDED_EVENTS.get(type) === subject);
      return about.length > 0 ? reading(store, [...new Set(about.map(({ stream }) => stream))], tenant) : [];
    }),
  );
  const documents = new Map(read.flat().map((document) => [document.id, document]));
  return (event) => {
    const { occurred_at: timestamp, data, ...envelope } = presentEvent(event);
    const subject = FORWARDED_EVENTS.get(envelope.type);
    return {
      ...envelope,
      timestamp,
      data: { ...data, ...(subject && { [subject]: documents.get(envelope.stream) ?? null }) },
    };
  };
}
