import type { Bus } from "@textrail/bus";
import type { Account, Stoppable, Tenant } from "@textrail/runtime";
import { together } from "@textrail/runtime";
import { type Store, scheduleJobs, startJobWorker } from "@textrail/store";
import { CHAIN_QUEUE, chainWorker } from "./chains.ts";
import type { Channel } from "./channels/channel.ts";
import { emailChannel } from "./channels/email.ts";
import { sqsChannel } from "./channels/sqs.ts";
import { voiceChannel } from "./channels/voice.ts";
import { stepWorker } from "./steps.ts";

export interface FallbackContext {
  readonly store: Store;
  readonly bus: Bus;
  readonly accounts: ReadonlyMap<string, Account>;
}

/** One worker decides what each chain needs. Each channel of each tenant has its own, to do it. */
export function startFallback({ store, bus, accounts }: FallbackContext): Stoppable {
  const stepWorkers = [...store.tenants.values()].flatMap((tenant) =>
    channelsOf(tenant, accounts).map((channel) => stepWorker(store, tenant, channel)),
  );
  const workers = [chainWorker(store), ...stepWorkers].map((worker) => startJobWorker(store, worker));
  const intake = bus.subscribe({
    topic: "fallback",
    async handle(tx, events) {
      const jobs = events.map(({ stream }) => ({ queue: CHAIN_QUEUE, id: stream, dueAt: tx.now }));
      tx.write(scheduleJobs(tx.sql, jobs));
    },
    committed: store.jobPoll.wake,
  });
  return together([intake, ...workers]);
}

function channelsOf(tenant: Tenant, accounts: FallbackContext["accounts"]): Channel[] {
  const { sqs, email, voice } = tenant.fallback;
  const account = voice && accounts.get(voice.account);
  return [
    sqs && sqsChannel(sqs, tenant),
    email && emailChannel(email),
    account && voiceChannel(voice, account),
  ].filter((channel) => channel !== undefined);
}
