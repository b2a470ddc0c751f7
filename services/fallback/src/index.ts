import type { Bus } from "@textrail/bus";
import type { Pipeline } from "@textrail/messaging";
import { type Stoppable, supervise, together, type WantedWorker } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import { CHAIN_QUEUE, chainWorker, stepWorker } from "./chains.ts";
import type { Channel } from "./channels/channel.ts";
import { emailChannel } from "./channels/email.ts";
import { sqsChannel } from "./channels/sqs.ts";
import { voiceChannel } from "./channels/voice.ts";

/** One worker decides what each chain needs. Each channel of each tenant has its own, to do it. */
export function startFallback({ store, bus, accounts }: Pipeline & { readonly bus: Bus }): Stoppable {
  function channelWorkers({ name, fallback: { sqs, email, voice } }: Tenant): WantedWorker[] {
    const account = voice && accounts.get(voice.account);
    const worker = (channel: Channel, settings: unknown): WantedWorker => ({
      name: `${name} ${channel.name}`,
      settings,
      start: () => store.jobs.start(stepWorker(store, name, channel)),
    });
    return [
      sqs &&
        worker(
          sqsChannel(sqs, () => store.tenant(name)),
          sqs,
        ),
      email && worker(emailChannel(email), email),
      voice &&
        account?.provider.voice &&
        worker(voiceChannel(voice, account.provider.voice, account.settings), [voice, account.provider]),
    ].filter((each) => each !== undefined);
  }

  const workers = supervise(store.directory, (tenants) => {
    const chains = chainWorker(store);
    const settings = chains.queues.map(({ name }) => name);
    const start = (): Stoppable => store.jobs.start(chains);
    return [{ name: "chains", settings, start }, ...[...tenants.values()].flatMap(channelWorkers)];
  });
  const intake = bus.subscribe({
    topic: "fallback",
    handle: async (tx, events) => tx.schedule(events.map(({ stream }) => CHAIN_QUEUE.job(stream, tx.now))),
  });
  return together([intake, workers]);
}
