import {
  type ChainMove,
  type FallbackChannel,
  type MessageContent,
  nextInChain,
  SECOND,
  usageToday,
} from "@textrail/domain";
import type { Tenant } from "@textrail/runtime";
import {
  type JobWorker,
  type MessageStream,
  type NewJob,
  readMessages,
  type Store,
  scheduleJobs,
  type Transaction,
} from "@textrail/store";

/** One job for each message whose chain may have something to decide. */
export const CHAIN_QUEUE = "fallback";

export function stepQueue(tenant: string, channel: FallbackChannel): string {
  return `fallback:${tenant}:${channel}`;
}

/** Has no side effects, so no outage but the database's can hold it up. */
export function chainWorker(store: Store, onStepsDue: () => void): JobWorker<null> {
  return {
    name: "fallback chains",
    queues: [CHAIN_QUEUE],
    batchSize: 200,
    leaseMs: 10 * SECOND,
    async handle(jobs) {
      const ids = jobs.map(({ id }) => id);
      const times = await store.transact(async (tx) => {
        const advance = await lockChains(tx, store, ids);
        const steps: NewJob[] = [];
        const times = ids.map((id) => {
          const { move, tenant } = advance(id) ?? {};
          if (tenant && move?.need === "run") {
            steps.push({ queue: stepQueue(tenant.name, move.channel), id, dueAt: tx.now });
          }
          return move?.need === "wait" ? move.until : null;
        });
        if (steps.length > 0) tx.write(scheduleJobs(tx.sql, steps));
        return times;
      });
      onStepsDue();
      return times;
    },
  };
}

export interface AdvancedChain {
  readonly stream: MessageStream;
  readonly tenant: Tenant;
  readonly move: Exclude<ChainMove, { need: "record" }>;
}

/**
 * Locks the messages and their recipients. The result takes one message's chain as far as it goes without a
 * side effect, and gives undefined for a message that has been pruned.
 */
export async function lockChains(
  tx: Transaction,
  { tenants }: Store,
  ids: readonly string[],
): Promise<(id: string) => AdvancedChain | undefined> {
  await tx.lockContacts(await readMessages(tx.sql, ids));
  const [, contents] = await Promise.all([tx.lockMessages(ids), tx.vault.read<MessageContent>(tx.sql, ids)]);
  return (id) => {
    const stream = tx.message(id);
    if (!stream) return undefined;
    const tenant = tenants.get(stream.state.tenant);
    if (!tenant) throw new Error(`The settings of this process have no tenant ${stream.state.tenant}`);
    const { state: contact, usage, ownLimit } = tx.contact(stream.state.contactId);
    const recipient = { contact, usage: usageToday(usage, tenant, tx.now), ownLimit };
    const around = { content: contents.get(id), recipient, policy: tenant, now: tx.now };
    let move = nextInChain(stream.state, around);
    for (; move.need === "record"; move = nextInChain(stream.state, around)) stream.record(move.events);
    return { stream, tenant, move };
  };
}
