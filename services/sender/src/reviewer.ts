import {
  decideWithoutEvidence,
  duringRollout,
  type Instant,
  idsOf,
  isFinal,
  isTestTenant,
  type Message,
  type MessageEvent,
  nextReview,
  type Review,
  ROLLOUT_RETRY_MS,
} from "@textrail/domain";
import { countJobs, defineQueue, type Job, type NewJob } from "@textrail/jobs";
import type { Pipeline } from "@textrail/messaging";
import { currentTime, type Stoppable, together } from "@textrail/runtime";
import { inquiryQueue, REVIEW_QUEUE, readMessages, type Store, type Transaction } from "@textrail/store";

/** One job for each claim, which lists its messages. Nearly all of them are settled by the time it is due. */
export const CALLS_QUEUE = defineQueue<string[]>("calls");

/** Prices are looked up with what is left of the request budget, and past this backlog the estimate stands. */
const MAX_PRICE_BACKLOG = 5000;

export function reviewOf(store: Store, message: Message): Review | null {
  // No provider has a test message, so it can only expire.
  if (isTestTenant(message.tenant) && message.dueAt === null) return null;
  const tenant = store.directory.find(message.tenant);
  if (tenant) return nextReview(message, tenant.delivery);
  // Left for a process whose settings have the tenant.
  return isFinal(message.status)
    ? null
    : { need: "events", at: currentTime() + ROLLOUT_RETRY_MS, events: [] };
}

/** Looks again at messages that nobody has reported on: dead workers' attempts, expiries and missing receipts. */
export function startReviewer(context: Pipeline): Stoppable {
  const { store } = context;
  return together([
    store.jobs.start({
      queues: [CALLS_QUEUE],
      batchSize: 20,

      handle: (jobs) => store.transact((tx) => watchCalls(context, tx, jobs)),
    }),
    store.jobs.start({
      queues: [REVIEW_QUEUE],
      batchSize: 500,

      handle: (jobs) => store.transact((tx) => review(context, tx, jobs)),
    }),
  ]);
}

async function watchCalls(context: Pipeline, tx: Transaction, jobs: Job<string[]>[]): Promise<null[]> {
  const messages = await readMessages(
    tx.sql,
    jobs.flatMap((job) => job.payload),
  );
  const next = messages.flatMap((message): NewJob[] => {
    const due = reviewOf(context.store, message);
    if (!due) return [];
    const queue = due.need === "price" ? inquiryQueue(due.need, due.attempt.account) : REVIEW_QUEUE;
    return [queue.job(message.id, due.at)];
  });
  await scheduleWithinBudget(context, tx, next);
  return jobs.map(() => null);
}

async function review(context: Pipeline, tx: Transaction, jobs: Job[]): Promise<(Instant | null)[]> {
  await tx.lockMessages(idsOf(jobs));
  const inquiries: NewJob[] = [];
  const times = jobs.map(({ id }) => {
    const message = tx.message(id);
    const due = message && reviewOf(context.store, message.state);
    if (!message || !due || due.at > tx.now) return due?.at ?? null;
    const settle = (events: MessageEvent[]): Instant | null => {
      message.record(events);
      return events.length > 0 ? tx.now : null;
    };
    if (due.need === "events") return settle(due.events);
    const provider = context.accounts.get(due.attempt.account)?.provider;
    const againAt = provider ? null : duringRollout(due.at, tx.now);
    if (againAt) return againAt;
    if (due.need === "search" && !provider?.inquiries?.search) {
      return settle(decideWithoutEvidence(message.state, due.attempt.attempt, "unsupported", tx.now));
    }
    if (provider?.inquiries) inquiries.push(inquiryQueue(due.need, due.attempt.account).job(id, tx.now));
    return null;
  });
  await scheduleWithinBudget(context, tx, inquiries);
  return times;
}

async function scheduleWithinBudget(
  { accounts }: Pipeline,
  tx: Transaction,
  jobs: readonly NewJob[],
): Promise<void> {
  const kept = jobs.filter((job) => !job.queue.startsWith(inquiryQueue("price", "").name));
  for (const account of accounts.all().filter(({ provider }) => provider.inquiries)) {
    const queue = inquiryQueue("price", account.name).name;
    const prices = jobs.filter((job) => job.queue === queue);
    if (prices.length > 0)
      kept.push(...prices.slice(0, MAX_PRICE_BACKLOG - (await countJobs(tx.sql, queue, MAX_PRICE_BACKLOG))));
  }
  tx.schedule(kept);
}
