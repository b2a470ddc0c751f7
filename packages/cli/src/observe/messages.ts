import {
  DELIVERY_BANDS,
  FAILURE_CLASSES,
  isTestTenant,
  type Message,
  type MessageChange,
  type MessageEvent,
  PRIORITIES,
  type Recorded,
  SECOND,
  STATUSES,
} from "@textrail/domain";
import type { Instruments } from "@textrail/runtime/metrics";

const WAIT_BUCKETS = [0.025, 0.1, 0.25, 1, 5, 30, 60, 300, 1800, 21_600];

/** Returns the function that counts a committed change. Each change is counted by the process that made it. */
export function messageMeter(
  instruments: Instruments,
  { tenant, account }: Record<"tenant" | "account", () => string[]>,
): (change: MessageChange) => void {
  const priority = PRIORITIES;

  const statuses = instruments.counter("messages_total", "Messages that reached each status.", {
    tenant,
    status: STATUSES,
  });
  const attempts = instruments.counter("attempts_total", "Attempts started.", { account });
  const errors = instruments.counter("provider_errors_total", "Failed attempts, by class of failure.", {
    account,
    class: FAILURE_CLASSES,
  });
  const unknowns = instruments.counter("unknown_outcomes_total", "Attempts whose reply was lost.", {
    account,
  });
  const held = instruments.counter("held_messages_total", "Unknown outcomes with no evidence in time.", {
    account,
  });
  const steps = instruments.counter("fallback_steps_total", "Fallback steps that ended.", {
    channel: ["sqs", "email", "voice"],
    outcome: ["succeeded", "failed", "skipped"],
  });
  const waits = instruments.histogram(
    "queue_wait_seconds",
    "From when an attempt was due until it started.",
    { priority },
    WAIT_BUCKETS,
  );
  const deliveries = instruments.histogram(
    "delivery_duration_seconds",
    "From acceptance, or send_at, until the delivery receipt.",
    { priority },
    DELIVERY_BANDS,
  );

  function countEvent(event: Recorded<MessageEvent>, message: Message, stored: Message | undefined): void {
    const timeSince = (start: number): number => Math.max(0, event.at - start) / SECOND;
    switch (event.type) {
      case "message.accepted":
        statuses.inc({ tenant: message.tenant, status: "queued" });
        break;
      case "message.sending":
        attempts.inc({ account: event.data.account });
        waits.observe({ priority: message.priority }, timeSince(stored?.dueAt ?? event.at));
        break;
      case "message.delivered":
        if (message.deliveredAt === undefined) break;
        deliveries.observe(
          { priority: message.priority },
          timeSince(Math.max(message.createdAt, message.sendAt ?? 0)),
        );
        break;
      case "message.attempt_failed":
        if ("failure" in event.data)
          errors.inc({ account: accountOf(message, event.data), class: event.data.failure.class });
        break;
      case "message.unknown":
        unknowns.inc({ account: accountOf(message, event.data) });
        break;
      case "message.held":
        held.inc({ account: accountOf(message, event.data) });
        break;
      case "fallback.step_succeeded":
      case "fallback.step_failed":
      case "fallback.step_skipped":
        steps.inc({ channel: event.data.channel, outcome: event.type.slice("fallback.step_".length) });
    }
  }

  return ({ stored, state, added }) => {
    if (isTestTenant(state.tenant)) return;
    for (const event of added) countEvent(event, state, stored);
    if (state.status !== (stored?.status ?? "queued"))
      statuses.inc({ tenant: state.tenant, status: state.status });
  };
}

function accountOf(message: Message, { attempt }: { readonly attempt: number }): string {
  return message.attempts.find((each) => each.attempt === attempt)?.account ?? "";
}
