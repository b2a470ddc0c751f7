import type { Bus } from "@textrail/bus";
import { idsOf, type Message, PRIORITIES } from "@textrail/domain";
import { type Pipeline, startCodeExpiry, startOptOutSweeper, startPager } from "@textrail/messaging";
import { currentTime, type Loop, type Stoppable, startLoop, supervise, together } from "@textrail/runtime";
import { firstDueTimes, type QueueEntry, readMessages, type Transaction } from "@textrail/store";
import { startAccountChecks } from "./account-checks.ts";
import { startDispatcher } from "./dispatcher.ts";
import { canQueueAtOnce, queueMessages, startRequeuers } from "./intake.ts";
import { startLookups } from "./lookups.ts";
import { awaitLookups, startNumberLookups } from "./number-lookups.ts";
import { startLineSweeper, startRebalancer } from "./rebalancer.ts";
import { startReviewer } from "./reviewer.ts";
import { startTestSender } from "./test-sender.ts";

/** How late a schedule, a retry or another worker's intake can be noticed. */
const POLL_MS = 500;

export function startSender(context: Pipeline & { readonly bus: Bus }): Stoppable {
  const { store, bus, accounts } = context;
  const dispatchers = new Map<string, Loop>();
  const accountWorkers = supervise(store.directory, () =>
    accounts.all().map((account) => ({
      name: account.name,
      settings: account.provider,
      start() {
        const dispatcher = startDispatcher(context, account);
        dispatchers.set(account.name, dispatcher);
        return together([dispatcher, startLookups(context, account)]);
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
    const entries = await queueMessages(tx, messages);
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
        await queue(tx, await awaitLookups(tx, await readMessages(tx.sql, ids)));
      },
    }),
  );
  // A message that this process accepts needs no bus to reach its sender.
  const shortcut = store.beforeCommit(async (tx) => {
    const ready = tx.begunMessages().filter((message) => canQueueAtOnce(message, tx.tenants));
    if (ready.length === 0) return;
    await queue(tx, ready);
    tx.markQueued(ready);
  });
  const chores = [
    startRebalancer(store, wake),
    startLineSweeper(store),
    startRequeuers(store, wake),
    startPager(store),
    startCodeExpiry(store),
    startReviewer(context),
    startAccountChecks(context),
    startOptOutSweeper(store),
    startTestSender(store),
    startNumberLookups(context, wake),
  ];
  return together([...intakes, shortcut, watcher, ...chores, accountWorkers]);
}
