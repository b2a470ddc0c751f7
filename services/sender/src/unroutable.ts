import {
  duringRollout,
  eligibleSenders,
  giveUp,
  type Instant,
  type Message,
  ROLLOUT_MS,
  SECOND,
} from "@textrail/domain";
import type { Stoppable, Tenant } from "@textrail/runtime";
import {
  dequeue,
  type Job,
  readMessages,
  type Store,
  scheduleJobs,
  startJobWorker,
  type Transaction,
} from "@textrail/store";

type Tenants = ReadonlyMap<string, Tenant>;

const QUEUE = "unroutable";

/**
 * For waiting messages that got no route. One that every sender has refused fails now. For the others, this
 * process's settings may be older than those that accepted them, so they are tried again.
 */
export async function setAside(tx: Transaction, messages: readonly Message[]): Promise<void> {
  if (messages.length === 0) return;
  const later: string[] = [];
  for (const stream of await tx.lockMessages(messages.map(({ id }) => id))) {
    const { state } = stream;
    if (state.dueAt === null) continue;
    const wasRefused = hasSender({ ...state, attempts: [] }, tx.tenants) && !hasSender(state, tx.tenants);
    if (wasRefused) stream.record(giveUp(state));
    else later.push(state.id);
  }
  tx.write(dequeue(tx.sql, later));
  tx.write(
    scheduleJobs(
      tx.sql,
      later.map((id) => ({ queue: QUEUE, id, dueAt: tx.now, payload: tx.now })),
    ),
  );
}

export function startRouteRetries(
  store: Store,
  queue: (tx: Transaction, messages: Message[]) => Promise<void>,
): Stoppable {
  async function retry(tx: Transaction, jobs: Job<Instant>[]): Promise<(Instant | null)[]> {
    const waiting = (
      await readMessages(
        tx.sql,
        jobs.map(({ id }) => id),
      )
    ).filter(({ dueAt }) => dueAt !== null);
    await queue(
      tx,
      waiting.filter((message) => hasSender(message, store.tenants)),
    );
    await tx.lockMessages(
      waiting.filter((message) => !hasSender(message, store.tenants)).map(({ id }) => id),
    );
    return jobs.map(({ id, payload: setAsideAt }) => {
      const stream = tx.message(id);
      if (!stream || stream.state.dueAt === null) return null;
      const againAt = duringRollout(setAsideAt, tx.now);
      if (againAt) return againAt;
      if (!store.tenants.has(stream.state.tenant)) return tx.now + ROLLOUT_MS;
      stream.record(giveUp(stream.state));
      return null;
    });
  }
  return startJobWorker<Instant>(store, {
    name: "route retries",
    queues: [QUEUE],
    batchSize: 500,
    leaseMs: 15 * SECOND,
    handle: (jobs) => store.transact((tx) => retry(tx, jobs)),
  });
}

function hasSender(message: Message, tenants: Tenants): boolean {
  return eligibleSenders(message, tenants.get(message.tenant)?.senders ?? []).length > 0;
}
