import {
  backoffMs,
  type ChainMove,
  decideStepOutcome,
  exceededSpend,
  type FallbackChannel,
  type Instant,
  idsOf,
  minutePriceIn,
  nextInChain,
  SECOND,
  STEP_BACKOFF,
  usageAfterStep,
} from "@textrail/domain";
import { defineQueue, type Job, type JobWorker, type Queue } from "@textrail/jobs";
import { currentTime } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import {
  followSpellings,
  lockSpend,
  lockToSend,
  type MessageStream,
  readMessages,
  recordInChain,
  type Store,
  type Transaction,
} from "@textrail/store";
import type { Channel, StartedStep, StepResult } from "./channels/channel.ts";

/** One job for each message whose chain may have something to decide. */
export const CHAIN_QUEUE = defineQueue("fallback");

const CHANNELS: readonly FallbackChannel[] = ["sqs", "email", "voice"];

/** In the order that they are served. */
function stepQueues(tenant: string, channel: FallbackChannel): [critical: Queue, other: Queue] {
  return [CHAIN_QUEUE.of(tenant, channel, "critical"), CHAIN_QUEUE.of(tenant, channel)];
}

/** A channel that has left the settings has no worker, and its steps have yet to be skipped. */
function unservedQueues(tenant: Tenant): Queue[] {
  return CHANNELS.flatMap((channel) => (tenant.fallback[channel] ? [] : stepQueues(tenant.name, channel)));
}

/** Has no side effects, so no outage but the database's can hold it up. */
export function chainWorker(store: Store): JobWorker {
  return {
    queues: [CHAIN_QUEUE, ...[...store.tenants.values()].flatMap(unservedQueues)],
    batchSize: 200,
    leaseMs: 10 * SECOND,
    async handle(jobs) {
      const ids = idsOf(jobs);
      return store.transact(async (tx) => {
        const advance = await lockChains(tx, store, [...new Set(ids)]);
        return ids.map((id) => {
          const { move, stream } = advance(id) ?? {};
          if (stream && move?.need === "run") {
            const [critical, other] = stepQueues(stream.state.tenant, move.channel);
            tx.schedule((stream.state.priority === "critical" ? critical : other).job(id, tx.now));
          }
          return move?.need === "wait" ? move.until : null;
        });
      });
    },
  };
}

interface AdvancedChain {
  readonly stream: MessageStream;
  readonly move: Exclude<ChainMove, { need: "record" }>;
}

/**
 * Locks the messages and their recipients. The result takes one message's chain as far as it goes without a
 * side effect, and gives undefined for a message that has been pruned. Given the day's spend, it holds a call to the cap.
 */
async function lockChains(
  tx: Transaction,
  store: Store,
  ids: readonly string[],
): Promise<(id: string, spent?: number) => AdvancedChain | undefined> {
  const messages = await readMessages(tx.sql, ids);
  await tx.lockContacts(messages);
  const contents = await lockToSend(tx, ids);
  await followSpellings(tx, messages, contents);
  return (id, spent) => {
    const stream = tx.message(id);
    if (!stream) return undefined;
    const tenant = store.tenant(stream.state.tenant);
    const recipient = tx.recipient(stream.state.contactId, tenant);
    const price = minutePriceIn(stream.state.country, tenant);
    const exceeded = spent === undefined ? undefined : exceededSpend(spent, price, tenant, tx.now);
    const around = { content: contents.get(id), recipient, exceeded, policy: tenant, now: tx.now };
    let move = nextInChain(stream.state, around);
    for (; move.need === "record"; move = nextInChain(stream.state, around)) stream.record(move.events);
    return { stream, move };
  };
}

/** Commits each step's intent, does its side effect, and commits the outcome. */
export function stepWorker(store: Store, tenantName: string, channel: Channel): JobWorker {
  const queues = stepQueues(tenantName, channel.name);
  const queue = queues[1].name;

  async function begin(tx: Transaction, jobs: readonly Job[]): Promise<StartedStep[]> {
    const tenant = store.tenant(tenantName);
    const advance = await lockChains(tx, store, idsOf(jobs));
    let spent = channel.name === "voice" ? await lockSpend(tx, tenant) : 0;
    return jobs.flatMap(({ id }) => {
      const { stream, move } = advance(id, spent) ?? {};
      // The chain moved on while this job waited. Its events have told the chain's own job.
      if (!stream || move?.need !== "run" || move.channel !== channel.name) return [];
      const contact = tx.contact(stream.state.contactId);
      const today = tx.recipient(stream.state.contactId, tenant).usage;
      contact.usage = usageAfterStep(stream.state, move, today, tenant) ?? contact.usage;
      spent += recordInChain(tx, tenant, stream, move.intent);
      return { message: stream.state, step: move.step, content: move.content, checkedAt: tx.now };
    });
  }

  async function finish(tx: Transaction, reports: readonly StepResult[]): Promise<void> {
    await tx.lockMessages(reports.map(({ started }) => started.message.id));
    for (const { started, outcome } of reports) {
      const stream = tx.message(started.message.id);
      if (!stream?.state.chain) continue;
      const ref = { step: started.step, channel: channel.name };
      const around = { policy: store.tenant(tenantName), now: tx.now, jitter: Math.random() };
      recordInChain(tx, around.policy, stream, decideStepOutcome(stream.state.chain, ref, outcome, around));
    }
  }

  async function handle(jobs: Job[]): Promise<(Instant | null)[]> {
    const steps = await store.transact((tx) => begin(tx, jobs));
    if (steps.length === 0) return jobs.map(() => null);
    const reports = await channel.perform(steps);
    await store.transact((tx) => finish(tx, reports));

    const retries = reports.filter(({ outcome }) => outcome.kind === "retry");
    const failed = reports.find(({ error }) => error);
    if (failed)
      store.log.warn({ queue, detail: failed.error, retrying: retries.length }, "fallback step failed");
    const again = new Set(retries.map(({ started }) => started.message.id));
    return jobs.map(({ id, tries }) =>
      again.has(id) ? currentTime() + backoffMs(STEP_BACKOFF, tries, Math.random()) : null,
    );
  }

  return { queues, batchSize: channel.batchSize, leaseMs: channel.leaseMs, handle };
}
