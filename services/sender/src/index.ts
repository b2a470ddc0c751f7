import { idsOf, type Message, PRIORITIES } from "@textrail/domain";
import { type LocalSender, startOptOutSweeper } from "@textrail/messaging";
import { currentTime, type Loop, type Stoppable, startLoop, supervise, together } from "@textrail/runtime";
import { firstDueTimes, type QueueEntry, readMessages, type Transaction } from "@textrail/store";
import { startAccountChecks } from "./account-checks.ts";
import type { SenderContext } from "./context.ts";
import { startDispatcher } from "./dispatcher.ts";
import { startInquiries } from "./inquiries.ts";
import { queueableAtOnce, queueMessages, startRequeuers } from "./intake.ts";
import { startLineSweeper, startRebalancer } from "./rebalancer.ts";
import { startReviewer } from "./reviewer.ts";
import { startTestSender } from "./test-sender.ts";

/** How late a schedule, a retry or another worker's intake can be noticed. */
const POLL_MS = 500;

export function startSender(context: SenderContext): Stoppable & LocalSender {
  const { store, bus, accounts, features } = context;
  const dispatchers = new Map<string, Loop>();
  const accountWorkers = supervise(store.directory, () =>
    accounts.all().map((account) => ({
      name: account.name,
      settings: account.provider,
      start() {
        const dispatcher = startDispatcher(context, account);
        dispatchers.set(account.name, dispatcher);
        return together([dispatcher, startInquiries(context, account)]);
      },
    })),
  );

  const watcher = startLoop("due messages", store.log, async () => {
    const senders = [...store.tenants.values()].flatMap((tenant) => tenant.senders);
    const ids = idsOf(senders);
    const dueTimes = await store.query(firstDueTimes, ids);
    const now = currentTime();
    for (const { id, account } of senders)
      if ((dueTimes.get(id) ?? Number.POSITIVE_INFINITY) <= now) dispatchers.get(account)?.wake();
    return Math.min(POLL_MS, ...[...dueTimes.values()].filter((at) => at > now).map((at) => at - now));
  });
  const { wake } = watcher;

  async function queue(tx: Transaction, messages: readonly Message[]): Promise<void> {
    let held = messages;
    for (const feature of features) held = (await feature.beforeQueueing?.(tx, held)) ?? held;
    const entries = await queueMessages(tx, held);
    const accountOf = ({ tenant, sender }: QueueEntry): string | undefined =>
      tx.tenants.get(tenant)?.senders.find(({ id }) => id === sender)?.account;
    const woken = new Set(
      entries.map((each) => (each.dueAt > tx.now ? watcher : dispatchers.get(accountOf(each) ?? ""))),
    );
    for (const loop of woken) if (loop) tx.afterCommit(loop.wake);
  }

  const intakes = PRIORITIES.map((priority) =>
    bus.subscribe({
      topic: `send.${priority}`,
      async handle(tx, events) {
        const ids = events.map((event) => event.stream);
        await queue(tx, await readMessages(tx.sql, ids));
      },
    }),
  );

  async function handOver(tx: Transaction): Promise<void> {
    const ready = await queueableAtOnce(tx, tx.begunMessages());
    if (ready.length === 0) return;
    await queue(tx, ready);
    tx.markQueued(ready);
  }

  const chores = [
    startRebalancer(store, wake),
    startLineSweeper(store),
    startRequeuers(store, wake),
    startReviewer(context),
    startAccountChecks(context),
    startOptOutSweeper(store),
    startTestSender(store),
  ];
  return { ...together([...intakes, watcher, ...chores, accountWorkers]), handOver, wake };
}

export type { SenderFeature } from "./context.ts";
export { queueMessages } from "./intake.ts";
