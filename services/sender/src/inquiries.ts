import {
  type Attempt,
  type Backoff,
  backoffMs,
  CLOCK_SLACK_MS,
  decideSearchFailed,
  decideWithoutEvidence,
  type Instant,
  type Message,
  type MessageContent,
  MINUTE,
  nextPollAt,
  outgoingBody,
  SECOND,
  sendsMedia,
} from "@textrail/domain";
import { type Job, scheduleJobs } from "@textrail/jobs";
import { adoptEvidence, type Pipeline } from "@textrail/messaging";
import { currentTime, type Stoppable, Unavailable } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import { inquiryQueue, REVIEW_QUEUE, readMessages } from "@textrail/store";
import { reviewOf } from "./reviewer.ts";

const RETRY_BACKOFF: Backoff = { firstMs: SECOND, capMs: 5 * MINUTE };
/** A provider prices a message a little after it has sent it. */
const PRICE_TRIES = 3;

/** Asks one provider about its messages, within the account's request budget. Unknown outcomes come first. */
export function startInquiries(context: Pipeline, account: Account): Stoppable {
  const { lookups_per_second, timeout_seconds } = account.settings;
  return context.store.jobs.start({
    queues: (["search", "poll", "price"] as const).map((need) => inquiryQueue(need, account.name)),
    batchSize: Math.ceil(lookups_per_second),
    leaseMs: (2 * timeout_seconds + 5) * SECOND,
    paceMs: SECOND / lookups_per_second,
    handle: (jobs) => Promise.all(jobs.map((job) => inquire(context, account, job))),
  });
}

async function inquire(context: Pipeline, account: Account, job: Job): Promise<Instant | null> {
  const { store } = context;
  const [message] = await store.query(readMessages, [job.id]);
  const due = message && reviewOf(store, message);
  if (!message || !due) return null;
  if (
    due.need === "events" ||
    inquiryQueue(due.need, due.attempt.account).name !== job.queue ||
    due.at > currentTime()
  ) {
    await store.query(scheduleJobs, [REVIEW_QUEUE.job(job.id, due.at)]);
    return null;
  }

  const soon = currentTime() + backoffMs(RETRY_BACKOFF, job.tries, Math.random());
  try {
    await (due.need === "search" ? search : poll)(context, account, message, due.attempt);
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    store.log.warn({ err: error, account: account.name, message: job.id }, `${due.need} failed`);
    if (due.need === "search") await noteFailedSearch(context, message, due.attempt);
    if (due.need === "poll" && nextPollAt(due.attempt, currentTime()) !== null) return soon;
  }
  if (due.need === "poll") return nextPollAt(due.attempt, currentTime());
  if (due.need === "price") return job.tries < PRICE_TRIES ? currentTime() + MINUTE : null;
  // A search that failed proves nothing, so it is repeated until the message needs none.
  return soon;
}

async function poll(
  { outcomes }: Pipeline,
  account: Account,
  message: Message,
  attempt: Attempt,
): Promise<void> {
  const receipt = attempt.providerId && (await account.provider.inquiries?.fetchReceipt(attempt.providerId));
  if (!receipt) return;
  const about = { messageId: message.id, attempt: attempt.attempt };
  await outcomes.record({ account: account.name, about, outcome: { kind: "accepted", receipt } });
}

async function search(
  { store }: Pipeline,
  account: Account,
  message: Message,
  attempt: Attempt,
): Promise<void> {
  const content = (await store.contents<MessageContent>([message.id])).get(message.id);
  const found =
    content &&
    (await account.provider.inquiries?.search?.({
      origin: store.tenant(message.tenant).senders.find((sender) => sender.id === attempt.sender) ?? {},
      to: content.to,
      body: outgoingBody(content, sendsMedia(message)),
      createdFrom: attempt.startedAt - CLOCK_SLACK_MS,
      createdUntil: attempt.overdueAt + CLOCK_SLACK_MS,
    }));
  const { id: messageId, contactId, tenant } = message;
  await store.transact(async (tx) => {
    const unknown = { messageId, attempt: attempt.attempt, account: account.name, contactId, tenant };
    if ((await adoptEvidence(tx, unknown, found ?? [])) !== "none") return;
    const [locked] = await tx.lockMessages([messageId]);
    locked?.record(
      decideWithoutEvidence(locked.state, attempt.attempt, found ? "not_found" : "unsupported", tx.now),
    );
  });
}

function noteFailedSearch({ store }: Pipeline, { id }: Message, { attempt }: Attempt): Promise<void> {
  return store.transact(async (tx) => {
    const [locked] = await tx.lockMessages([id]);
    locked?.record(decideSearchFailed(locked.state, attempt));
  });
}
