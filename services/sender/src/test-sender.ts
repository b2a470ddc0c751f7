import {
  type Attempt,
  decideAfterFailure,
  decideAttempt,
  decideOutcome,
  formatAttemptId,
  giveUp,
  type Instant,
  idsOf,
  type MessageContent,
  newContact,
  route,
  sendsMedia,
  TEST_ROUTE,
  testOutcomes,
  withoutUsage,
} from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import type { Stoppable } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import type { MessageStream, Store } from "@textrail/store";
import { lockToSend } from "@textrail/store";

export const TEST_QUEUE = defineQueue("test");

/** Takes test keys' messages through the same rules as live ones, and then plays the provider. */
export function startTestSender(store: Store): Stoppable {
  return store.jobs.start({
    queues: [TEST_QUEUE],
    batchSize: 200,
    handle: (jobs) =>
      store.transact(async (tx) => {
        const ids = idsOf(jobs);
        const contents = await lockToSend(tx, ids);
        return ids.map((id) => {
          const stream = tx.message(id);
          const dueAt = stream?.state.dueAt ?? null;
          if (!stream || dueAt === null || dueAt > tx.now) return dueAt;
          attempt(stream, contents.get(id), store.tenant(stream.state.tenant), tx.now);
          return stream.state.dueAt;
        });
      }),
  });
}

function attempt(
  stream: MessageStream,
  content: MessageContent | undefined,
  policy: Tenant,
  now: Instant,
): void {
  const message = stream.state;
  const view = {
    to: content?.to ?? null,
    stickySender: undefined,
    isAvailable: () => true,
    backlog: () => 0,
  };
  const sender = route(message, policy.senders, view)?.sender;
  if (!sender) {
    stream.record(giveUp(message));
    return;
  }

  const slot = { sender: { ...sender, ...TEST_ROUTE }, at: now, timeoutSeconds: 0, isProbe: false };
  const recipient = withoutUsage(newContact(message.contactId, message.tenant));
  const { events, start } = decideAttempt(message, slot, { content, recipient, policy, now });
  stream.record(events);
  if (!start || !content) return;

  for (const outcome of testOutcomes(
    content.to,
    sendsMedia(message),
    `test_${formatAttemptId(message.id, start.attempt)}`,
  ))
    stream.record(decideOutcome(stream.state, stream.state.attempts.at(-1) as Attempt, outcome));
  stream.record(decideAfterFailure(stream.state, policy.senders, now, 0));
}
